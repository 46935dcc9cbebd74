/** Sorts each run of services and requires, as far as that leaves the same things happening in the same order. */
import type { Span } from "../../../syntax/ast";
import { nextTokenAt } from "../../../syntax/between-tokens";
import type { Analysis } from "../../../workspace/analysis";
import type { Workspace } from "../../../workspace/workspace";
import { occurrencesIn } from "../../navigation/occurrences";
import type { TextEdit } from "../../results";
import { hasDirective, startsLine, textOf } from "../code/layout";
import { type Import, importsOf } from "./declarations";
import { Loading, Loads } from "./loading";

/** The span runs to the end of the last line, and so takes in a comment there. */
interface Row extends Span, Import {
  /** The names that it mentions, its own included. */
  readonly names: ReadonlySet<string>;
}

/** Undefined for one that is tied to its place: by other code on its line, or by a comment for a tool above it. */
function rowOf(analysis: Analysis, declared: Import): Row | undefined {
  const { source, lines } = analysis;
  const { statement } = declared;
  const { end } = lines.lineSpan(lines.positionAt(statement.end).line);
  const rest = source.text.slice(statement.end, end);
  const isAlone = startsLine(analysis, statement.start) && /^\s*;?\s*(?:--(?!\[=*\[).*|--\[\[.*\]\]\s*)?$/.test(rest);
  if (!isAlone || hasDirective(analysis, statement) || source.text[nextTokenAt(source, end)] === "(") return undefined;
  const names = occurrencesIn(analysis, statement).flatMap(({ kind, name }) => (kind === "member" ? [] : name));
  return { ...declared, start: statement.start, end, names: new Set(names) };
}

/** A blank line, a comment or other code ends a run. */
function runsOf({ lines }: Analysis, rows: readonly Row[]): Row[][] {
  const runs: Row[][] = [];
  for (const row of rows) {
    const run = runs.at(-1);
    const last = run?.at(-1);
    if (last && lines.positionAt(last.end).line + 1 === lines.positionAt(row.start).line) run?.push(row);
    else runs.push([row]);
  }
  return runs;
}

function keepOrder(left: Row, right: Row): boolean {
  const levels = [left.loading, right.loading];
  if (levels.includes(Loading.Acts) && !levels.includes(Loading.Builds)) return true;
  return left.names.has(right.local.name) || right.names.has(left.local.name);
}

function compareRows(left: Row, right: Row): number {
  const [first, second] = [left.local.name.toLowerCase(), right.local.name.toLowerCase()];
  return (
    Number(left.kind === "module") - Number(right.kind === "module") || Number(first > second) - Number(first < second)
  );
}

/** At each turn, the first by name of those that wait for no other. */
function sorted(run: readonly Row[]): Row[] {
  const awaited = new Map(
    run.map((row, at) => [row, new Set(run.slice(0, at).filter((each) => keepOrder(each, row)))]),
  );
  const left = new Set(run.toSorted(compareRows));
  return run.flatMap(() => {
    const next = [...left].find((row) => awaited.get(row)?.size === 0);
    if (next === undefined) return [];
    left.delete(next);
    for (const rows of awaited.values()) rows.delete(next);
    return [next];
  });
}

export function organizeRequires(workspace: Workspace, analysis: Analysis): TextEdit[] {
  const rows = importsOf(new Loads(workspace), analysis).flatMap((each) => rowOf(analysis, each) ?? []);
  return runsOf(analysis, rows).flatMap((run) =>
    sorted(run).flatMap((row, index) => {
      const place = run[index];
      return place && place !== row ? { start: place.start, end: place.end, text: textOf(analysis.source, row) } : [];
    }),
  );
}
