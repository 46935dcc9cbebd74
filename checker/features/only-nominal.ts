/** What to report beside luau-lsp, which reads the comment form as plain aliases and cannot read the keyword form. */
import type { Cause, Diagnostic } from "../inference/diagnostics/diagnostic";
import type { Node } from "../syntax/ast";
import { pathTo } from "../syntax/walk";
import type { Argument, Type } from "../types/model";
import { alternativesOf, baseOf, hasNominal } from "../types/query";
import { ERASED_ASSIGNMENT, type RelationKind, REPRESENTATION } from "../types/relation/kinds";
import { overlaps } from "../types/relation/overlap";
import { isSubtype } from "../types/relation/subtype";
import { mapUnion } from "../types/union";
import type { Analysis } from "../workspace/analysis";
import type { Workspace } from "../workspace/workspace";
import { diagnosticsOf } from "./lints";
import { causedByMarks } from "./marked-errors";

/** Whether the file has our keywords, or requires one that has, so that luau-lsp cannot read it. */
export function needsEverything(workspace: Workspace, analysis: Analysis): boolean {
  if (analysis.source.hasOwnSyntax) return true;
  return workspace.scriptsRequiredBy(analysis.path).some((path) => workspace.analyze(path)?.source.hasOwnSyntax);
}

/** The type as Luau sees its top level. */
function erased(type: Type): Type {
  return mapUnion(type, (member) => (member.kind === "nominal" ? erased(baseOf(member)) : member));
}

function nodesAround({ source }: Analysis, { start, end }: Diagnostic): Node[] {
  return pathTo(source.body, Math.min(start + 1, end)).filter((node) => node.start <= start && end <= node.end);
}

/** Whether the values would fit if every nominal type were a plain alias. */
function fitsAsAliases(cause: Cause & { kind: "operands" }, kind: RelationKind): boolean {
  return cause.alternatives.some((offenders) =>
    offenders.every(({ actual, required }) => isSubtype(actual, required, kind)),
  );
}

function isOurMismatch(analysis: Analysis, diagnostic: Diagnostic): boolean {
  const { code, cause } = diagnostic;
  // Outside strict mode Luau lets nearly every mismatch pass.
  if (analysis.mode !== "strict") return true;
  const node = nodesAround(analysis, diagnostic).at(-1);
  // An operator has no cause when it fails on the representations too, or when its operand is assigned to.
  if (cause?.kind !== "operands") return code !== "nominal-operator" || node?.kind === "CompoundAssignment";
  if (fitsAsAliases(cause, REPRESENTATION)) return true;
  if (node?.kind !== "Binary" || (node.operator !== "==" && node.operator !== "~=")) return false;
  return cause.alternatives.flat().some(({ actual, required }) => overlaps(erased(actual), erased(required)));
}

function isOurCast(analysis: Analysis, diagnostic: Diagnostic): boolean {
  const cast = nodesAround(analysis, diagnostic).findLast((node) => node.kind === "Cast");
  const types = analysis.module.facts?.types;
  const [from, to] = cast ? [types?.get(cast.operand), types?.get(cast.annotation)] : [];
  if (from === undefined || to === undefined) return true;
  if (analysis.mode !== "strict" && (hasNominal(from) || hasNominal(to))) return true;
  return (
    overlaps(erased(from), erased(to)) || isSubtype(from, to, REPRESENTATION) || isSubtype(to, from, REPRESENTATION)
  );
}

function isOurDeclaration(analysis: Analysis, diagnostic: Diagnostic): boolean {
  const { start, code, related } = diagnostic;
  if (analysis.source.problems.some((problem) => problem.start === start && problem.code === code)) return true;
  const declaration = nodesAround(analysis, diagnostic).findLast(
    (node) => node.kind === "TypeAlias" || node.kind === "TypeFunction",
  );
  // A name that is declared twice points at its twin, and Luau rejects that too.
  return declaration?.nominal !== undefined && related.length === 0;
}

function mentionsNominal(argument: Argument | undefined): boolean {
  if (argument === undefined) return false;
  return argument.kind === "pack" ? argument.head.some(hasNominal) : hasNominal(argument);
}

/** Luau runs type functions too, but has no conditionals, and hands a function `R` where we hand it `N`. */
function isOurReduction(analysis: Analysis, diagnostic: Diagnostic): boolean {
  const { facts } = analysis.module;
  if (facts === undefined) return true;
  const node = nodesAround(analysis, diagnostic).findLast(({ kind }) => kind === "TypeReference" || kind === "Call");
  if (node?.kind === "Call") return node.args.some((argument) => mentionsNominal(facts.types.get(argument)));
  if (node?.kind !== "TypeReference") return false;
  const reduction = facts.reductions.get(node);
  return reduction !== undefined && (reduction.computation.tests !== undefined || reduction.args.some(mentionsNominal));
}

/** A unique type over a union is not narrowed, where the plain union would be. */
function isUnnarrowed(owner: Type): boolean {
  return alternativesOf(owner).some(
    (member) => member.kind === "nominal" && member.declaration.flavor === "unique" && baseOf(member).kind === "union",
  );
}

/**
 * Whether our additions cause the diagnostic, so that luau-lsp would not also report it. Casts and type functions are
 * judged by the analysis's facts. Where there is nothing to judge by, the diagnostic is kept.
 */
export function isOurs(analysis: Analysis, diagnostic: Diagnostic): boolean {
  const { code, cause, severity } = diagnostic;
  if (severity === "hint") return false;
  if (analysis.source.hasOwnSyntax && nodesAround(analysis, diagnostic).some(({ kind }) => kind === "ConditionalType"))
    return true;
  switch (code) {
    case "invalid-intersection":
    case "unused-ignore":
    case "unused-mark":
    case "sealed-cast":
    case "unchecked-nominal":
    case "swapped-id":
    case "invalid-configuration":
    case "unreadable-file":
    case "internal-error":
      return true;
    case "nominal-mismatch":
    case "nominal-operator":
      return isOurMismatch(analysis, diagnostic);
    case "invalid-cast":
      return isOurCast(analysis, diagnostic);
    case "invalid-declaration":
      return isOurDeclaration(analysis, diagnostic);
    case "type-function-error":
    case "type-function-print":
      return isOurReduction(analysis, diagnostic);
    case "limit-exceeded":
      // The limits are ours, and what lies past one has not been checked for nominal mistakes.
      return true;
    default:
      if (cause?.kind === "unknown-member") return isUnnarrowed(cause.owner);
      return cause?.kind === "operands" && fitsAsAliases(cause, ERASED_ASSIGNMENT);
  }
}

/** The analysis with only the diagnostics that are ours. Telling takes facts, which a closed file is checked without. */
export function withOursAlone(workspace: Workspace, found: Analysis): Analysis {
  const analysis = workspace.analyze(found.path, { keepFacts: true }) ?? found;
  const all = diagnosticsOf(analysis);
  const others = new Set(all.filter((diagnostic) => !isOurs(analysis, diagnostic)));
  for (const diagnostic of causedByMarks(workspace, analysis, [...others])) others.delete(diagnostic);
  return { ...analysis, diagnostics: all.filter((diagnostic) => !others.has(diagnostic)) };
}

/** The analysis with only the diagnostics that another Luau checker would not give. */
export function onlyNominal(workspace: Workspace, found: Analysis): Analysis {
  return found.diagnostics.length === 0 || needsEverything(workspace, found) ? found : withOursAlone(workspace, found);
}
