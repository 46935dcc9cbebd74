/** Reads and writes of the engine's objects that their declarations alone do not settle. */
import type { Index, Member } from "../../syntax/ast";
import { keyOfAccess } from "../../syntax/queries";
import { ancestorsOf } from "../../syntax/walk";
import * as make from "../../types/create";
import { ANY } from "../../types/dynamic";
import { findNamed, findProperty, propertyNames } from "../../types/lookup";
import type { ExternType, Type } from "../../types/model";
import { alternativesOf } from "../../types/query";
import { runtimeKindOf } from "../../types/runtime-kind";
import type { Checker } from "../checker";
import type { Message } from "../diagnostics/messages";
import * as messages from "../diagnostics/engine-messages";
import { isCertainlyClosed, restsOnInference } from "../expressions/certainty";
import { allowsUnknownChildren, isInstance, playerContainer } from "../instances";
import { isEvidentlyChild } from "./children";
import { classOf, isSignal, subclassesWith } from "./engine";
import { nearlyNamed } from "./near-miss";
import { asRunning, mayBeReplaced } from "./places";
import { isChildless } from "./services";
import { noteAccess } from "./swapped-ids";

type Access = Member | Index;

/** They are not in the signal's declaration, since a user's own signal would then need them to pass as one. */
const OLD_SIGNAL_METHODS: ReadonlyMap<string, string> = new Map([
  ["connect", "Connect"],
  ["wait", "Wait"],
]);

function oldSignalMethod(object: Type, name: string): Type | undefined {
  const current = OLD_SIGNAL_METHODS.get(name);
  const method = current && alternativesOf(object).every(isSignal) ? findNamed(object, current)?.read : undefined;
  if (method?.kind !== "function") return method;
  const old = make.functionType(make.signatureOf(method), method.variables, method.location);
  old.isDeprecated = true;
  return old;
}

/** The classes that the object is known to be of, if it is an instance and none of them has the name. */
function classesLacking(cx: Checker, object: Type, name: string): ExternType[] | undefined {
  const members = alternativesOf(object);
  const lacking = members.filter((member) => isInstance(cx, member)).filter((member) => !findProperty(member, name));
  if (lacking.length === 0 || lacking.length < members.length) return undefined;
  return lacking.map((member) => possibleClass(cx, member));
}

/** The narrowest class that an instance is sure to be of. */
export function possibleClass(cx: Checker, instance: ExternType): ExternType {
  const { script } = cx.input;
  // The tree does not say whether the script is disabled, and so waits to be cloned into something else.
  const isOwnParent = instance.node !== undefined && script !== undefined && instance.node === asRunning(script).parent;
  return (isOwnParent || mayBeReplaced(instance) ? cx.externNamed("Instance") : undefined) ?? classOf(instance);
}

function inSubclass(cx: Checker, classes: readonly ExternType[], name: string): boolean {
  return classes.some((each) => subclassesWith(cx.input.environment, each, name).length > 0);
}

/** The engine has long let a property be read with its first letter in lower case. */
function mayBeLowerCased(owner: ExternType, name: string): boolean {
  return findNamed(owner, name.charAt(0).toUpperCase() + name.slice(1)) !== undefined;
}

function report(cx: Checker, node: Access, candidates: readonly string[], wording: () => Message): void {
  cx.report(node, wording, { kind: "misspelt", name: keyOfAccess(node), candidates });
}

/** Gives the type with which to go on. */
function reportAbsent(cx: Checker, node: Access, owner: Type, name: string, sort: messages.MemberSort): Type {
  const [first = owner] = alternativesOf(owner);
  const isMethod = (each: string): boolean =>
    runtimeKindOf(findNamed(first, each)?.read ?? make.nilType) === "function";
  const names = [...propertyNames(first)].filter((each) => sort !== "method" || isMethod(each));
  const wording = (): Message => messages.noMember(owner, name, sort, names);
  if (!restsOnInference(cx, node.object)) {
    report(cx, node, names, wording);
    return make.errorType;
  }
  // Other code may have put anything in place of the instance, so only a likely slip is worth a word.
  if (first.kind === "extern" && nearlyNamed(classOf(first), name, sort === "method") !== undefined)
    report(cx, node, names, () => ({ ...wording(), severity: "warning" }));
  return ANY.doubtful;
}

/** Whether it is the `a.b` of `a.b += 1`, whose write is reported. */
function isUpdated(cx: Checker, node: Access): boolean {
  const parent = ancestorsOf(cx.input.source.body, node).at(-1);
  return parent?.kind === "CompoundAssignment" && parent.target === node;
}

function readUnknown(cx: Checker, node: Access, object: Type, name: string): Type | undefined {
  const classes = classesLacking(cx, object, name);
  const [first] = classes ?? [];
  if (classes === undefined || first === undefined) return undefined;
  const instances = alternativesOf(object).filter((member) => member.kind === "extern");
  const isMethod = node.kind === "Member" && node.isMethod;
  const hasNoChildren = instances.every((each) => !mayBeReplaced(each) && isChildless(cx.input.environment, each));
  if (isMethod || (hasNoChildren && !mayBeLowerCased(first, name))) {
    if (inSubclass(cx, classes, name)) return undefined;
    return reportAbsent(cx, node, object, name, isMethod ? "method" : "member");
  }
  const isLenient = cx.tolerates("unlistedMember") && !cx.input.strictInstances;
  if (isEvidentlyChild(cx, first, name, node)) return isLenient ? ANY.unknownChild : undefined;
  const mayBeChild =
    instances.every((each) => allowsUnknownChildren(cx, each)) ||
    (cx.tolerates("unlistedMember") && !isCertainlyClosed(cx, node, object));
  const meant = mayBeChild ? nearlyNamed(first, name) : undefined;
  if (meant === undefined || inSubclass(cx, classes, name) || isUpdated(cx, node)) return undefined;
  report(cx, node, [meant], () => messages.nearlyMember(object, name, meant));
  return ANY.unknownChild;
}

/** Undefined where the usual rules for a member apply. */
export function readOfEngine(cx: Checker, node: Access, object: Type, name: string): Type | undefined {
  if (cx.input.environment.engine === undefined) return undefined;
  noteAccess(cx, node, object, name);
  return oldSignalMethod(object, name) ?? playerContainer(cx, object, name) ?? readUnknown(cx, node, object, name);
}

/** A child cannot be assigned to, so a name that no class of the instance has is a fault. False for the usual rules. */
export function settlesWrite(cx: Checker, target: Access, object: Type, name: string): boolean {
  noteAccess(cx, target, object, name);
  const classes = cx.input.environment.engine && classesLacking(cx, object, name);
  if (classes === undefined) return false;
  if (inSubclass(cx, classes, name)) return mayBeReplaced(object);
  reportAbsent(cx, target, object, name, "property");
  return true;
}
