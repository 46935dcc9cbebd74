/** Writes a module's finished exports in the form of `format.ts`. */
import { conditionalOf } from "../../reduction/conditional";
import * as make from "../../types/create";
import type * as T from "../../types/model";
import { isPlaceholder } from "../../types/print";
import { variablesOf } from "../../types/variables";
import type { FunctionDefinition, TypeDefinition } from "../annotations/scope";
import { typeFunctionOf } from "../annotations/type-function-source";
import type { ModuleExports } from "../contract";
import type * as F from "./format";
import { CONSTANTS, FORMAT_VERSION } from "./format";
import { type Route, routeToAlias, routeToNominal, routeToType, type Surroundings } from "./surroundings";

/** The exports hold something that a reader could not make again. */
class Unwritable extends Error {}

/** Where another module has written the value, if one has that a reader will be given. */
export type FindElsewhere = (value: F.Stored) => { readonly link: number; readonly ref: F.Ref } | undefined;

export interface Written {
  readonly text: string;
  /** What each record that has an identity stands for. */
  readonly own: ReadonlyMap<F.Ref, F.Stored>;
}

let constantNames: ReadonlyMap<F.Stored, string> | undefined;

function isMap(type: T.TableType): boolean {
  const { members, alias, state } = type;
  if (alias !== undefined || state !== "declared" || typeof members === "function") return false;
  const { indexer, properties } = members;
  return properties.size === 0 && indexer?.read !== undefined && make.mapType(indexer.key, indexer.read) === type;
}

class Writer {
  private readonly records: F.StoredRecord[] = [];
  private readonly paths = new Map<string, number>();
  readonly own = new Map<F.Ref, F.Stored>();
  private readonly refs = new Map<F.Stored, F.Ref>();
  /** One for each record, in their order. A queue needs no stack, however long a chain of types is. */
  private readonly queue: (() => F.StoredRecord)[] = [];
  private readonly constants = (constantNames ??= new Map([...CONSTANTS].map(([name, value]) => [value, name])));

  constructor(
    private readonly surroundings: Surroundings,
    private readonly findElsewhere: FindElsewhere,
  ) {}

  finish(): Pick<F.StoredExports, "paths" | "records"> {
    for (const describe of this.queue) this.records.push(describe());
    return { paths: [...this.paths.keys()], records: this.records };
  }

  private add<Value extends F.Stored>(value: Value, describe: (value: Value) => F.StoredRecord): F.Ref {
    let ref = this.refs.get(value);
    if (ref === undefined) {
      const name = this.constants.get(value);
      ref = this.queue.push(() => (name === undefined ? describe(value) : { is: "constant", name })) - 1;
      this.refs.set(value, ref);
    }
    return ref;
  }

  /** For a value with an identity, which is described only if it can be found nowhere else. */
  private once(value: F.Stored, route: Route | undefined, describe: () => F.StoredRecord): F.StoredRecord {
    const place = route === undefined ? this.findElsewhere(value) : undefined;
    if (place !== undefined) return { is: "elsewhere", ...place };
    this.own.set(this.records.length, value);
    return route === undefined ? describe() : { is: "surrounding", route };
  }

  private readonly describePart = (part: T.Part): F.StoredRecord =>
    this.byParts(part) ??
    this.once(
      part,
      part.kind === "pack" || part.kind === "genericPack" ? undefined : routeToType(this.surroundings, part),
      () => this.withIdentity(part),
    );

  readonly part = (part: T.Part): F.Ref => this.add(part, this.describePart);

  private readonly optional = (part: T.Part | undefined): F.OptionalRef =>
    part === undefined ? null : this.part(part);

  private parts(parts: readonly T.Part[]): F.Ref[] {
    return parts.map(this.part);
  }

  private place({ path, start, end }: T.Location): F.StoredLocation {
    const index = this.paths.get(path) ?? this.paths.size;
    this.paths.set(path, index);
    return [index, start, end];
  }

  private location(location: T.Location | undefined): F.OptionalLocation {
    return location === undefined ? null : this.place(location);
  }

  private alias(alias: T.AliasName | undefined): F.StoredAlias {
    if (alias === undefined) return null;
    const declaration = this.add(alias.declaration, (identity) =>
      this.once(identity, routeToAlias(this.surroundings, alias), () => ({ is: "identity" })),
    );
    return [declaration, alias.name, this.parts(alias.args), this.location(alias.location)];
  }

  /** Undefined for what has an identity. */
  private byParts(part: T.Part): F.StoredRecord | undefined {
    switch (part.kind) {
      case "pack": {
        const guard = part.guard && { ...part.guard, type: this.part(part.guard.type) };
        return { is: "pack", head: this.parts(part.head), tail: part.tail && this.part(part.tail), guard };
      }
      case "any":
        return part.reason === undefined
          ? undefined
          : { is: "any", reason: part.reason, presumed: this.optional(part.presumed) };
      case "error":
        return part.reason === undefined ? undefined : { is: "error", reason: part.reason };
      case "singleton": {
        const { value, isFresh } = part;
        return { is: "singleton", value: typeof value === "number" ? [String(value)] : value, isFresh };
      }
      case "negation":
        return { is: "negation", parts: [this.part(part.inner)], alias: undefined };
      case "union":
      case "intersection":
      case "metatable":
        return part.alias === undefined ? this.compound(part) : undefined;
      case "nominal":
        return { is: "nominal", of: this.declaration(part.declaration), args: this.parts(part.args) };
      case "computed":
        return { is: "computed", of: this.computation(part.computation), args: this.parts(part.args) };
      case "table":
      case "function":
        return this.structureByParts(part);
      default:
        return undefined;
    }
  }

  private structureByParts(type: T.TableType | T.FunctionType): F.StoredRecord | undefined {
    if (type.instance !== undefined) {
      const { origin, substitution } = type.instance;
      const args = variablesOf(origin).map((variable) => substitution.get(variable) ?? make.asArgument(variable));
      return { is: "instance", of: this.part(origin), args: this.parts(args) };
    }
    const indexer = type.kind === "table" && isMap(type) ? make.membersOf(type).indexer : undefined;
    return indexer?.read && { is: "map", parts: this.parts([indexer.key, indexer.read]), alias: undefined };
  }

  private compound(type: T.UnionType | T.IntersectionType | T.MetatableType): F.StoredRecord {
    const parts =
      type.kind === "union" ? type.written : type.kind === "metatable" ? [type.table, type.metatable] : type.members;
    return { is: type.kind, parts: this.parts(parts), alias: type.alias && this.alias(type.alias) };
  }

  private withIdentity(part: T.Part): F.StoredRecord {
    switch (part.kind) {
      case "union":
      case "intersection":
      case "metatable":
        return this.compound(part);
      case "generic":
      case "genericPack":
        return { is: part.kind, name: part.name };
      case "variable":
        return this.variable(part);
      case "table":
        return this.table(part);
      case "function":
        return this.function(part);
      default:
        throw new Unwritable(`No name leads to a type of the kind '${part.kind}'.`);
    }
  }

  private variable(variable: T.InferenceVariable): F.VariableRecord {
    const { isOpen, isPresumed, self, alternatives, fields, element } = variable.inference;
    if (isOpen) throw new Unwritable(`'${variable.name}' is still being inferred.`);
    return {
      is: "variable",
      name: variable.name,
      isPresumed,
      isPlaceholder: isPlaceholder(variable),
      self: this.optional(self),
      alternatives: this.parts(alternatives),
      fields: [...fields].map(([name, field]) => [name, this.part(field)]),
      element: this.optional(element),
    };
  }

  private properties(properties: ReadonlyMap<string, T.Property>): F.StoredProperty[] {
    return [...properties].map(([name, { read, write, location, literal, demand }]) => [
      name,
      this.optional(read),
      this.optional(write),
      this.location(location),
      this.optional(literal),
      demand ?? null,
    ]);
  }

  private table(type: T.TableType): F.TableRecord {
    const { properties, indexer } = make.membersOf(type);
    const { optional } = this;
    return {
      is: "table",
      state: type.state,
      alias: this.alias(type.alias),
      variables: this.parts(variablesOf(type)),
      isBuiltIn: type.isBuiltIn,
      class: type.class === undefined ? null : this.class(type.class),
      properties: this.properties(properties),
      indexer: indexer
        ? [this.part(indexer.key), optional(indexer.read), optional(indexer.write), optional(indexer.literal)]
        : null,
    };
  }

  private class(facts: T.ClassFacts): F.Ref {
    return this.add(facts, ({ name, hasInstances, fields }) =>
      this.once(facts, undefined, () => ({ is: "class", name, hasInstances, fields: this.properties(fields) })),
    );
  }

  private function(type: T.FunctionType): F.FunctionRecord {
    const { generics, parameters, returns, names } = make.signatureOf(type);
    return {
      is: "function",
      at: this.location(type.location),
      variables: this.parts(variablesOf(type)),
      signature: [this.parts(generics), this.part(parameters), this.part(returns)],
      names: names.map((name) => name ?? null),
      alias: type.alias && this.alias(type.alias),
      intrinsic: type.intrinsic,
      infersParameters: type.infersParameters || undefined,
      isStub: type.isStub || undefined,
      isDeprecated: type.isDeprecated || undefined,
      requirements: type.requirements && [...type.requirements].map(([key, at]) => [key, this.place(at)]),
    };
  }

  private partOfTypeFunction(
    owner: T.Computation | T.NominalDeclaration,
    part: "computation" | "nominal",
  ): F.StoredRecord | undefined {
    const definition = typeFunctionOf(owner);
    return definition && { is: "part of type function", of: this.definition(definition), part };
  }

  private declaration(declaration: T.NominalDeclaration): F.Ref {
    const describe = (): F.StoredRecord => {
      const { key, name, flavor, seal, isQuantity, location, template } = declaration;
      if (template === undefined) throw new Unwritable(`The representation of '${name}' is not finished.`);
      const head = { key, name, flavor, seal, isQuantity, at: this.place(location) };
      return {
        is: "declaration",
        ...head,
        parameters: this.parts(template.parameters),
        type: this.part(template.type),
      };
    };
    return this.add(
      declaration,
      () =>
        this.partOfTypeFunction(declaration, "nominal") ??
        this.once(declaration, routeToNominal(this.surroundings, declaration), describe),
    );
  }

  private computation(computation: T.Computation): F.Ref {
    const describe = (): F.ConditionalRecord => {
      const conditional = conditionalOf(computation);
      if (conditional === undefined) throw new Unwritable(`'${computation.name}' has no definition.`);
      const { name, isBranch, isContinued, captured, distributed, inferred, wildcards, pattern } = conditional;
      return {
        is: "conditional",
        name,
        isBranch,
        isContinued,
        captured: this.parts(captured),
        distributed: this.optional(distributed),
        inferred: this.parts(inferred),
        wildcards: this.parts(wildcards),
        parts: [this.part(pattern), this.part(conditional.whenTrue()), this.part(conditional.whenFalse())],
      };
    };
    return this.add(
      computation,
      () => this.partOfTypeFunction(computation, "computation") ?? this.once(computation, undefined, describe),
    );
  }

  definition(given: TypeDefinition): F.Ref {
    // A type function's definition is copied as it is exported, and the copies must stay one function.
    const definition = (given.kind === "function" && typeFunctionOf(given.computation)) || given;
    return this.add(definition, () => this.once(definition, undefined, () => this.describeDefinition(definition)));
  }

  private describeDefinition(definition: TypeDefinition): F.StoredRecord {
    switch (definition.kind) {
      case "fixed":
        return { is: "fixed", at: this.location(definition.location), type: this.part(definition.type) };
      case "variable":
        return { is: "parameter", at: this.place(definition.location), variable: this.part(definition.variable) };
      case "function":
        return this.typeFunction(definition);
      case "alias":
        return {
          is: "alias",
          name: definition.name,
          at: this.place(definition.location),
          parameters: this.parts(definition.parameters),
          fallbacks: definition.parameters.map((_, index) => this.optional(definition.fallback(index))),
          nominal: definition.nominal === undefined ? null : this.declaration(definition.nominal),
          body: this.part(definition.body()),
        };
    }
  }

  private typeFunction({ source, nominal, computation }: FunctionDefinition): F.TypeFunctionRecord {
    if (source === undefined) throw new Unwritable(`'${computation.name}' has no text.`);
    const { location, uses, ...plain } = source;
    return {
      is: "type function",
      source: plain,
      at: this.place(location),
      wrapper: nominal && { key: nominal.key, seal: nominal.seal },
      uses: [...uses()].map(([name, used]) => [name, this.definition(used)]),
    };
  }
}

/** Throws `Unwritable`. */
export function writeExports(exports: ModuleExports, surroundings: Surroundings, find: FindElsewhere): Written {
  const writer = new Writer(surroundings, find);
  const { value, types, ...flags } = exports;
  const stored: F.StoredExports = {
    version: FORMAT_VERSION,
    value: writer.part(value),
    types: [...types].map(([name, definition]) => [name, writer.definition(definition)]),
    flags,
    ...writer.finish(),
  };
  return { text: JSON.stringify(stored), own: writer.own };
}
