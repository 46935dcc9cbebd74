/** What follows `.` and `:`. */
import type { Member } from "../../syntax/ast";
import * as make from "../../types/create";
import { findIndexer, findProperty, propertyNames } from "../../types/lookup";
import type { FunctionType, Property, Type } from "../../types/model";
import { printKey } from "../../types/print";
import { alternativesOf, isDynamic, isOfPrimitive, isTypeVariable, valueAt } from "../../types/query";
import { overlaps } from "../../types/relation/overlap";
import { explainMember } from "../documentation/explain";
import { ownerName } from "../documentation/values";
import { receiverOf } from "../guesses/receivers";
import { isIdentifier } from "../imports/local-names";
import { isDeprecated } from "../lints/deprecated";
import { callablesIn } from "../signature-help/callees";
import { type Cursor, typeBefore } from "./cursor";
import { RANK, type Suggestion, type SuggestionKind } from "./suggestion";

/** The named members, and the keys of an indexer that lists them. Names are byte strings. */
export function membersIn(type: Type): [name: string, property: Property][] {
  const keys = alternativesOf(findIndexer(type)?.key ?? make.neverType).flatMap((key) =>
    key.kind === "singleton" && typeof key.value === "string" ? key.value : [],
  );
  return [...new Set([...propertyNames(type), ...keys])].flatMap((name) => {
    const property = findProperty(type, name);
    return property ? [[name, property] satisfies [string, Property]] : [];
  });
}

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

/** `isMisfit` is for a method after `.`, or a doubtful one after `:`. */
function rankOf(receiver: Type, name: string, type: Type, isMisfit: boolean): number {
  if (name.startsWith("__")) return RANK.unlikely;
  if (isMisfit) return RANK.far;
  const isChild = type.kind === "extern" && type.node !== undefined;
  const isInherited = receiver.kind === "extern" && !isChild && !isOwn(receiver, name);
  return name.startsWith("_") || isInherited ? RANK.usual : RANK.near;
}

function suggest(cursor: Cursor, node: Member, receiver: Type, name: string, property: Property): Suggestion[] {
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
  const suggestion: Suggestion = {
    label: name,
    kind: isItem ? "enum-item" : suggestionKindOf(type, isMethod),
    rank: deprecated ? RANK.unlikely : rankOf(receiver, name, type, isMisfit),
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
  return membersIn(receiver).flatMap(([name, property]) =>
    isEcho(name, property) ? [] : suggest(cursor, node, receiver, name, property),
  );
}
