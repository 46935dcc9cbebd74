/** The functions that are given the name of an instance's property, and fail on any other name. */
import type { Span } from "../../syntax/ast";
import { nameOfEntry, withoutGroups } from "../../syntax/queries";
import { findNamed, propertyNames } from "../../types/lookup";
import type { ExternType, Type } from "../../types/model";
import { alternativesOf, baseOf, partsOf } from "../../types/query";
import { withoutNil } from "../../types/union";
import type { Intrinsic } from "../calls/intrinsics";
import type { Checker } from "../checker";
import * as messages from "../diagnostics/engine-messages";
import type { Message } from "../diagnostics/messages";
import { isSignal, subclassesWith } from "./engine";
import { possibleClass } from "./members";

function isProperty(owner: ExternType, name: string): boolean {
  const { read, write } = findNamed(owner, name) ?? {};
  const type = read ?? write;
  return type !== undefined && !isSignal(type) && !partsOf(type).some(({ kind }) => kind === "function");
}

function requireProperty(cx: Checker, object: Type | undefined, name: string, span: Span, isCertain = true): void {
  const members = object ? alternativesOf(withoutNil(object)).map(baseOf) : [];
  const classes = members.flatMap((member) => (member.kind === "extern" ? [possibleClass(cx, member)] : []));
  const [first] = classes;
  if (first === undefined || classes.length < members.length) return;
  const owners = classes.flatMap((each) => subclassesWith(cx.input.environment, each, name));
  if (owners.some((owner) => isProperty(owner, name))) return;
  const candidates = [...propertyNames(first)].filter((each) => isProperty(first, each));
  const wording = (): Message => ({
    ...messages.noMember(first, name, "property", candidates),
    severity: isCertain ? undefined : "warning",
  });
  cx.report(span, wording, { kind: "misspelt", name: span, candidates });
}

/** `instance:GetPropertyChangedSignal("Name")` and its kin. */
export const checkPropertyName: Intrinsic = ({ cx, args }, standard) => {
  const results = standard();
  const [written, type] = [args.expressions[1], args.types[1]];
  if (written !== undefined && type?.kind === "singleton" && typeof type.value === "string")
    requireProperty(cx, args.types[0], type.value, withoutGroups(written));
  return results;
};

/** `TweenService:Create(instance, info, { Name = goal })`. */
export const checkTweenGoals: Intrinsic = ({ cx, args }, standard) => {
  const results = standard();
  const [goals, root] = [args.expressions[3], cx.externNamed("Instance")];
  for (const entry of goals?.kind === "Table" ? goals.entries : []) {
    const name = nameOfEntry(entry);
    if (name === undefined || root === undefined) continue;
    // Code that tweens several classes alike often annotates only one of them.
    const isNowhere = subclassesWith(cx.input.environment, root, name).length === 0;
    requireProperty(cx, args.types[1], name, entry.key ?? entry, isNowhere);
  }
  return results;
};
