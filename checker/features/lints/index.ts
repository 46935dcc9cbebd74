/** Hints about code that is legal but probably not meant. They never fail a check. */
import type { Diagnostic, DiagnosticCode } from "../../inference/diagnostics/diagnostic";
import type { Expression, IgnoreDirective, Node } from "../../syntax/ast";
import { forEachChild, forEachNode } from "../../syntax/walk";
import type { Analysis } from "../../workspace/analysis";
import { isDefinitionFile } from "../../workspace/file-names";
import { ignoresAt } from "../ignores";
import { LINTS } from "./catalogue";
import { deprecatedUse, isDeprecatedProperty } from "./deprecated";
import { duplicateEntries, duplicateProperties } from "./duplicate-keys";
import { Reachability } from "./unreachable";
import { Usage } from "./unused";

export { type LintTag, tagsOf } from "./catalogue";

const known = new WeakMap<Analysis, readonly Diagnostic[]>();

function enabledCodes({ source, context }: Analysis): Set<DiagnosticCode> {
  const { lint } = context.configuration;
  const silenced = source.hotComments.map((comment) => comment.split(/[\s,]+/)).filter(([word]) => word === "nolint");
  const isOff = (name: string): boolean =>
    lint.get(name) === false || silenced.some((words) => words.length === 1 || words.includes(name));
  const isOn = (name: string): boolean => lint.get(name) ?? lint.get("*") ?? true;
  return new Set(
    [...LINTS].flatMap(([code, { luauNames }]) => (luauNames.some(isOn) && !luauNames.some(isOff) ? [code] : [])),
  );
}

function walk(analysis: Analysis): Diagnostic[] {
  const { path, source } = analysis;
  const found: Diagnostic[] = [];
  const [usage, reachability] = [new Usage(analysis), new Reachability()];
  const add = (finding: Diagnostic | undefined): unknown => finding && found.push(finding);
  /** Assigning to a name or a field does not use it. */
  const visitTarget = (target: Expression): void => forEachChild(target, visit);
  function visit(node: Node): void {
    switch (node.kind) {
      case "Name":
        usage.read(node);
        return void add(deprecatedUse(analysis, node));
      case "Member":
        visit(node.object);
        return void add(deprecatedUse(analysis, node));
      case "Assignment":
        node.targets.forEach(visitTarget);
        for (const target of node.targets)
          if (target.kind === "Member" && isDeprecatedProperty(analysis, target)) add(deprecatedUse(analysis, target));
        return forEachNode(node.values, visit);
      case "FunctionStatement":
        usage.note(node);
        visitTarget(node.target);
        return visit(node.func);
      case "Block":
        forEachNode(node.statements, visit);
        // Recovery from a syntax error may have put statements in the wrong block.
        return void (source.problems.length === 0 && add(reachability.check(node)));
      case "Table":
        duplicateEntries(path, node, found);
        break;
      case "TableType":
        duplicateProperties(path, node, found);
        break;
      default:
        usage.note(node);
    }
    forEachChild(node, visit);
  }
  visit(source.body);
  return [...found, ...usage.findings()];
}

/** Before `--@ignore` is applied. */
function findingsOf(analysis: Analysis): readonly Diagnostic[] {
  let findings = known.get(analysis);
  if (findings === undefined) {
    const enabled = enabledCodes(analysis);
    const all = enabled.size === 0 || isDefinitionFile(analysis.path) ? [] : walk(analysis);
    findings = all.filter(({ code }) => enabled.has(code)).sort((left, right) => left.start - right.start);
    known.set(analysis, findings);
  }
  return findings;
}

function silencersOf(analysis: Analysis, { start, code }: Diagnostic): IgnoreDirective[] {
  return ignoresAt(analysis, start).filter(({ codes }) => codes.length === 0 || codes.includes(code));
}

/** In source order. Deprecated uses are found only in an analysis that has facts. */
export function lintsOf(analysis: Analysis): Diagnostic[] {
  return findingsOf(analysis).filter((lint) => silencersOf(analysis, lint).length === 0);
}

/** The checker's diagnostics, less the `unused-ignore` of each comment that silences only a lint. */
export function diagnosticsOf(analysis: Analysis): Diagnostic[] {
  const { diagnostics } = analysis;
  const lints = diagnostics.some(({ code }) => code === "unused-ignore") ? findingsOf(analysis) : [];
  const used = new Set(lints.flatMap((lint) => silencersOf(analysis, lint).map(({ start }) => start)));
  return diagnostics.filter(({ code, start }) => code !== "unused-ignore" || !used.has(start));
}
