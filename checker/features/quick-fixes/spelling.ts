/** Corrections for a misspelt name, type or field. */
import type { TypeScope } from "../../inference/annotations/scope";
import type { Diagnostic } from "../../inference/diagnostics/diagnostic";
import type { Span, TypeReference } from "../../syntax/ast";
import { pathTo } from "../../syntax/walk";
import { propertyNames } from "../../types/lookup";
import { withoutNil } from "../../types/union";
import type { Analysis } from "../../workspace/analysis";
import { typeNamesOf } from "../casts/type-names";
import { changeTo } from "../edits";
import { isIdentifier } from "../imports/local-names";
import { visibleLocals } from "../locals";
import type { Fix } from "../results";
import { similarNames } from "./similar";
import { unknownReference } from "./type-reference";

function corrections({ source }: Analysis, span: Span, candidates: Iterable<string>): Fix[] {
  return correctionsIn(source.text, span, candidates);
}

function correctionsIn(text: string, span: Span, candidates: Iterable<string>): Fix[] {
  const written = text.slice(span.start, span.end);
  const names = isIdentifier(written) ? similarNames(written, [...candidates].filter(isIdentifier)) : [];
  return names.map((name) => changeTo(span, name));
}

function valueFixes(analysis: Analysis, span: Span, scope: TypeScope): Fix[] {
  const { environment, bindings, context, source } = analysis;
  const visible = [...visibleLocals(analysis, span.start).values()].reverse();
  if (scope.inTypeFunction) {
    // A type function cannot see the locals around it.
    const wall = pathTo(source.body, span.start).findLast(({ kind }) => kind === "TypeFunction")?.start ?? 0;
    const own = visible.filter(({ start }) => start >= wall).map(({ name }) => name);
    return corrections(analysis, span, [...own, ...(environment.inTypeFunctions?.globalNames() ?? [])]);
  }
  return corrections(analysis, span, [
    ...visible.map(({ name }) => name),
    ...bindings.assignedGlobals.keys(),
    ...context.configuration.globals,
    ...environment.globalNames(),
  ]);
}

function typeNameFixes(analysis: Analysis, { name }: TypeReference, scope: TypeScope): Fix[] {
  const own = typeNamesOf(analysis).at(scope, name.start).all();
  const qualified = own.filter((text) => text.endsWith(`.${name.text}`));
  if (qualified.length > 0) return qualified.map((text) => changeTo(name, text));
  const environment = scope.inTypeFunction ? analysis.environment.inTypeFunctions : analysis.environment;
  return corrections(analysis, name, [...own, ...(environment?.typeNames() ?? [])]);
}

function prefixedNameFixes(analysis: Analysis, { prefix, name }: TypeReference): Fix[] {
  const { imports } = analysis.module;
  if (prefix === undefined) return [];
  const exports = prefix.local && imports.get(prefix.local);
  if (exports !== undefined) return corrections(analysis, name, exports.types.keys());
  const modules = [...visibleLocals(analysis, prefix.start)].filter(([, local]) =>
    imports.get(local)?.types.has(name.text),
  );
  return corrections(
    analysis,
    prefix,
    modules.map(([text]) => text),
  );
}

/** The span may be that of a string, whose quotes stay. */
export function nameFixes(text: string, { start, end }: Span, candidates: Iterable<string>): Fix[] {
  const isQuoted = /["']/.test(text.charAt(start));
  // An unquoted key in brackets is a variable, whose own name is not at fault.
  if (!isQuoted && /\[\s*$/.test(text.slice(Math.max(0, start - 80), start))) return [];
  const span = isQuoted ? { start: start + 1, end: end - 1 } : { start, end };
  return correctionsIn(text, span, candidates);
}

export function spellingFixes(analysis: Analysis, diagnostic: Diagnostic): Fix[] {
  const { cause } = diagnostic;
  const reference = unknownReference(analysis, diagnostic);
  if (cause?.kind === "unknown-member")
    return nameFixes(analysis.source.text, cause.name, propertyNames(withoutNil(cause.owner)));
  if (reference?.prefix !== undefined) return prefixedNameFixes(analysis, reference);
  if (cause?.kind !== "unknown-name") return [];
  return reference ? typeNameFixes(analysis, reference, cause.scope) : valueFixes(analysis, diagnostic, cause.scope);
}
