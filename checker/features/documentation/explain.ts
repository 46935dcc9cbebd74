/** Says what a name is: its declaration as Luau, and where its description may be. */
import type { TypeDefinition } from "../../inference/annotations/scope";
import { builtInText } from "../../library/environment";
import { LUAU } from "../../library/luau";
import { ROBLOX } from "../../library/roblox";
import { TYPE_FUNCTION_API } from "../../library/type-functions";
import type { Local } from "../../syntax/ast";
import * as make from "../../types/create";
import type { Argument, Location, NominalDeclaration, NominalType, Property, Signature, Type } from "../../types/model";
import { classNameOf, printKey, type PrintOptions, printSignature, printType } from "../../types/print";
import { partsOf } from "../../types/query";
import type { Analysis } from "../../workspace/analysis";
import type { Origin } from "./describe";
import { namingAmong, presentable, printedNominals } from "./display";

export interface Explanation {
  /** Luau text. */
  readonly code: string;
  /** The best first. */
  readonly origins: readonly Origin[];
  /** The nominal types that `code` names and does not expand. */
  readonly nominals: readonly NominalType[];
  /** For a value that shows as `any` though nobody wrote that: why its type is not known. */
  readonly reason?: string | undefined;
}

/** About half a screenful. */
const MOST_CHARACTERS = 600;
/** A table that fits in this stays on one line. */
const LINE_LENGTH = 60;
/** Each table of a chain of metatables gets a screenful to itself, so the rest of a longer chain shares one. */
const MOST_METATABLES = 2;

export function printFully(type: Argument, options: PrintOptions, depth = 0): string {
  const line = printType(type, { limit: MOST_CHARACTERS, ...options });
  if (line.length <= LINE_LENGTH) return line;
  const isSpelledOut =
    type.kind === "metatable" && ((type.alias ?? classNameOf(type)) === undefined || options.expands === true);
  if (!isSpelledOut || depth >= MOST_METATABLES)
    return printType(type, { limit: MOST_CHARACTERS, ...options, multiline: true });
  const parts = [type.table, type.metatable].map((part) => printFully(part, { ...options, expands: false }, depth + 1));
  return `setmetatable<${parts.join(", ")}>`;
}

function originsAt(location: Location | undefined, member?: string): Origin[] {
  return location ? [{ path: location.path, start: location.start, ...(member !== undefined && { member }) }] : [];
}

/** A function that is known under a new name keeps the description that it has where it is written. */
function originsOfValue(type: Type): Origin[] {
  return partsOf(type).flatMap((part) => {
    const location = part.kind === "function" && part.alias === undefined ? part.location : undefined;
    // Roblox's descriptions go by name, which a function does not know.
    return location?.path.startsWith(`@${ROBLOX.name}/`) ? [] : originsAt(location);
  });
}

export function withoutReceiver(signature: Signature): Signature {
  const { parameters, names } = signature;
  return { ...signature, parameters: make.pack(parameters.head.slice(1), parameters.tail), names: names.slice(1) };
}

interface Value {
  /** What stands before the name, unless it is a function's. */
  readonly keyword: string;
  readonly name: string;
  readonly type: Type;
  readonly origins: readonly Origin[];
  readonly isMethod?: boolean;
}

function reasonFor(type: Type): string | undefined {
  if (type.kind === "error") return type.reason ?? "It comes from code that has an error.";
  return type.kind === "any" && printType(type) === "any" ? type.reason : undefined;
}

export function explainValue({ keyword, name, type: raw, origins, isMethod }: Value): Explanation {
  const type = presentable(raw);
  const nominals = printedNominals(type, false);
  const options = { nameOf: namingAmong(nominals), limit: MOST_CHARACTERS };
  const overloads = partsOf(type).flatMap((part) => (part.kind === "function" ? make.signatureOf(part) : []));
  const isFunction = overloads.length === partsOf(type).length && !("alias" in type && type.alias && !isMethod);
  const expands = type.kind === "table" && type.alias?.name.startsWith("typeof(") === true;
  const lines = isFunction
    ? overloads.map((each) => `function ${name}${printSignature(isMethod ? withoutReceiver(each) : each, options)}`)
    : [`${keyword}${name}: ${printFully(type, { ...options, expands })}`];
  return { code: lines.join("\n"), origins: [...origins, ...originsOfValue(type)], nominals, reason: reasonFor(type) };
}

export function explainLocal({ path, bindings }: Analysis, local: Local, type: Type): Explanation {
  const owner = bindings.locals[local.index]?.owner;
  const isParameter = owner !== undefined && (owner.self === local || owner.parameters.includes(local));
  const origins: Origin[] = owner?.self === local ? [] : [{ path, start: local.start }];
  if (isParameter) origins.push({ path, start: owner.start, parameter: local.name });
  const keyword = isParameter ? "" : local.isConst ? "const " : "local ";
  return explainValue({ keyword, name: local.name, type, origins });
}

export function explainGlobal(name: string, type: Type): Explanation {
  const builtIn = [ROBLOX, TYPE_FUNCTION_API, LUAU].flatMap((library) => {
    const path = `@${library.name}/${name}`;
    const start = builtInText(path)?.search(/^(@.*)?declare /m) ?? -1;
    return start < 0 ? [] : [{ path, start }];
  });
  const declared = originsAt(type.kind === "table" ? type.alias?.location : undefined);
  const own = [...declared, ...originsOfValue(type)];
  const isUsers = own.some(({ path }) => !path.startsWith("@"));
  return explainValue({ keyword: "", name, type, origins: isUsers ? own : [...own, ...builtIn] });
}

/** `owner` is the text before the name, its `.` or `:` included. */
export function explainMember(owner: string, name: string, type: Type, property: Property | undefined): Explanation {
  const keyword = property?.write === undefined && property?.location !== undefined ? "read " : "";
  const key = printKey(name);
  const isMethod = owner.endsWith(":");
  // `object:name: any` would be hard to read.
  const prefix = isMethod && partsOf(type).some(({ kind }) => kind !== "function") ? `${owner.slice(0, -1)}.` : owner;
  return explainValue({
    keyword,
    name: key === name ? prefix + key : owner.slice(0, -1) + key,
    type,
    origins: originsAt(property?.location, name),
    isMethod,
  });
}

function marksOf({ seal, isQuantity }: NominalDeclaration): string {
  const marks = [...(seal ? ["@sealed"] : []), ...(isQuantity ? ["@quantity"] : [])];
  return marks.length === 0 ? "" : `--${marks.join(" ")}\n`;
}

export function explainType(name: string, definition: TypeDefinition): Explanation {
  const origins = originsAt(definition.location);
  const plain = (code: string): Explanation => ({ code, origins, nominals: [] });
  switch (definition.kind) {
    case "variable":
      return { ...plain(`<${name}${definition.variable.kind === "genericPack" ? "..." : ""}>`), origins: [] };
    case "fixed": {
      const { type } = definition;
      if (type.kind !== "extern") return plain(`type ${name}`);
      return plain(`declare extern type ${name}${type.parent ? ` extends ${type.parent.name}` : ""}`);
    }
    case "function": {
      const list = definition.source ? `(${definition.source.parameterNames.join(", ")})` : "";
      return plain(`${definition.nominal ? "distinct " : ""}type function ${name}${list}`);
    }
    case "alias": {
      const generics = definition.parameters.map((each) => each.name + (each.kind === "generic" ? "" : "..."));
      const head = `type ${name}${generics.length > 0 ? `<${generics.join(", ")}>` : ""}`;
      const body = definition.body();
      const nominals = printedNominals(body, true);
      if (definition.nominal)
        return { code: `${marksOf(definition.nominal)}${definition.nominal.flavor} ${head}`, origins, nominals };
      const code = `${head} = ${printFully(body, { expands: true, nameOf: namingAmong(nominals) })}`;
      return { code, origins: body.kind === "nominal" ? [...origins, body.declaration.location] : origins, nominals };
    }
  }
}
