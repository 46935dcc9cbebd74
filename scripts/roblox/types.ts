import ts from "typescript";
import { packOf, parameterName, propertyKey, unionOf } from "./luau-text";
import { isEngineObject, luauName, membersOf, nameOf, parentOf, type Typings, unsupported } from "./typings";

/** Which way a value travels: `in` from a script to the engine, `out` from the engine to a script. */
export type Direction = "in" | "out";

export interface Context {
  readonly typings: Typings;
  readonly direction: Direction;
  /** The last parameter of the signature at hand stands for any number of values. */
  readonly isVariadic?: boolean;
}

export interface Parameter {
  /** Undefined for `...`. */
  readonly name: string | undefined;
  readonly type: string;
}

const ANY_FUNCTION = "(...any) -> ...any";
const DICTIONARY = "{ [string]: any }";

const KEYWORD_TYPES = new Map<ts.SyntaxKind, string>([
  [ts.SyntaxKind.AnyKeyword, "any"],
  [ts.SyntaxKind.UnknownKeyword, "any"],
  [ts.SyntaxKind.BooleanKeyword, "boolean"],
  [ts.SyntaxKind.NumberKeyword, "number"],
  [ts.SyntaxKind.StringKeyword, "string"],
  [ts.SyntaxKind.UndefinedKeyword, "nil"],
  [ts.SyntaxKind.VoidKeyword, "nil"],
  [ts.SyntaxKind.ObjectKeyword, DICTIONARY],
]);

/** Names that the package takes from its compiler, or whose Luau form does not follow from their declaration. */
const NAMED_TYPES = new Map([
  ["Callback", ANY_FUNCTION],
  ["CollectionHandle", "any"],
  ["defined", "any"],
  ["thread", "thread"],
  ["QDir", "string"],
  ["QFont", "string"],
  ["RaycastResult", "RaycastResult"],
  ["TeleportData", "any"],
]);

export function typeOf(node: ts.TypeNode | undefined, context: Context, isOptional = false): string {
  if (node === undefined) return "any";
  return unionOf([...alternativesOf(node, context), ...(isOptional ? ["nil"] : [])]);
}

function alternativesOf(node: ts.TypeNode, context: Context): string[] {
  const keyword = KEYWORD_TYPES.get(node.kind);
  if (keyword !== undefined) return [keyword];
  const record = recordOf(node, context);
  if (record !== undefined) return [printRecord(record, context)];
  if (ts.isParenthesizedTypeNode(node)) return alternativesOf(node.type, context);
  if (ts.isUnionTypeNode(node)) return node.types.flatMap((member) => alternativesOf(member, context));
  if (ts.isLiteralTypeNode(node)) return [literalOf(node, context)];
  if (ts.isArrayTypeNode(node)) return [arrayOf(node.elementType, context)];
  if (ts.isFunctionTypeNode(node)) return [callbackOf(node, context)];
  if (ts.isTypeReferenceNode(node)) return referenceOf(node, context);
  if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.KeyOfKeyword) return [keysOf(node.type, context)];
  if (ts.isIndexedAccessTypeNode(node) && /^Enum\.\w+\["Name"\]$/.test(node.getText())) return ["string"];
  throw unsupported(node);
}

/** The engine may give strings that the package does not list. */
function literalOf({ literal }: ts.LiteralTypeNode, context: Context): string {
  if (ts.isStringLiteral(literal)) return context.direction === "in" ? JSON.stringify(literal.text) : "string";
  return literal.kind === ts.SyntaxKind.TrueKeyword || literal.kind === ts.SyntaxKind.FalseKeyword
    ? "boolean"
    : "number";
}

function keysOf(node: ts.TypeNode, context: Context): string {
  const [first] = membersOf(context.typings, node.getText());
  if (first?.name === undefined) throw unsupported(node);
  return ts.isNumericLiteral(first.name) ? "number" : "string";
}

function referenceOf(node: ts.TypeReferenceNode, context: Context): string[] {
  const { typings } = context;
  const [name = "", member] = node.typeName.getText().split(".");
  if (name === "Enum" && member !== undefined) return [`Enum${member}`];
  if (typings.numericEnums.has(name)) return ["number"];
  const known = NAMED_TYPES.get(name) ?? genericOf(node, context);
  if (known !== undefined) return [known];
  const parameter = typeParameterOf(node, name);
  if (parameter !== undefined) return parameter.constraint ? alternativesOf(parameter.constraint, context) : ["any"];
  // Whatever takes a user takes a user's id too.
  if (name === "User" && context.direction === "in") return ["User", "number"];
  if (isEngineObject(typings, name)) return [luauName(name)];
  const alias = typings.aliases.get(name);
  if (alias === undefined) throw unsupported(node);
  return alternativesOf(alias.type, context);
}

function genericOf(node: ts.TypeReferenceNode, context: Context): string | undefined {
  const [first, second] = node.typeArguments ?? [];
  switch (node.typeName.getText()) {
    case "Array":
    case "ReadonlyArray":
      return arrayOf(first, context);
    case "Map":
    case "ReadonlyMap":
    case "Record":
      return `{ [${typeOf(first, context)}]: ${typeOf(second, context)} }`;
    case "CastsToEnum":
      return typeOf(first, context);
    case "RBXScriptSignal":
      return signalOf(first, context);
    default:
      return undefined;
  }
}

/** The engine copies the arrays that it is given, so a list of parts will do for a list of instances. */
function arrayOf(element: ts.TypeNode | undefined, context: Context): string {
  const type = typeOf(element, context);
  const hasSubtypes = !/^(any|boolean|number|string)$/.test(type);
  return context.direction === "in" && hasSubtypes ? `{ read ${type} }` : `{ ${type} }`;
}

function typeParameterOf(node: ts.Node, name: string): ts.TypeParameterDeclaration | undefined {
  for (let owner = node.parent; !ts.isSourceFile(owner); owner = owner.parent) {
    if (!ts.isFunctionLike(owner) && !ts.isInterfaceDeclaration(owner) && !ts.isTypeAliasDeclaration(owner)) continue;
    const found = owner.typeParameters?.find((parameter) => parameter.name.text === name);
    if (found !== undefined) return found;
  }
  return undefined;
}

function signalOf(listener: ts.TypeNode | undefined, context: Context): string {
  if (listener === undefined || !ts.isFunctionTypeNode(listener)) return "RBXScriptSignal";
  const parameters = parametersOf(listener, { ...context, direction: "out" });
  const types = parameters.map(({ name, type }) => (name === undefined ? `...${type}` : type));
  const needsList = types.length === 0 || parameters.some(({ name }) => name === undefined);
  return needsList ? `RBXScriptSignal<(${types.join(", ")})>` : `RBXScriptSignal<${types.join(", ")}>`;
}

/** A function that a script hands to the engine. It may return values even where the engine has no use for them. */
function callbackOf(node: ts.FunctionTypeNode, context: Context): string {
  const parameters = parametersOf(node, { ...context, direction: "out" });
  const returns = returnsOf(node.type, { ...context, direction: "in" });
  return functionOf(parameters, returns.every((type) => type === "any") ? ["...any"] : returns);
}

export function functionOf(parameters: readonly Parameter[], returns: readonly string[]): string {
  const list = parameters.map(({ name, type }) => (name === undefined ? `...${type}` : `${name}: ${type}`));
  return `(${list.join(", ")}) -> ${packOf(returns)}`;
}

export function parametersOf(node: ts.SignatureDeclarationBase, context: Context): Parameter[] {
  const parameters = node.parameters.filter((parameter) => parameter.name.getText() !== "this");
  const inner = { ...context, isVariadic: false };
  return parameters.map((parameter) => {
    if (parameter.dotDotDotToken !== undefined) return { name: undefined, type: elementOf(parameter.type, inner) };
    if (context.isVariadic && parameter === parameters.at(-1)) return { name: undefined, type: "any" };
    const name = parameterName(parameter.name.getText());
    return { name, type: typeOf(parameter.type, inner, parameter.questionToken !== undefined) };
  });
}

function elementOf(node: ts.TypeNode | undefined, context: Context): string {
  if (node === undefined || argumentOf(node, "Parameters") !== undefined) return "any";
  const element = argumentOf(node, "Array") ?? argumentOf(node, "ReadonlyArray");
  if (element === undefined) throw unsupported(node);
  return typeOf(element, context);
}

export function returnsOf(node: ts.TypeNode | undefined, context: Context): string[] {
  if (node === undefined || node.kind === ts.SyntaxKind.VoidKeyword) return [];
  if (argumentOf(node, "ReturnType") !== undefined) return ["...any"];
  const tuple = argumentOf(node, "LuaTuple");
  if (tuple === undefined) return [typeOf(node, context)];
  if (!ts.isTupleTypeNode(tuple)) return [`...${elementOf(tuple, context)}`];
  return tuple.elements.map((element) => {
    if (ts.isNamedTupleMember(element)) return typeOf(element.type, context, element.questionToken !== undefined);
    return ts.isOptionalTypeNode(element) ? typeOf(element.type, context, true) : typeOf(element, context);
  });
}

function argumentOf(node: ts.TypeNode, generic: string): ts.TypeNode | undefined {
  return ts.isTypeReferenceNode(node) && node.typeName.getText() === generic ? node.typeArguments?.[0] : undefined;
}

/** A plain table's fields. Its indexer is under a key in brackets. */
type Fields = ReadonlyMap<string, string>;

/** Plain tables are written out where they are used, since Roblox gives scripts no names for them. */
function recordOf(node: ts.TypeNode, context: Context): Fields | undefined {
  if (ts.isTypeLiteralNode(node)) return fieldsOf(node.members, context);
  if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node)) {
    const parts = node.types.map((member) => recordOf(member, context));
    if (!parts.every((part) => part !== undefined)) return undefined;
    if (ts.isIntersectionTypeNode(node)) return new Map(parts.flatMap((part) => [...part]));
    return context.direction === "out" ? commonFields(parts) : undefined;
  }
  if (!ts.isTypeReferenceNode(node)) return undefined;
  const name = node.typeName.getText();
  if (NAMED_TYPES.has(name) || name === "RBXScriptSignal" || isEngineObject(context.typings, name)) return undefined;
  if (context.typings.interfaces.has(name)) return fieldsOf(inheritedMembers(context.typings, name), context);
  const alias = context.typings.aliases.get(name);
  return alias === undefined ? undefined : recordOf(alias.type, context);
}

function inheritedMembers(typings: Typings, name: string | undefined): ts.TypeElement[] {
  return name === undefined ? [] : [...inheritedMembers(typings, parentOf(typings, name)), ...membersOf(typings, name)];
}

function fieldsOf(members: readonly ts.TypeElement[], context: Context): Fields {
  return new Map(
    members.map((member) => {
      if (ts.isIndexSignatureDeclaration(member)) {
        return [`[${typeOf(member.parameters[0]?.type, context)}]`, typeOf(member.type, context)];
      }
      const name = nameOf(member);
      if (name === undefined || !ts.isPropertySignature(member)) throw unsupported(member);
      const type = typeOf(member.type, context, member.questionToken !== undefined);
      // Whether a result has such a field depends on the request, which the caller knows and the type does not.
      return [propertyKey(name), context.direction === "out" && type.endsWith("?") ? "any" : type];
    }),
  );
}

function commonFields(records: readonly Fields[]): Fields {
  const fields = records.flatMap((record) => [...record]);
  return new Map(fields.map(([key, type]) => [key, records.every((each) => each.get(key) === type) ? type : "any"]));
}

/** Roblox types a result as a dictionary and adds fields to it over time, so a result admits fields not listed. */
function printRecord(fields: Fields, context: Context): string {
  const entries = [...fields].map(([key, type]) => `${key}: ${type}`);
  const hasIndexer = [...fields.keys()].some((key) => /^\[[^"]/.test(key));
  if (context.direction === "out" && !hasIndexer) entries.push("[string]: any");
  return `{ ${entries.join(", ")} }`;
}
