/** Makes a module's exports again from what `write.ts` gave. */
import { type Conditional, defineConditional, setBranches } from "../../reduction/conditional";
import * as make from "../../types/create";
import { ANY, anyBecause, presume } from "../../types/dynamic";
import { closedVariable } from "../../types/inference-variables";
import { intern, newIdentity } from "../../types/intern";
import { intersection } from "../../types/intersection";
import type * as T from "../../types/model";
import { collecting } from "../../types/problems";
import { asType } from "../../types/query";
import { substitute, substitutionOf } from "../../types/substitute";
import { union } from "../../types/union";
import { variablesOf } from "../../types/variables";
import { setTemplate } from "../annotations/nominals";
import type { FunctionDefinition, TypeDefinition } from "../annotations/scope";
import { setUses, typeFunctionFrom } from "../annotations/type-function-source";
import type { ModuleExports } from "../contract";
import { aliasFrom } from "./finish";
import type * as F from "./format";
import { CONSTANTS, FORMAT_VERSION } from "./format";
import { follow, type Surroundings } from "./surroundings";

/** The text is not what this version writes, or names something that is not there. */
class Unreadable extends Error {}

export type FetchElsewhere = (link: number, ref: F.Ref) => F.Stored | undefined;

export interface Read {
  readonly exports: ModuleExports;
  /** What each record that has an identity stands for. */
  readonly own: ReadonlyMap<F.Ref, F.Stored>;
}

const BY_PARTS = new Set<F.StoredRecord["is"]>([
  ...(["constant", "elsewhere", "any", "error", "singleton", "pack", "negation", "map"] as const),
  ...(["nominal", "computed", "instance", "part of type function"] as const),
]);

function hasIdentity(record: F.StoredRecord): boolean {
  return "parts" in record && "alias" in record ? Boolean(record.alias) : !BY_PARTS.has(record.is);
}

const ANY_BY_REASON = new Map(Object.values(ANY).map((type) => [type.reason, type]));

/**
 * Every cycle goes through something with an identity. That is made empty, and filled once the value in hand is done.
 * Nothing is left for later, since the checker takes a table that is younger than a module for that module's own.
 */
class Reader {
  readonly own = new Map<F.Ref, F.Stored>();
  private readonly values: (F.Stored | undefined)[] = [];
  private readonly fillings: (() => void)[] = [];

  constructor(
    private readonly stored: F.StoredExports,
    private readonly surroundings: Surroundings,
    private readonly fetch: FetchElsewhere,
  ) {}

  run(): ModuleExports {
    const { value, types, flags } = this.stored;
    const exports = { ...flags, value: this.type(value), types: this.definitions(types) };
    for (const fill of this.fillings) fill();
    return exports;
  }

  /** The writer has put a record of the wanted sort at each place that it refers to. */
  private readonly get = <Wanted extends F.Stored>(ref: F.Ref): Wanted => {
    let value = this.values[ref];
    if (value === undefined) {
      const record = this.stored.records[ref];
      value = record && this.build(record);
      if (record === undefined || value === undefined) throw new Unreadable(`Record ${ref} stands for nothing.`);
      this.values[ref] = value;
      if (hasIdentity(record)) this.own.set(ref, value);
    }
    // eslint-disable-next-line @typescript-eslint/consistent-type-assertions -- see above
    return value as Wanted;
  };

  private readonly type = this.get<T.Type>;

  private optional<Wanted extends F.Stored = T.Type>(ref: F.OptionalRef | undefined): Wanted | undefined {
    return ref === null || ref === undefined ? undefined : this.get<Wanted>(ref);
  }

  private variables(refs: readonly F.Ref[]): readonly T.Variable[] {
    return refs.length === 0 ? make.NO_VARIABLES : refs.map(this.get<T.Variable>);
  }

  private args(refs: readonly F.Ref[]): T.Argument[] {
    return refs.map(this.get<T.Argument>);
  }

  private definitions(named: F.StoredExports["types"]): Map<string, TypeDefinition> {
    return new Map(named.map(([name, ref]) => [name, this.get<TypeDefinition>(ref)]));
  }

  private place([path, start, end]: F.StoredLocation): T.Location {
    return { path: this.stored.paths[path] ?? "", start, end };
  }

  private location(stored: F.OptionalLocation): T.Location | undefined {
    return stored === null ? undefined : this.place(stored);
  }

  private alias(stored: F.StoredAlias | undefined): T.AliasName | undefined {
    if (!stored) return undefined;
    const [declaration, name, args, at] = stored;
    return { declaration: this.get<T.Interned>(declaration), name, args: this.args(args), location: this.location(at) };
  }

  private build(record: F.StoredRecord): F.Stored | undefined {
    switch (record.is) {
      case "constant":
        return CONSTANTS.get(record.name);
      case "surrounding":
        return follow(this.surroundings, record.route);
      case "elsewhere":
        return this.fetch(record.link, record.ref);
      case "any": {
        if (record.presumed === null) return anyBecause(record.reason);
        return presume(this.type(record.presumed), ANY_BY_REASON.get(record.reason) ?? anyBecause(record.reason));
      }
      case "error":
        return make.errorBecause(record.reason);
      case "singleton": {
        const value = typeof record.value === "object" ? Number(record.value[0]) : record.value;
        return record.isFresh ? make.freshSingleton(value) : make.singleton(value);
      }
      case "pack": {
        const guard = record.guard && { ...record.guard, type: this.type(record.guard.type) };
        return make.pack(record.head.map(this.type), this.optional(record.tail), guard);
      }
      case "union":
      case "intersection":
      case "metatable":
      case "negation":
      case "map":
        return this.compound(record.is, record.parts.map(this.type), this.alias(record.alias));
      case "nominal":
        return make.nominalType(this.get(record.of), this.args(record.args));
      case "computed":
        return make.computedType(this.get(record.of), this.args(record.args));
      case "instance": {
        const origin = this.type(record.of);
        return substitute(origin, substitutionOf(variablesOf(origin), this.args(record.args)));
      }
      case "part of type function":
        return this.get<FunctionDefinition>(record.of)[record.part];
      default:
        return this.withIdentity(record);
    }
  }

  private withIdentity(record: F.StoredRecord): F.Stored | undefined {
    switch (record.is) {
      case "generic":
        return make.genericType(record.name);
      case "genericPack":
        return make.genericPack(record.name);
      case "identity":
        return newIdentity();
      case "variable":
        return this.variable(record);
      case "class": {
        const facts: T.ClassFacts = { name: record.name, hasInstances: record.hasInstances, fields: new Map() };
        this.fillings.push(() => this.addProperties(facts.fields, record.fields));
        return facts;
      }
      case "table":
        return this.table(record);
      case "function":
        return this.function(record);
      case "declaration":
        return this.declaration(record);
      case "conditional":
        return this.conditional(record);
      case "type function":
        return this.typeFunction(record);
      case "fixed":
        return { kind: "fixed", location: this.location(record.at), type: this.type(record.type) };
      case "parameter":
        return { kind: "variable", location: this.place(record.at), variable: this.get(record.variable) };
      case "alias":
        return this.aliasDefinition(record);
      default:
        return undefined;
    }
  }

  private compound(sort: string, parts: readonly T.Type[], alias: T.AliasName | undefined): T.Type {
    const build = (): T.Type => {
      if (sort === "union") return union(parts, alias);
      if (sort === "intersection") return intersection(parts, alias);
      if (sort === "negation") return make.negation(asType(parts[0]));
      const [first, second] = [asType(parts[0]), asType(parts[1])];
      return sort === "map" ? make.mapType(first, second) : make.metatableType(first, second, alias);
    };
    // As a substitution does, so that one which gives this type later finds it.
    return alias?.args.length ? intern("a", alias.declaration, [...parts, ...alias.args], build) : build();
  }

  private variable({ name, isPresumed, isPlaceholder, self, alternatives, fields, element }: F.VariableRecord): T.Type {
    const variable = closedVariable(name, isPresumed);
    const { inference } = variable;
    if (!isPlaceholder) inference.siblings.length = 0;
    this.fillings.push(() => {
      inference.self = this.optional(self);
      inference.alternatives.push(...alternatives.map(this.type));
      for (const [key, ref] of fields) inference.fields.set(key, this.get(ref));
      inference.element = this.optional<T.InferenceVariable>(element);
    });
    return variable;
  }

  private addProperties(properties: Map<string, T.Property>, stored: readonly F.StoredProperty[]): void {
    for (const [name, read, write, at, literal, demand] of stored) {
      const property = make.property(this.optional(read), this.optional(write), this.location(at));
      property.literal = this.optional(literal);
      property.demand = demand ?? undefined;
      properties.set(name, property);
    }
  }

  private table(record: F.TableRecord): T.Type {
    const members = make.members();
    const type = make.tableType(members, record.state, this.variables(record.variables));
    type.alias = this.alias(record.alias);
    type.isBuiltIn = record.isBuiltIn;
    type.class = this.optional<T.ClassFacts>(record.class);
    this.fillings.push(() => {
      this.addProperties(members.properties, record.properties);
      if (record.indexer === null) return;
      const [key, read, write, literal] = record.indexer;
      const slot = { read: this.optional(read), write: this.optional(write) };
      members.indexer = { key: this.type(key), ...slot, literal: this.optional(literal) };
    });
    return type;
  }

  private function(record: F.FunctionRecord): T.Type {
    const type = make.functionType(make.CYCLIC_SIGNATURE, this.variables(record.variables), this.location(record.at));
    type.alias = this.alias(record.alias);
    type.intrinsic = record.intrinsic;
    type.infersParameters = record.infersParameters === true;
    type.isStub = record.isStub === true;
    type.isDeprecated = record.isDeprecated === true;
    type.requirements = record.requirements && new Map(record.requirements.map(([key, at]) => [key, this.place(at)]));
    this.fillings.push(() => {
      const [generics, parameters, returns] = record.signature;
      const names = record.names.map((name) => name ?? undefined);
      type.signature = make.signature(this.get(parameters), this.get(returns), this.variables(generics), names);
    });
    return type;
  }

  private declaration(record: F.DeclarationRecord): T.NominalDeclaration {
    const { key, name, flavor, seal, isQuantity } = record;
    const declaration: T.NominalDeclaration = {
      ...newIdentity(),
      key,
      name,
      flavor,
      seal,
      isQuantity,
      location: this.place(record.at),
      representation: () => make.errorType,
      template: undefined,
    };
    this.fillings.push(() => setTemplate(declaration, this.variables(record.parameters), this.type(record.type)));
    return declaration;
  }

  private conditional(record: F.ConditionalRecord): T.Computation {
    const [pattern, whenTrue, whenFalse] = record.parts;
    const conditional: Conditional = {
      name: record.name,
      isBranch: record.isBranch,
      isContinued: record.isContinued,
      captured: this.variables(record.captured),
      distributed: this.optional<T.Variable>(record.distributed),
      inferred: this.variables(record.inferred),
      wildcards: this.variables(record.wildcards),
      pattern: this.type(pattern),
      whenTrue: () => this.type(whenTrue),
      whenFalse: () => this.type(whenFalse),
    };
    this.fillings.push(() => setBranches(conditional, this.type(whenTrue), this.type(whenFalse)));
    return defineConditional(conditional);
  }

  private typeFunction(record: F.TypeFunctionRecord): FunctionDefinition {
    const source = { ...record.source, location: this.place(record.at), uses: () => this.definitions(record.uses) };
    this.fillings.push(() => setUses(source, source.uses()));
    return typeFunctionFrom(source, record.wrapper && { key: record.wrapper.key, seal: record.wrapper.seal });
  }

  private aliasDefinition({ name, at, parameters, nominal, body, fallbacks }: F.AliasRecord): TypeDefinition {
    const head = {
      name,
      location: this.place(at),
      parameters: this.variables(parameters),
      nominal: this.optional<T.NominalDeclaration>(nominal),
    };
    return aliasFrom(
      head,
      this.type(body),
      fallbacks.map((ref) => this.optional<T.Argument>(ref)),
    );
  }
}

/** Throws `Unreadable`, or a `SyntaxError` for what is not JSON. */
export function readExports(text: string, surroundings: Surroundings, fetch: FetchElsewhere): Read {
  const stored: F.StoredExports = JSON.parse(text);
  if (stored.version !== FORMAT_VERSION)
    throw new Unreadable(`These exports are of version ${stored.version}, and only ${FORMAT_VERSION} can be read.`);
  const reader = new Reader(stored, surroundings, fetch);
  return { exports: collecting(undefined, () => reader.run()), own: reader.own };
}
