/**
 * Typing mostly changes the inside of one function. If the rest of the module cannot tell, the other functions that had
 * nothing to report still have nothing, and need no check until their facts are asked for.
 */
import type { Span } from "../syntax/ast";
import type { Type } from "../types/model";
import { sameTypes } from "../types/sameness";
import type { Checker } from "./checker";
import type { PendingBody } from "./frame";

/** Slices of this length are compared natively, which is far quicker than a loop over characters. */
const STRIDE = 512;

function commonLength(limit: number, agree: (from: number, to: number) => boolean): number {
  let length = 0;
  for (const stride of [STRIDE, 1]) while (length + stride <= limit && agree(length, length + stride)) length += stride;
  return length;
}

/** The part of `before` that was replaced to give `after`. */
function replacedSpan(before: string, after: string): Span {
  const shortest = Math.min(before.length, after.length);
  const start = commonLength(shortest, (from, to) => before.slice(from, to) === after.slice(from, to));
  const fromEnd = (text: string, from: number, to: number): string => text.slice(text.length - to, text.length - from);
  const kept = commonLength(shortest - start, (from, to) => fromEnd(before, from, to) === fromEnd(after, from, to));
  return { start, end: before.length - kept };
}

/** How each top-level local is assigned, which decides what functions may assume of it. */
function describeOuterLocals(cx: Checker): { usage: string; types: (Type | undefined)[] } {
  const types: (Type | undefined)[] = [...cx.globalTypes.values()];
  let usage = [...cx.input.bindings.assignedGlobals.keys(), "", ...cx.globalTypes.keys()].join();
  cx.input.bindings.locals.forEach(({ owner, writers, lastWrite }, index) => {
    if (owner !== undefined) return;
    usage += writers !== undefined ? "w" : lastWrite >= 0 ? "a" : "c";
    types.push(cx.localTypes[index]);
  });
  return { usage, types };
}

function isInvisibleOutside(old: Checker, before: PendingBody, cx: Checker, after: PendingBody): boolean {
  const [was, is] = [describeOuterLocals(old), describeOuterLocals(cx)];
  if (was.usage !== is.usage) return false;
  // What such a function does shows only in the types of the locals that hold it or that it writes to.
  return (
    (!before.shapesExports && !after.shapesExports) || sameTypes([before.type, ...was.types], [after.type, ...is.types])
  );
}

/** `old` is the finished check of an earlier text of the module, with the same inputs otherwise. */
export function unaffectedBodies(old: Checker, cx: Checker): ReadonlySet<PendingBody> {
  const { reported } = old;
  const [befores, afters] = [old.top.children, cx.top.children];
  if (reported === undefined || befores.length !== afters.length || old.reductions.overruns.size > 0) return new Set();
  const edit = replacedSpan(old.input.source.text, cx.input.source.text);
  const growth = cx.input.source.text.length - old.input.source.text.length;
  const shift = (offset: number): number => (offset <= edit.start ? offset : offset + growth);
  const haveMoved = befores.some(({ literal }, index) => {
    const moved = afters[index]?.literal;
    return moved?.start !== shift(literal.start) || moved.end !== shift(literal.end);
  });
  const edited = befores.findIndex(({ literal: { body } }) => body.start < edit.start && edit.end < body.end);
  const [before, after] = [befores[edited], afters[edited]];
  if (haveMoved || before === undefined || after === undefined) return new Set();
  if (before.literal.body.start !== after.literal.body.start || !isInvisibleOutside(old, before, cx, after))
    return new Set();
  const wasClean = ({ literal }: PendingBody): boolean =>
    reported.every(({ start, end }) => end < literal.start || literal.end < start);
  return new Set(
    afters.filter((_, index) => index !== edited && befores[index] !== undefined && wasClean(befores[index])),
  );
}
