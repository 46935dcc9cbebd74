/** The results of conditional types and type functions, to show beside their uses. */
import type { Reduction } from "../inference/contract";
import type { Span } from "../syntax/ast";
import { printType } from "../types/print";
import { alternativesOf } from "../types/query";
import type { Analysis } from "../workspace/analysis";
import { printShort } from "./documentation/display";

export interface ReductionDecoration extends Span {
  /** The result, cut short. Plain text on one line. */
  readonly label: string;
  /** One plain-text sentence, with more of the result. */
  readonly description: string;
}

const LABEL_LENGTH = 48;
/** Where code follows on the line, which a long label would push out of sight. */
const INNER_LABEL_LENGTH = 24;
const DESCRIPTION_LENGTH = 400;

/** False while it waits for a generic, and where it failed. */
export function isReduced({ result }: Reduction): boolean {
  return alternativesOf(result).every(({ kind }) => kind !== "computed" && kind !== "error");
}

function withoutLayout(text: string): string {
  return text.replace(/\s|\w+\./g, "").replaceAll("'", '"');
}

/** In source order. Of uses that end at one place, as nested conditionals do, only the outermost is marked. */
export function reductionDecorations({ module, source }: Analysis): ReductionDecoration[] {
  const byEnd = new Map<number, ReductionDecoration>();
  for (const [{ start, end }, reduction] of module.facts?.reductions ?? []) {
    if (!isReduced(reduction) || (byEnd.get(end)?.start ?? Infinity) < start) continue;
    const result = printType(reduction.result, { limit: DESCRIPTION_LENGTH });
    if (withoutLayout(result) === withoutLayout(source.text.slice(start, end))) continue;
    const isInner = /^[^\r\n]*\w/.test(source.text.slice(end, end + LABEL_LENGTH));
    const label = printShort(reduction.result, isInner ? INNER_LABEL_LENGTH : LABEL_LENGTH);
    byEnd.set(end, { start, end, label, description: `Reduces to '${result}'.` });
  }
  return [...byEnd.values()].sort((left, right) => left.start - right.start);
}
