/** What follows `.` and `:`. */
import type { Member } from "../../syntax/ast";
import * as make from "../../types/create";
import type { FunctionType, Property, Type } from "../../types/model";
import { printKey } from "../../types/print";
import { isDynamic, isOfPrimitive, isTypeVariable, valueAt } from "../../types/query";
import { overlaps } from "../../types/relation/overlap";
import { explainMember } from "../documentation/explain";
import { ownerName } from "../documentation/values";
import { receiverOf } from "../guesses/receivers";
import { isIdentifier } from "../imports/local-names";
import { isDeprecated } from "../lints/deprecated";
import { callablesIn } from "../signature-help/callees";
import { callSnippetOf, wantsCall } from "./calls";
import { commonness } from "./common-names";
import { type Cursor, typeBefore } from "./cursor";
import { expectedAt, givesExpected } from "./expected";
import { membersIn } from "./members-in";
import { RANK, type Suggestion, type SuggestionKind } from "./suggestion";

/** Whether the function is meant to be called on the receiver with `:`. */
function methodOf(receiver: Type, func: FunctionType): "yes" | "maybe" | "no" {
  const { parameters, names } = make.signatureOf(func);
  const first = valueAt(parameters, 0);
  if (names[0] === "self") return "yes";
  if (first === undefined || !overlaps(receiver, first)) return "no";
  return isDynamic(first) || first.kind === "unknown" || isTypeVariable(first) ? "maybe" : "yes";
}

function suggestionKindOf(type: Type, isMethod: boolean): SuggestionKind {
  if (callablesIn(type).length > 0) return isMethod ? "method" : "function";
  if (type.kind !== "extern") return "field";
  return type.parent?.name === "Enum" ? "enum" : type.node?.className === "ModuleScript" ? "module" : "field";
}

/** The access that is being typed. */
interface Access {
  readonly cursor: Cursor;
  readonly node: Member;
  readonly receiver: Type;
  readonly expected: Type | undefined;
  readonly wantsCall: boolean;
}

/** `isMisfit` is for a method after `.`, or a doubtful one after `:`. */
function rankOf(
  { receiver, expected }: Access,
  name: string,
  type: Type,
  isMisfit: boolean,
  isCommon: boolean,
): number {
  if (name.startsWith("__")) return RANK.unlikely;
  if (isMisfit) return RANK.far;
  if (givesExpected(type, expected)) return RANK.expected;
  const isInherited = receiver.kind === "extern" && !isChild(type) && !isCommon && !isOwn(receiver, name);
  return name.startsWith("_") || isInherited ? RANK.usual : RANK.near;
}

function isChild(type: Type): boolean {
  return type.kind === "extern" && type.node !== undefined;
}

/** An instance's known children come first, then what real code uses most. A user's members stay as they are written. */
function orderOf({ node, receiver }: Access, name: string, type: Type, { location }: Property): number | undefined {
  if (receiver.kind === "extern" && receiver.node?.children.has(name) && isChild(type)) return -1;
  return location?.path.startsWith("@") ? commonness(node.isMethod ? "method" : "member", name) : undefined;
}

function suggest(access: Access, name: string, property: Property): Suggestion[] {
  const { cursor, node, receiver } = access;
  const type = property.read ?? property.write ?? make.anyType;
  const verdicts = callablesIn(receiverOf(type)).map((func) => methodOf(receiver, func));
  const isMethod = verdicts.includes("yes");
  const isCallable = isMethod || verdicts.includes("maybe") || isDynamic(type);
  const isHidden = name.startsWith("__") && receiver.kind === "extern";
  if (isHidden || (node.isMethod && !(isCallable && isIdentifier(name)))) return [];
  const deprecated = isDeprecated(type) || property.isDeprecated === true;
  const isMisfit = node.isMethod ? !isMethod : isMethod && callablesIn(type).some(namesSelf);
  const owner = ownerName(node.object, receiver) + (node.isMethod ? ":" : ".");
  const isItem = receiver.kind === "extern" && receiver.parent?.name === "Enum" && type.kind === "extern";
  const order = orderOf(access, name, type, property);
  const suggestion: Suggestion = {
    label: name,
    kind: isItem ? "enum-item" : suggestionKindOf(type, isMethod),
    rank: deprecated ? RANK.unlikely : rankOf(access, name, type, isMisfit, order !== undefined),
    order,
    call: access.wantsCall ? callSnippetOf(type, node.isMethod) : undefined,
    declaredAt: [property.location, type.kind === "function" && !type.alias ? type.location : undefined],
    isDeprecated: deprecated,
    explain: () => explainMember(owner, name, type, property),
  };
  if (isIdentifier(name)) return [suggestion];
  const text = printKey(name);
  const start = cursor.previous?.start ?? node.object.end;
  return [{ ...suggestion, label: text, edit: { start, end: cursor.word.end, text } }];
}

function namesSelf(func: FunctionType): boolean {
  return make.signatureOf(func).names[0] === "self";
}

/** Whether the class declares the member itself, rather than inheriting it. */
function isOwn(type: Type & { kind: "extern" }, name: string): boolean {
  return make.membersOf((type.node && type.parent) ?? type).properties.has(name);
}

export function memberSuggestions(cursor: Cursor, node: Member): Suggestion[] {
  const { analysis, word } = cursor;
  const receiver = receiverOf(typeBefore(cursor, node.object));
  if (!node.isMethod && isOfPrimitive(receiver, make.stringType)) return [];
  // The half-typed name may itself have been taken for a field that is read or set.
  const isEcho = (name: string, { location, demand }: Property): boolean =>
    location ? location.path === analysis.path && location.start === word.start : !!demand && name === node.name.text;
  const expected = expectedAt(cursor, cursor.nodes.indexOf(node));
  // A method is of no use uncalled.
  const access = {
    cursor,
    node,
    receiver,
    expected,
    wantsCall: wantsCall(cursor, node.isMethod ? undefined : expected),
  };
  return membersIn(receiver).flatMap(([name, property]) =>
    isEcho(name, property) ? [] : suggest(access, name, property),
  );
}
