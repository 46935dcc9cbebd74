/** Applies a project's `severity` and `baseline` to what the checker has found. */
import type { Diagnostic } from "../inference/diagnostics/diagnostic";
import type { Analysis } from "../workspace/analysis";
import { entriesFor } from "../workspace/policy";
import type { Workspace } from "../workspace/workspace";
import { compare, type Comparison } from "./baseline";
import { lintsOf } from "./lints";
import { LINTS } from "./lints/catalogue";

/** A diagnostic that the baseline holds, as an editor shows it. */
export interface Faded extends Diagnostic {
  readonly isFaded: true;
}

function byStart(left: Diagnostic, right: Diagnostic): number {
  return left.start - right.start;
}

export function withSeverities(workspace: Workspace, path: string, found: readonly Diagnostic[]): Diagnostic[] {
  const { levels } = workspace.policyFor(path);
  return found.flatMap((diagnostic) => {
    const level = levels.get(diagnostic.code);
    return level === "off" ? [] : level === undefined ? diagnostic : { ...diagnostic, severity: level };
  });
}

/** A lint that is set to `error` or `warning` is reported wherever errors are, and not only in an open file. */
export function withRaisedLints(workspace: Workspace, path: string, found: readonly Diagnostic[]): Diagnostic[] {
  const { levels } = workspace.policyFor(path);
  const raised = new Set([...levels].flatMap(([code, level]) => (level !== "off" && LINTS.has(code) ? code : [])));
  const analysis = raised.size > 0 ? workspace.analyze(path, { keepFacts: true }) : undefined;
  if (!analysis) return [...found];
  return [...found, ...lintsOf(analysis).filter(({ code }) => raised.has(code))].sort(byStart);
}

/** The lints that `severity` says nothing of. */
export function plainLints(workspace: Workspace, analysis: Analysis): Diagnostic[] {
  const { levels } = workspace.policyFor(analysis.path);
  return lintsOf(analysis).filter(({ code }) => !levels.has(code));
}

function compareWithProject(workspace: Workspace, analysis: Analysis, found: readonly Diagnostic[]): Comparison {
  const { baseline } = workspace.policyFor(analysis.path);
  const entries = typeof baseline === "object" ? entriesFor(baseline, analysis.path) : [];
  return compare(analysis, withSeverities(workspace, analysis.path, found), entries);
}

function faded(diagnostic: Diagnostic): Faded {
  return { ...diagnostic, severity: "hint", message: `${diagnostic.message} (In the baseline.)`, isFaded: true };
}

/** With their severities, and those of the baseline faded. */
export function asShown(workspace: Workspace, analysis: Analysis, found: readonly Diagnostic[]): readonly Diagnostic[] {
  const { known, fresh } = compareWithProject(workspace, analysis, found);
  return known.length === 0 ? fresh : [...fresh, ...known.map(faded)].sort(byStart);
}

/** The analysis without the diagnostics that are off or in the baseline, which a fix in bulk leaves alone. */
export function withoutTolerated(workspace: Workspace, analysis: Analysis): Analysis {
  const { fresh } = compareWithProject(workspace, analysis, analysis.diagnostics);
  return fresh.length === analysis.diagnostics.length ? analysis : { ...analysis, diagnostics: fresh };
}
