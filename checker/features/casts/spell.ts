/** Writes a type with the names that a file has for it at one place. */
import type { TypeDefinition, TypeScope } from "../../inference/annotations/scope";
import { MAX_TYPE_MEMBERS } from "../../syntax/limits";
import * as make from "../../types/create";
import type { Argument, ExternType, Indexer, Location, Property, Signature, TableType, Type } from "../../types/model";
import { printKey, printType, spreadLastPack } from "../../types/print";
import { withoutNil } from "../../types/union";
import type { Analysis } from "../../workspace/analysis";
import { type KeyOf, type NamesInScope, TypeNames } from "./type-names";

/** A type that needs more nesting than this to be written out is not worth a cast. */
const MOST_DEPTH = 6;
/** Nor is one with more parts than this. Depth alone would let a wide, recursive table grow as a power of its width. */
const MOST_PARTS = 10_000;

/** The same for two nominal types of which one was made before an edit to their module. */
function identityOf(type: Type): string | number {
  return type.kind === "nominal" ? `${type.args.map(argumentId).join()} ${type.declaration.key}` : type.id;
}

function argumentId(argument: Argument): string | number {
  return argument.kind === "pack" ? `(${argument.head.map(({ id }) => id).join()};${argument.tail?.id})` : argument.id;
}

const BY_NOMINAL: KeyOf = (each) => ("nominal" in each ? each.nominal?.key : undefined);
const BY_VARIABLE: KeyOf = (each) => (each.kind === "variable" ? each.variable.id : undefined);
const BY_DECLARED_NAME: KeyOf = (each) => ("node" in each ? each.node?.name.text : undefined);
const BY_BODY: KeyOf = (each) =>
  each.kind === "alias" && each.parameters.length === 0 ? identityOf(each.body()) : undefined;

/** The nominal type to which an alias passes its parameters straight on, as `type Id<T> = Ids.Id<T>` does. */
const BY_PASSED_ON: KeyOf = (each) => {
  if (each.kind !== "alias") return undefined;
  const body = each.body();
  if (body.kind !== "nominal" || body.args.length !== each.parameters.length) return undefined;
  const isStraight = body.args.every((arg, index) => (arg.kind === "pack" ? arg.tail : arg) === each.parameters[index]);
  return isStraight ? body.declaration.key : undefined;
};

/** Offsets tell apart two declarations of one name, but only those in the file itself are sure to be current. */
function isAt(definition: TypeDefinition, name: string, location: Location | undefined, here: string): boolean {
  if (location?.path === here && definition.location?.start !== location.start) return false;
  const isNamed =
    (definition.kind === "alias" ? definition.name : definition.kind === "function" && definition.source?.name) ===
    name;
  return isNamed && definition.location?.path === location?.path;
}

class Speller {
  /** The modules that declare the types for which there was no name. */
  readonly lacking = new Set<string>();
  private parts = 0;

  constructor(
    private readonly analysis: Analysis,
    private readonly names: NamesInScope,
  ) {}

  private argument(argument: Argument, depth: number): string | undefined {
    if (argument.kind !== "pack") return this.type(argument, depth);
    const { head, tail } = argument;
    const items = head.map((type) => this.type(type, depth));
    if (tail?.kind === "genericPack") items.push(`${tail.name}...`);
    else if (tail !== undefined) items.push(joined(["...", this.operand(tail, depth)], ""));
    const list = joined(items, ", ");
    return head.length === 0 && tail !== undefined ? list : joined(["(", list, ")"], "");
  }

  private applied(name: string | undefined, args: readonly Argument[], depth: number): string | undefined {
    const texts = spreadLastPack(args).map((argument) => this.argument(argument, depth + 1));
    if (name === undefined || texts.includes(undefined)) return undefined;
    return texts.length === 0 ? name : `${name}<${texts.join(", ")}>`;
  }

  /** Undefined where the file has given the name to another type. */
  private className(type: ExternType): string | undefined {
    const name = printType(type);
    const own = this.names.meaningOf(name);
    const meant = own?.kind === "alias" ? own.body() : own?.kind === "fixed" ? own.type : undefined;
    return own === undefined || (meant?.kind === "extern" && printType(meant) === name) ? name : undefined;
  }

  private byOwnName(type: Type, depth: number): string | undefined {
    if (type.kind === "nominal") {
      const name = this.names.find(BY_NOMINAL, type.declaration.key);
      return this.applied(name, type.args, depth);
    }
    const alias = "alias" in type ? type.alias : undefined;
    return alias && this.applied(this.aliasName(alias.name, alias.location), alias.args, depth);
  }

  /** By its own name if the file has that, or else by any plain alias of it. */
  private byName(type: Type, depth: number): string | undefined {
    const declared = this.byOwnName(type, depth);
    const aliased = this.names.find(BY_BODY, identityOf(type));
    // A name of the file's own is better than one with a module before it.
    if (aliased !== undefined && (declared === undefined || (declared.includes(".") && !aliased.includes("."))))
      return aliased;
    return declared ?? (type.kind === "nominal" ? this.byGenericAlias(type, depth) : undefined);
  }

  private aliasName(name: string, location: Location | undefined): string | undefined {
    const ambient = this.names.meaningOf(name) ? undefined : this.analysis.environment.type(name);
    return (
      this.names.find(BY_DECLARED_NAME, name, (each) => isAt(each, name, location, this.analysis.path)) ??
      (ambient && isAt(ambient, name, location, this.analysis.path) ? name : undefined)
    );
  }

  private byGenericAlias(type: Type & { kind: "nominal" }, depth: number): string | undefined {
    const name = this.names.find(BY_PASSED_ON, type.declaration.key);
    return this.applied(name ?? this.aliasName(type.declaration.name, type.declaration.location), type.args, depth);
  }

  private operand(type: Type, depth: number): string | undefined {
    const text = this.type(type, depth);
    const isCompound = type.kind === "union" || type.kind === "intersection" || type.kind === "function";
    return text !== undefined && isCompound && this.byName(type, depth) === undefined ? `(${text})` : text;
  }

  type(type: Type, depth: number): string | undefined {
    if (depth > MOST_DEPTH || ++this.parts > MOST_PARTS) return undefined;
    if (type.kind === "primitive") return ["table", "function", "userdata"].includes(type.name) ? undefined : type.name;
    if (type.kind === "error") return depth > 0 ? "any" : undefined;
    if (type.kind === "generic") return this.names.find(BY_VARIABLE, type.id);
    if (type.kind === "variable") return depth > 0 ? "any" : undefined;
    if (type.kind === "any") return "any";
    if (type.kind === "extern") return this.className(type);
    if (["unknown", "never", "singleton"].includes(type.kind)) return printType(type, { limit: Infinity });
    const text = this.byName(type, depth) ?? this.structure(type, depth + 1);
    const location =
      type.kind === "nominal" ? type.declaration.location : "alias" in type ? type.alias?.location : undefined;
    if (text === undefined && location !== undefined) this.lacking.add(location.path);
    return text;
  }

  private structure(type: Type, depth: number): string | undefined {
    if (type.kind === "union" && withoutNil(type) !== type) return this.operand(withoutNil(type), depth)?.concat("?");
    if (type.kind === "union" || type.kind === "intersection") {
      if (type.members.length > MAX_TYPE_MEMBERS) return undefined;
      const members = type.members.map((member) => this.operand(member, depth));
      return joined(members, type.kind === "union" ? " | " : " & ");
    }
    if (type.kind === "function") return this.signature(make.signatureOf(type), depth);
    return type.kind === "table" ? this.table(type, depth) : undefined;
  }

  private signature({ generics, parameters, returns }: Signature, depth: number): string | undefined {
    // Unlike a list of types, a lone `...T` comes without parentheses.
    const takes = this.argument(parameters, depth)?.replace(/^[^(].*/, "($&)");
    const [only] = returns.head.length === 1 && returns.tail === undefined ? returns.head : [];
    return generics.length > 0 ? undefined : joined([takes, this.argument(only ?? returns, depth)], " -> ");
  }

  private table(type: TableType, depth: number): string | undefined {
    const { properties, indexer } = make.membersOf(type);
    const slot = (key: string | undefined, { read, write }: Indexer | Property): string | undefined => {
      const access = write === undefined ? "read " : read === undefined ? "write " : "";
      return joined([access, key, this.type(read ?? write ?? make.neverType, depth)], "");
    };
    const fields = [...properties].map(([name, property]) => slot(`${printKey(name)}: `, property));
    if (indexer !== undefined) {
      const isArray = indexer.key === make.numberType && fields.length === 0;
      fields.unshift(slot(isArray ? "" : joined(["[", this.type(indexer.key, depth), "]: "], ""), indexer));
    }
    return fields.length === 0 ? "{}" : joined(["{", joined(fields, ", "), "}"], " ");
  }
}

/** Undefined if any part is. */
function joined(parts: readonly (string | undefined)[], separator: string): string | undefined {
  return parts.includes(undefined) ? undefined : parts.join(separator);
}

export interface Spelling {
  /** Undefined if these names are not enough. */
  readonly text: string | undefined;
  /** The modules that declare the parts which had no name. */
  readonly lacking: ReadonlySet<string>;
}

export function spellType(analysis: Analysis, type: Type, names: NamesInScope): Spelling {
  const speller = new Speller(analysis, names);
  return { text: speller.type(type, 0), lacking: speller.lacking };
}

/** Writes types at any place in the file, with the names of the usable definitions alone. */
export function spellerFor(
  analysis: Analysis,
  isUsable: (definition: TypeDefinition) => boolean,
): (type: Type, scope: TypeScope, offset: number) => string | undefined {
  const names = new TypeNames(analysis, isUsable);
  return (type, scope, offset) => spellType(analysis, type, names.at(scope, offset)).text;
}
