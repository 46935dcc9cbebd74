/** Loops over a range that was probably not meant, and literals that a number cannot hold. */
import type { Expression, NumericFor } from "../../syntax/ast";
import { insertion, mend, replacement } from "../edits";
import type { Fix } from "../results";
import { hint, type Lint } from "./catalogue";
import type { Survey } from "./survey";

const WHOLE_NUMBER = /^(?:\d+|0x[\da-f]+|0b[01]+)$/i;

export function constantOf(node: Expression | undefined): number | undefined {
  return node?.kind === "Number" ? node.value : undefined;
}

function isLength(node: Expression): boolean {
  return node.kind === "Unary" && node.operator === "#";
}

function rangeFault({ from, to }: NumericFor): [message: string, ...fixes: Fix[]] | undefined {
  const [first, last] = [constantOf(from), constantOf(to)];
  const backwards = "This loop seems meant to count down, but has no step of -1.";
  const countDown = mend("Count down", insertion(to.end, ", -1"));
  if (isLength(from) && last === 1) return [backwards, countDown];
  if (isLength(from) && last === 0) {
    return [`${backwards} An array's first index is 1.`, mend("Count down to 1", replacement(to, "1, -1"))];
  }
  if (first === 0 && isLength(to)) {
    return ["This loop starts at 0, but an array's first index is 1.", mend("Start at 1", replacement(from, "1"))];
  }
  if (first === undefined || last === undefined) return undefined;
  if (first > last) return [backwards, countDown];
  const reached = first + Math.floor(last - first);
  return reached === last ? undefined : [`With no step, this loop stops at ${reached} and not at ${last}.`];
}

export function* forRanges(survey: Survey): Iterable<Lint> {
  for (const loop of survey.all("NumericFor")) {
    const [message, ...fixes] = (loop.step === undefined ? rangeFault(loop) : undefined) ?? [];
    if (message) yield hint({ start: loop.from.start, end: loop.to.end }, "for-range", message, () => fixes);
  }
}

export function* inexactIntegers(survey: Survey): Iterable<Lint> {
  for (const literal of survey.all("Number")) {
    const { value } = literal;
    if (value <= Number.MAX_SAFE_INTEGER) continue;
    const digits = survey.textOf(literal).replaceAll("_", "");
    const held = Number.isFinite(value) ? BigInt(value) : "infinity";
    if (!WHOLE_NUMBER.test(digits) || BigInt(digits) === held) continue;
    yield hint(
      literal,
      "integer-parsing",
      `A number cannot hold this exactly, so it becomes ${value < 1e21 ? held : value}.`,
    );
  }
}
