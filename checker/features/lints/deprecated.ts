/** Uses of functions and properties that are marked `@deprecated`. */
import type { Call, Identifier, Member, Name, SourceFile, Span } from "../../syntax/ast";
import { calledGlobal } from "../../syntax/nodes";
import { pathTo } from "../../syntax/walk";
import { numberType } from "../../types/create";
import { findNamed } from "../../types/lookup";
import type { Property, Type } from "../../types/model";
import { isOfPrimitive, partsOf } from "../../types/query";
import type { Analysis } from "../../workspace/analysis";
import { changeTo } from "../edits";
import { localNamed } from "../locals";
import type { Fix } from "../results";
import { DEPRECATED_GLOBAL, hint, type Lint } from "./catalogue";
import type { Reference, Survey } from "./survey";

export function isDeprecated(type: Type | undefined): boolean {
  return type !== undefined && partsOf(type).every((part) => part.kind === "function" && part.isDeprecated);
}

function isCurrent(property: Property | undefined): boolean {
  return property !== undefined && property.isDeprecated !== true && !isDeprecated(property.read);
}

/** Roblox keeps the old spelling of a member, such as `clone`, beside the one with a capital. */
function capitalized(owner: Type, name: Identifier): Fix[] {
  const text = name.text.charAt(0).toUpperCase() + name.text.slice(1);
  return isCurrent(findNamed(owner, text)) ? [changeTo(name, text)] : [];
}

/** The `task` library has a successor, of the same name, for each global that scheduled a thread. */
function inTaskLibrary(analysis: Analysis, name: Name): Fix[] {
  const library = localNamed(analysis, "task", name.start) ? undefined : analysis.environment.global("task");
  const text = `task.${name.name}`;
  return library && isCurrent(findNamed(library, name.name)) ? [changeTo(name, text)] : [];
}

/** Whether the span is in the body of the function that is declared at `declaration`. */
function isInside({ body }: SourceFile, declaration: Span, { start }: Span): boolean {
  return pathTo(body, start).some((node) => {
    if (node.kind !== "LocalFunction" && node.kind !== "FunctionStatement") return false;
    return node.start <= declaration.start && declaration.start < node.func.body.start;
  });
}

function use({ path, source }: Analysis, span: Name | Identifier, type: Type | undefined, fixes?: () => Fix[]): Lint[] {
  const location = type?.kind === "function" ? type.location : undefined;
  // A function may call itself.
  if (location?.path === path && isInside(source, location, span)) return [];
  const related = location && !location.path.startsWith("@") ? [{ location, message: "It is declared here." }] : [];
  return [hint(span, "deprecated", `'${span.kind === "Name" ? span.name : span.text}' is deprecated.`, fixes, related)];
}

function nameUses({ analysis }: Survey, references: readonly Reference[]): Lint[] {
  return references.flatMap(({ name, role }) => {
    const type = role === "write" ? undefined : analysis.module.facts?.types.get(name);
    if (!isDeprecated(type)) return [];
    if (name.local) return use(analysis, name, type);
    return use(analysis, name, type, () => inTaskLibrary(analysis, name)).map((lint) => ({
      ...lint,
      luauNames: [...lint.luauNames, DEPRECATED_GLOBAL],
    }));
  });
}

function memberUse({ analysis, targets }: Survey, node: Member): Lint[] {
  const types = analysis.module.facts?.types;
  const owner = types?.get(node.object);
  const property = owner && findNamed(owner, node.name.text);
  const writer = targets.get(node);
  // Defining a deprecated function does not use it, but assigning to a deprecated property does.
  const type = writer ? undefined : (types?.get(node) ?? property?.read);
  if (!isDeprecated(type) && (property?.isDeprecated !== true || writer?.kind === "FunctionStatement")) return [];
  return use(analysis, node.name, type, () => (owner ? capitalized(owner, node.name) : []));
}

/** Test frameworks have no other way to give a function its globals, so only the use on a stack level is marked. */
function stackLevelUse({ analysis }: Survey, call: Call): Lint[] {
  const [name, level] = [calledGlobal(call), call.args[0]];
  if ((name !== "getfenv" && name !== "setfenv") || level === undefined) return [];
  const type = level.kind === "Number" ? numberType : analysis.module.facts?.types.get(level);
  const isLevel = type !== undefined && isOfPrimitive(type, numberType);
  return isLevel ? [hint(call.callee, "deprecated", `'${name}' with a stack level is deprecated.`)] : [];
}

export function deprecatedUses(survey: Survey): Lint[] {
  return [
    ...survey.declarations.flatMap(({ references }) => nameUses(survey, references)),
    ...[...survey.globals.values()].flatMap((references) => nameUses(survey, references)),
    ...survey.all("Member").flatMap((node) => memberUse(survey, node)),
    ...survey.all("Call").flatMap((call) => stackLevelUse(survey, call)),
  ];
}
