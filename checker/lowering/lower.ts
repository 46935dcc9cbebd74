/** One file of a workspace, as standard Luau. */
import type { Diagnostic } from "../inference/diagnostics/diagnostic";
import type { Node, TypeReference } from "../syntax/ast";
import { parse } from "../syntax/parse";
import { forEachChild } from "../syntax/walk";
import type { Analysis } from "../workspace/analysis";
import { isDefinitionFile } from "../workspace/file-names";
import { errorAt, FILE_START, internalError, reasonOf } from "../workspace/problems";
import type { Workspace } from "../workspace/workspace";
import type { Speller } from "./results";
import { rewrite } from "./rewrite";

export type Lowered =
  { readonly kind: "text"; readonly text: string } | { readonly kind: "failed"; readonly problem: Diagnostic };

const lowered = new WeakMap<Analysis, Lowered>();

function namesForeignConditional({ module, environment }: Analysis, { prefix, name }: TypeReference): boolean {
  const definition = prefix
    ? prefix.local && module.imports.get(prefix.local)?.types.get(name.text)
    : environment.type(name.text);
  const body = definition?.kind === "alias" ? definition.body() : undefined;
  return body?.kind === "computed" && body.computation.tests !== undefined;
}

/** Lowering needs facts, which cost a second check, and most files have nothing to lower. */
function mayChange(analysis: Analysis): boolean {
  let found = analysis.source.hasOwnSyntax;
  const visit = (node: Node): void => {
    found ||=
      node.kind === "TypeFunction" || (node.kind === "TypeReference" && namesForeignConditional(analysis, node));
    if (!found) forEachChild(node, visit);
  };
  visit(analysis.source.body);
  return found;
}

/** The first reason why the file's tree does not stand for its text. `--@ignore` has no say in this. */
function obstacleIn(analysis: Analysis, text: string | undefined): Diagnostic | undefined {
  const { problems, hasOwnSyntax } = analysis.source;
  if (analysis.source.text !== text) return analysis.diagnostics[0];
  // In a file without our syntax, a bad declaration is a misplaced comment.
  const problem = problems.find(({ code }) => hasOwnSyntax || code !== "invalid-declaration");
  return problem && errorAt(problem, problem.code, problem.message);
}

function lowerChecked(analysis: Analysis, speller: Speller): string {
  const text = rewrite(analysis, speller);
  if (text === analysis.source.text) return text;
  const { problems, hasOwnSyntax } = parse(text, { isDefinition: isDefinitionFile(analysis.path) });
  const problem = problems.find(({ code }) => code !== "invalid-declaration");
  if (problem || hasOwnSyntax) throw new Error(`the result is not standard Luau. ${problem?.message ?? ""}`.trim());
  return text;
}

function lowerAnalyzed(workspace: Workspace, analysis: Analysis, speller: Speller): Lowered {
  const problem = obstacleIn(analysis, workspace.textOf(analysis.path));
  if (problem) return { kind: "failed", problem };
  try {
    if (!mayChange(analysis)) return { kind: "text", text: analysis.source.text };
    const withFacts = workspace.analyze(analysis.path, { keepFacts: true }) ?? analysis;
    return { kind: "text", text: lowerChecked(withFacts, speller) };
  } catch (error) {
    // The command knows this problem, and starts again with more stack.
    const general = internalError(error);
    if (general.code === "limit-exceeded") return { kind: "failed", problem: general };
    const message = `A fault in Distinct Luau stopped the lowering of this file: ${reasonOf(error)}`;
    return { kind: "failed", problem: errorAt(FILE_START, "internal-error", message) };
  }
}

/** Undefined when there is no such file. */
export function lowerFile(workspace: Workspace, path: string, speller: Speller): Lowered | undefined {
  const analysis = workspace.analyze(path);
  if (!analysis) return undefined;
  const result = lowered.get(analysis) ?? lowerAnalyzed(workspace, analysis, speller);
  lowered.set(analysis, result);
  return result;
}
