/** Writes types as Luau source, under the names that the user gave them. */
import { fromByteString } from "../syntax/bytes";
import { KEYWORDS } from "../syntax/tokens";
import * as make from "./create";
import { apparentType, isPresumedDemand, presumedOf } from "./dynamic";
import { classOfInstance } from "./lookup";
import type * as T from "./model";
import { alternativesOf, ownTableOf, withVarargsGathered } from "./query";

export interface PrintOptions {
  /** Roughly how many characters may be written before the rest becomes `…`. */
  readonly limit?: number;
  /** Writes what the outermost alias stands for instead of its name. */
  readonly expands?: boolean;
  /** Puts each field of the outermost table on a line of its own. */
  readonly multiline?: boolean;
  /** Names a nominal type, where its bare name will not do. */
  readonly nameOf?: (declaration: T.NominalDeclaration) => string;
}

const DEFAULT_LIMIT = 160;
const NAME = /^[A-Za-z_]\w*$/;
const ESCAPES: Readonly<Record<string, string>> = { '"': '\\"', "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" };

export function quote(bytes: string): string {
  const escape = (character: string): string => ESCAPES[character] ?? `\\u{${character.charCodeAt(0).toString(16)}}`;
  const text = fromByteString(bytes);
  if (!/[\p{Cs}\ufffd]/u.test(text)) return `"${text.replace(/["\\\p{Cc}]/gu, escape)}"`;
  // Bytes that are not UTF-8 have no characters to be shown as.
  return `"${bytes.replace(/["\\]|[^ -~]/g, (byte) => ESCAPES[byte] ?? `\\x${byte.charCodeAt(0).toString(16).padStart(2, "0")}`)}"`;
}

export function printKey(name: string): string {
  return NAME.test(name) && !KEYWORDS.has(name) ? name : `[${quote(name)}]`;
}

/** Roblox's enums are declared under one-word names, but written as members of `Enum`. */
function externName({ name, parent }: T.ExternType): string {
  if (parent?.name === "EnumItem") return name.replace(/^Enum/, "Enum.");
  return parent?.name === "Enum" ? name.replace(/^Enum(.+)_INTERNAL$/, "typeof(Enum.$1)") : name;
}

/** A lone pack of plain types is written as those types, as in `Signal<string, number>`. */
export function spreadLastPack(args: readonly T.Argument[]): readonly T.Argument[] {
  const last = args.at(-1);
  const isLone = last?.kind === "pack" && args.findIndex(({ kind }) => kind === "pack") === args.length - 1;
  return isLone && last.head.length > 0 && last.tail === undefined ? [...args.slice(0, -1), ...last.head] : args;
}

/** Whether the variable has no name that a reader could know it by. */
export function isPlaceholder(variable: T.InferenceVariable): boolean {
  return variable.name === "" || variable.inference.siblings.includes(variable);
}

function showsPresumed(type: T.Type): boolean {
  const presumed = presumedOf(type);
  const isNameless = (each: T.Type): boolean =>
    each.kind === "variable" && isPlaceholder(each) && each.inference.self === undefined;
  return presumed !== undefined && presumed !== make.nilType && !alternativesOf(presumed).some(isNameless);
}

function shownParts({ members }: T.IntersectionType): readonly T.Type[] {
  const named = members.filter((part) => part.kind !== "variable" || !isPlaceholder(part));
  const certain = named.filter((part) => part.kind !== "any");
  return certain.length > 0 ? certain : named.length > 0 ? named : members.slice(0, 1);
}

/** Leaves out the values of an unannotated `...` that say nothing to a reader. */
function withoutSpread(values: T.Pack, named: number): T.Pack {
  return withVarargsGathered(values, (type, index) => index < named || showsPresumed(type));
}

/** The name of the class that the type is an instance of. A subclass has a metatable too, but is no instance. */
export function classNameOf(type: T.Type): string | undefined {
  const owner = type.kind === "metatable" && ownTableOf(type)?.class === undefined ? classOfInstance(type) : undefined;
  return owner?.hasInstances === true ? owner.name : undefined;
}

class Printer {
  private room: number;
  private readonly inside: T.Type[] = [];

  constructor(private readonly options: PrintOptions) {
    this.room = options.limit ?? DEFAULT_LIMIT;
  }

  private word(text: string): string {
    this.room -= text.length + 2;
    return text;
  }

  private list<Item>(items: Iterable<Item>, print: (item: Item, index: number) => string): string[] {
    const texts: string[] = [];
    for (const item of items) {
      if (this.room <= 0) return [...texts, "…"];
      texts.push(print(item, texts.length));
    }
    return texts;
  }

  private applied(name: string, args: readonly T.Argument[]): string {
    this.word(name);
    return args.length === 0
      ? name
      : `${name}<${this.list(spreadLastPack(args), (arg) => this.argument(arg)).join(", ")}>`;
  }

  argument(arg: T.Argument): string {
    return arg.kind === "pack" ? this.pack(arg, arg.head.length > 0 || arg.tail === undefined) : this.type(arg);
  }

  type(type: T.Type): string {
    const alias = "alias" in type ? type.alias : undefined;
    if (alias !== undefined && (this.options.expands !== true || this.inside.length > 0))
      return this.applied(alias.name, alias.args);
    if (this.inside.includes(type)) return this.word("…");
    this.inside.push(type);
    const text = this.structure(type);
    this.inside.pop();
    return text;
  }

  private structure(type: T.Type): string {
    switch (type.kind) {
      case "any":
        return showsPresumed(type) ? this.type(apparentType(type)) : this.word("any");
      case "error":
        return this.word("any");
      case "variable":
        return type.inference.self && isPlaceholder(type)
          ? this.type(type.inference.self)
          : this.word(isPlaceholder(type) ? "any" : type.name);
      case "unknown":
      case "never":
        return this.word(type.kind);
      case "primitive":
      case "generic":
        return this.word(type.name);
      case "extern":
        return this.word(externName(type));
      case "singleton":
        return this.word(typeof type.value === "string" ? quote(type.value) : String(type.value));
      case "table":
        return this.table(make.membersOf(type));
      case "metatable":
        return this.object(type);
      case "function":
        return this.signature(make.signatureOf(type), " -> ");
      case "union":
        return this.union(type);
      case "intersection":
        return this.list(shownParts(type), (member) => this.operand(member)).join(" & ");
      case "negation":
        return `~${this.operand(type.inner)}`;
      case "nominal":
        return this.applied(this.options.nameOf?.(type.declaration) ?? type.declaration.name, type.args);
      case "computed": {
        const { name, print } = type.computation;
        return print
          ? print(type.args, (part) => (this.room > 0 ? this.argument(part) : "…"))
          : this.applied(name, type.args);
      }
    }
  }

  /** An instance goes by the name of its class. */
  private object(type: T.MetatableType): string {
    const isExpanded = this.options.expands === true && this.inside.length === 1;
    const name = isExpanded ? undefined : classNameOf(type);
    return name === undefined ? this.applied("setmetatable", [type.table, type.metatable]) : this.word(name);
  }

  private operand(shown: T.Type): string {
    const type = showsPresumed(shown) ? apparentType(shown) : shown;
    const isCompound = type.kind === "function" || type.kind === "union" || type.kind === "intersection";
    const needsParentheses = isCompound
      ? type.alias === undefined && (type.kind !== "intersection" || shownParts(type).length > 1)
      : type.kind === "computed" && type.computation.print;
    return needsParentheses ? `(${this.type(type)})` : this.type(type);
  }

  private union(type: T.UnionType): string {
    const members = type.written.filter((member) => member !== make.nilType);
    const text = this.list(members, (member) => this.operand(member)).join(" | ");
    if (members.length === type.written.length) return text;
    return members.length === 1 ? `${text}?` : `(${text})?`;
  }

  private slot(key: string, { read, write }: T.Slot): string {
    const field = (access: string, type: T.Type): string =>
      `${access}${this.word(key)}${key && ": "}${this.type(type)}`;
    if (read === write) return field("", read ?? make.neverType);
    if (write !== undefined && isPresumedDemand(write)) return field("read ", read ?? make.unknownType);
    return [read && field("read ", read), write && field("write ", write)].filter(Boolean).join(", ");
  }

  private table({ properties, indexer }: T.Members): string {
    const isBroken = this.options.multiline === true && this.inside.length === 1 && properties.size > 0;
    if (indexer?.key === make.numberType && properties.size === 0) return `{ ${this.slot("", indexer)} }`;
    const fields = this.list(properties, ([name, slot]) => this.slot(printKey(name), slot));
    if (indexer !== undefined) fields.unshift(this.slot(`[${this.type(indexer.key)}]`, indexer));
    if (fields.length === 0) return "{}";
    return isBroken ? `{\n\t${fields.join(",\n\t")},\n}` : `{ ${fields.join(", ")} }`;
  }

  signature({ generics, parameters, names, returns }: T.Signature, arrow: string): string {
    const declared = generics
      .filter((variable) => variable.kind !== "variable" || !isPlaceholder(variable))
      .map((variable) => (variable.kind === "genericPack" ? `${variable.name}...` : variable.name));
    const head = declared.length === 0 ? "" : `<${declared.join(", ")}>`;
    return `${head}${this.pack(withoutSpread(parameters, names.length), true, names)}${arrow}${this.results(returns, names)}`;
  }

  private results(returns: T.Pack, names: T.Signature["names"]): string {
    const { guard } = returns;
    if (guard !== undefined && !guard.isInferred)
      return `${guard.form === "is" ? "" : `${guard.form} `}${this.word(names[guard.index] ?? "_")} is ${this.type(guard.type)}`;
    const shown = withoutSpread(returns, 0);
    return this.pack(shown, shown.head.length + (shown.tail === undefined ? 0 : 1) !== 1);
  }

  pack({ head, tail }: T.Pack, inParentheses: boolean, names: T.Signature["names"] = []): string {
    this.room--;
    const items = this.list(
      head,
      (type, index) => (names[index] ? `${this.word(names[index])}: ` : "") + this.type(type),
    );
    if (tail?.kind === "genericPack") items.push(this.word(`${tail.name}...`));
    else if (tail !== undefined && items.at(-1) !== "…")
      items.push(...this.list([tail], (type) => this.word("...") + this.operand(type)));
    return inParentheses ? `(${items.join(", ")})` : items.join(", ");
  }
}

export function printType(type: T.Argument, options: PrintOptions = {}): string {
  return new Printer(options).argument(type);
}

/** As it follows a function's name: `<T>(x: T): T`. */
export function printSignature(signature: T.Signature, options: PrintOptions = {}): string {
  return new Printer({ ...options, expands: false, multiline: false }).signature(signature, ": ");
}
