/**
 * An unannotated `self` is an inference variable that knows its class. A member that the class has gets its type from
 * there. Any other is inferred from its uses, as the field of an unannotated parameter is, and is never missing.
 */
import type { Expression, FunctionLiteral, Local, Node, Span } from "../../syntax/ast";
import { nameOfEntry } from "../../syntax/queries";
import { forEachChild } from "../../syntax/walk";
import * as make from "../../types/create";
import { apparentType, presume } from "../../types/dynamic";
import { findNamed, holdsPlaceholder, rawField } from "../../types/lookup";
import type { FunctionType, InferenceVariable, Type } from "../../types/model";
import { ownTableOf } from "../../types/query";
import { runtimeKindOf } from "../../types/runtime-kind";
import { withoutNil } from "../../types/union";
import type { Checker } from "../checker";
import { followValue } from "../mix-ups";
import type { Written } from "../statements/writes";
import { checkConstructors, classOf } from "./classes";
import { assignField, isFirstValue, isUninformative } from "./fields";

/** The table that a function is a method of. Its type is asked for late, since a table may yet be given a base class. */
export interface Holder {
  readonly expression: Expression;
  type(): Type;
}

export function selfParameterOf(literal: FunctionLiteral): Local | undefined {
  const first = literal.self ?? literal.parameters[0];
  return first?.name === "self" && first.annotation === undefined ? first : undefined;
}

export function holderFor(cx: Checker, expression: Expression, type: Type): Holder {
  const local = expression.kind === "Name" ? expression.local : undefined;
  const isFixed = local !== undefined && local.annotation === undefined && cx.factsOfLocal(local).lastWrite < 0;
  classOf(type, expression);
  return { expression, type: () => (isFixed ? (cx.localTypes[local.index] ?? type) : type) };
}

/** Runs before a method is checked. */
export function prepareClass(cx: Checker, holder: Holder): void {
  const owner = classOf(holder.type(), holder.expression);
  if (owner !== undefined) checkConstructors(cx, holder.type(), owner);
}

function objectsOf(holder: Type): Type {
  const table = ownTableOf(holder);
  if (table?.class?.hasInstances !== true) return holder;
  const isOwnIndex = ownTableOf(apparentType(rawField(holder, "__index") ?? make.nilType)) === table;
  const index = new Map([["__index", make.property(holder, holder)]]);
  const metatable = isOwnIndex ? holder : make.tableType(make.members(index), "inferred", make.NO_VARIABLES);
  return make.metatableType(make.tableType(make.members(), "inferred", make.NO_VARIABLES), metatable);
}

export function bindSelf(cx: Checker, { inference }: InferenceVariable, holder: Holder): void {
  const type = holder.type();
  const objects = objectsOf(withoutNil(apparentType(type)));
  if (runtimeKindOf(objects) !== "table") return;
  const owner = classOf(type, holder.expression);
  inference.self = objects;
  if (owner !== undefined) cx.classes.ofSelf.set(inference, owner);
}

/** A subclass replaces a method that does nothing or only fails, and may then take and give more. */
function isAbstract(method: FunctionType): boolean {
  const { returns, parameters } = make.signatureOf(method);
  const usesNothing = parameters.head.every(({ kind }) => kind === "unknown") && returns.head.length === 0;
  return returns.head[0]?.kind === "never" || (usesNothing && returns.tail === undefined);
}

/** The type of a member that the class is known to have. */
export function readOfSelf({ inference }: InferenceVariable, name: string, isPresumed: boolean): Type | undefined {
  const found = inference.self && findNamed(inference.self, name);
  const type = found?.read;
  if (found === undefined || type === undefined || isUninformative(type)) return undefined;
  inference.hasMembers ||= !isPresumed && !inference.isPresumed;
  if (isPresumed || holdsPlaceholder(found)) return presume(type);
  if (type.kind === "function") return isAbstract(type) ? presume(type) : type;
  return isFirstValue(type) ? presume(type) : type;
}

/** Whether it is a field of `self` that nothing has given a value so far, as in `self.list = self.list or {}`. */
export function isUnsetField(cx: Checker, read: Expression): boolean {
  if (read.kind !== "Member" || read.object.kind !== "Name" || read.object.local === undefined) return false;
  const object = apparentType(cx.localTypes[read.object.local.index] ?? make.neverType);
  if (object.kind !== "variable" || object.inference.self === undefined) return false;
  const found = findNamed(object.inference.self, read.name.text);
  return found === undefined || holdsPlaceholder(found);
}

/** A field that has its type from a constructor keeps it. Any other takes on the types that methods assign. */
export function writeToSelf(cx: Checker, variable: InferenceVariable, name: string, at: Span, value: Written): void {
  const { self } = variable.inference;
  const owner = cx.classes.ofSelf.get(variable.inference);
  const known = self && findNamed(self, name);
  const isFixed =
    known?.read !== undefined &&
    !holdsPlaceholder(known) &&
    (known !== owner?.fields.get(name) || cx.classes.constructed.has(known));
  if (isFixed && known.read !== undefined) followValue(cx, value, value.type, known.read);
  else if (owner !== undefined) assignField(cx, owner, name, value.type, cx.locate(at), false);
  if (name === "__index" && apparentType(value.type) === variable) indexesItself(self);
}

/** `self.__index = self` in `function Class:new()` makes the class its own `__index`. */
function indexesItself(self: Type | undefined): void {
  const holder =
    self?.kind === "metatable" && ownTableOf(self)?.class === undefined ? rawField(self.metatable, "__index") : self;
  const table = holder && ownTableOf(holder);
  const properties = table?.state === "open" ? make.membersOf(table).properties : undefined;
  if (properties?.has("__index") === false) properties.set("__index", make.property(holder, holder));
}

/** A method that the class is known to have takes its objects, whatever it goes on to ask of them. */
export function asReceiver(receiver: Type, method: Type): Type {
  return receiver.kind === "variable" && receiver.inference.self !== undefined && method.kind === "function"
    ? presume(receiver)
    : receiver;
}

/** A class often keeps fields out of its declared type. */
export function isPrivateField(cx: Checker, object: Expression, name: string): boolean {
  if (object.kind !== "Name" || object.name !== "self" || object.local === undefined) return false;
  const { owner } = cx.factsOfLocal(object.local);
  if (owner === undefined || selfParameterOf(owner) !== object.local || !cx.tolerates("privateField")) return false;
  if (cx.assignedNames === undefined) {
    const names = new Set<string>();
    const visit = (node: Node): void => {
      if (node.kind === "TableEntry") names.add(nameOfEntry(node) ?? "");
      const targets =
        node.kind === "Assignment" ? node.targets : node.kind === "FunctionStatement" ? [node.target] : [];
      for (const target of targets) if (target.kind === "Member") names.add(target.name.text);
      forEachChild(node, visit);
    };
    visit(cx.input.source.body);
    cx.assignedNames = names;
  }
  return cx.assignedNames.has(name);
}
