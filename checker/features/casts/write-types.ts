/** Writes many types into files, with one `require` for all in a file that need it. */
import type { Span } from "../../syntax/ast";
import { pathTo } from "../../syntax/walk";
import { grouped } from "../../types/grouped";
import type { Type } from "../../types/model";
import type { Analysis } from "../../workspace/analysis";
import type { Workspace } from "../../workspace/workspace";
import { sortEdits } from "../edits";
import type { FileEdits, TextEdit } from "../results";
import { scopeAlong } from "../scopes";
import { partedFrom } from "./add-cast";
import { castEdits } from "./cast-edits";
import type { Maker } from "./makers";
import { type NamedTargets, nameTargets } from "./name-targets";

/** The names that hold in the innermost scope around all of the offsets. Undefined if one type cannot be named. */
export function nameTypesIn(
  workspace: Workspace,
  file: Analysis,
  targets: readonly { readonly type: Type; readonly offset: number }[],
): NamedTargets | undefined {
  const around = pathTo(file.source.body, targets[0]?.offset ?? 0).filter(({ start, end }) =>
    targets.every(({ offset }) => start <= offset && offset <= end),
  );
  const scope = scopeAlong(file, around);
  return scope && nameTargets({ analysis: file, scope, workspace }, targets);
}

/** A type to write into a file. */
export interface Writing {
  readonly file: Analysis;
  readonly type: Type;
  readonly span: Span;
  edits(name: string): TextEdit[];
}

export function replacing(file: Analysis, { start, end }: Span, type: Type): Writing {
  return { file, type, span: { start, end }, edits: (text) => [{ start, end, text }] };
}

export function casting({ file, expression, target }: Maker): Writing {
  return { file, type: target, span: expression, edits: (name) => castEdits(file.source, expression, name) };
}

/** Of two that touch, the inner one, which often mends the outer. */
function withoutOverlaps(writings: readonly Writing[]): Writing[] {
  const kept: Writing[] = [];
  for (const each of writings.toSorted(
    (left, right) => left.span.end - right.span.end || right.span.start - left.span.start,
  ))
    if (each.span.start > (kept.at(-1)?.span.end ?? -1)) kept.push(each);
  return kept;
}

export interface Written {
  readonly files: readonly FileEdits[];
  /** How many of the writings are in them. The rest touch another, or are in a file that cannot name their type. */
  readonly count: number;
  readonly requires: number;
}

export function writeTypes(workspace: Workspace, writings: readonly Writing[]): Written {
  let [count, requires] = [0, 0];
  const files = [...grouped(writings, ({ file }) => file)].flatMap(([file, all]): FileEdits[] => {
    const apart = withoutOverlaps(all);
    const named = nameTypesIn(
      workspace,
      file,
      apart.map(({ type, span }) => ({ type, offset: span.start })),
    );
    if (named === undefined) return [];
    const added = named.requires.map(({ edit }) => edit);
    const edits = apart
      .flatMap((each, index) => each.edits(named.names[index] ?? ""))
      .map((edit) => partedFrom(added, file, edit));
    count += apart.length;
    requires += added.length;
    return [{ path: file.path, text: file.source.text, edits: sortEdits([...added, ...edits]) }];
  });
  return { files, count, requires };
}
