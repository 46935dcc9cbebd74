/** Finds the `--@ignore` comments that are about a place. */
import type { IgnoreDirective, SourceFile } from "../syntax/ast";
import type { Analysis } from "../workspace/analysis";
import { grouped } from "../types/grouped";
import { remembered } from "./remembered";

const byLineStart = remembered(({ ignores }: SourceFile) => grouped(ignores, ({ target }) => target.start));

/** Those for the line that holds the offset, in source order. */
export function ignoresAt({ source, lines }: Analysis, offset: number): readonly IgnoreDirective[] {
  if (source.ignores.length === 0) return [];
  return byLineStart(source).get(offset - lines.positionAt(offset).character) ?? [];
}
