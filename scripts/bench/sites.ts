/** Finds the places in a workspace that the benchmark edits. */
import { disk, toWorkspacePath } from "../../checker/server/disk";
import type { Node } from "../../checker/syntax/ast";
import { forEachChild } from "../../checker/syntax/walk";
import { addTo } from "../../checker/types/grouped";
import { isDefinitionFile } from "../../checker/workspace/file-names";
import { Workspace } from "../../checker/workspace/workspace";
import type { Site } from "./document";

export interface Hub extends Site {
  /** How many modules require it, at any remove. */
  readonly dependents: number;
}

export class Sites {
  private readonly workspace: Workspace;
  readonly files: readonly string[];

  constructor(folder: string) {
    this.workspace = new Workspace(disk, [toWorkspacePath(folder)]);
    this.files = this.workspace.sourceFiles().filter((path) => !isDefinitionFile(path));
    if (this.files.length === 0) throw new Error(`There is no .luau or .lua file in '${folder}'.`);
  }

  lineCount(path: string): number {
    const text = this.workspace.textOf(toWorkspacePath(path));
    if (text === undefined) throw new Error(`There is no file '${path}' that can be read.`);
    return text.split("\n").length;
  }

  longestFile(): string {
    return this.files.reduce((best, path) => (this.lineCount(path) > this.lineCount(best) ? path : best));
  }

  /** The line on which the file's code starts, below its directives. */
  firstStatement(path: string): number {
    const analysis = this.workspace.analyze(toWorkspacePath(path));
    const first = analysis?.source.body.statements[0];
    return analysis && first ? analysis.lines.positionAt(first.start).line : 0;
  }

  /** The line nearest to the middle of the file on which a function's first statement starts. */
  insideFunction(path: string): Site {
    const analysis = this.workspace.analyze(toWorkspacePath(path));
    const starts: number[] = [];
    const visit = (node: Node): void => {
      const first = node.kind === "Function" ? node.body.statements[0] : undefined;
      if (first) starts.push(first.start);
      forEachChild(node, visit);
    };
    if (analysis) visit(analysis.source.body);
    const middle = this.lineCount(path) / 2;
    const [line] = starts
      .flatMap((start) => this.lineStartedAt(path, start) ?? [])
      .sort((left, right) => Math.abs(left - middle) - Math.abs(right - middle));
    if (line === undefined) throw new Error(`'${path}' has no function to edit. Give --file and --line.`);
    return { path, line };
  }

  /** The last statement of the checked module that most others require. Undefined when none is required. */
  hub(): Hub | undefined {
    const requirers = new Map<string, string[]>();
    for (const path of this.files) {
      for (const result of this.workspace.analyze(path)?.requires.values() ?? []) {
        if (result.kind === "module") addTo(requirers, result.path, path);
      }
    }
    const hubs = this.files.flatMap((path) => {
      const reached = new Set([path]);
      for (const each of reached) for (const requirer of requirers.get(each) ?? []) reached.add(requirer);
      const analysis = this.workspace.analyze(path);
      const last = analysis?.mode === "nocheck" ? undefined : analysis?.source.body.statements.at(-1);
      const line = last && this.lineStartedAt(path, last.start);
      return line === undefined || reached.size === 1 ? [] : [{ path, line, dependents: reached.size - 1 }];
    });
    return hubs.sort((left, right) => right.dependents - left.dependents)[0];
  }

  /** How many modules are checked after the site's line gains `statement`, and how long all diagnostics then take. */
  checksAfter({ path, line }: Site, statement: string): { others: number; ms: number } {
    const { workspace } = this;
    const edited = toWorkspacePath(path);
    const text = workspace.textOf(edited) ?? "";
    for (const file of this.files) workspace.analyze(file);
    const [before, began] = [workspace.checkCount, performance.now()];
    workspace.setOverlay(edited, text.split("\n").toSpliced(line, 0, statement).join("\n"));
    for (const file of [edited, ...this.files]) workspace.analyze(file);
    const result = { others: workspace.checkCount - before - 1, ms: performance.now() - began };
    workspace.setOverlay(edited, undefined);
    return result;
  }

  /** The line of the offset, if only indentation comes before it there. */
  private lineStartedAt(path: string, offset: number): number | undefined {
    const analysis = this.workspace.analyze(toWorkspacePath(path));
    if (!analysis) return undefined;
    const { line, character } = analysis.lines.positionAt(offset);
    return analysis.source.text.slice(offset - character, offset).trim() === "" ? line : undefined;
  }
}
