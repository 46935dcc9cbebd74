/**
 * A draft is a module's diagnostics after an edit inside one top-level function, found by parsing and checking that
 * function alone. There is one only if the rest of the module cannot tell the new function from the old.
 */
import type { SourceFile, Span } from "../../syntax/ast";
import { startOfAdded } from "../../syntax/reparse";
import { Replacement } from "../../syntax/replacement";
import { Comparison } from "../../types/sameness";
import type { Checker } from "../checker";
import type { Diagnostic } from "../diagnostics/diagnostic";
import { moveDiagnostic } from "../diagnostics/moving";
import type { PendingBody } from "../frame";
import { type Trial, tryVersion } from "./trial";

function overlap(left: Span, right: Span): boolean {
  return left.start < right.end && right.start < left.end;
}

function startsIn({ start }: Span, { literal }: PendingBody): boolean {
  return literal.start <= start && start < literal.end;
}

/** A mark reaches back to the start of its line, and an `--@ignore` forward to the next. */
function isNearDirective({ text, marks, ignores }: SourceFile, { start, end }: Span): boolean {
  const lineEnd = text.indexOf("\n", end);
  const lines = { start, end: lineEnd < 0 ? text.length : lineEnd };
  return [...marks, ...ignores, ...ignores.map(({ target }) => target)].some((span) => overlap(span, lines));
}

function summaryOf(diagnostics: readonly Diagnostic[]): string {
  return JSON.stringify(diagnostics.map(({ start, end, message, related }) => [start, end, message, related]));
}

export class Drafts {
  /** The trial of each edited function as it was. Undefined if that is not what the whole check found. */
  private readonly originals = new Map<PendingBody, Trial | undefined>();

  /** `found` are the diagnostics of the finished check. */
  constructor(
    private readonly cx: Checker,
    private readonly found: readonly Diagnostic[],
  ) {}

  of(text: string): Diagnostic[] | undefined {
    const { cx } = this;
    const { source, path, mode } = cx.input;
    if (source.problems.length > 0 || mode === "nocheck" || cx.hasSetters || cx.reductions.overruns.size > 0)
      return undefined;
    const edit = new Replacement(source.text, text);
    const body = cx.top.children.find(({ literal }) => literal.body.start < edit.start && edit.end < literal.end);
    if (body === undefined) return undefined;
    const { start, end, body: inside } = body.literal;
    // What is typed on the line of the signature may continue it.
    if (!source.text.slice(inside.start, edit.start).includes("\n")) return undefined;
    const original = this.originalOf(body);
    if (original === undefined) return undefined;
    const others = this.found.filter((diagnostic) => !startsIn(diagnostic, body));
    const mayHaveMoved = ({ location }: Diagnostic["related"][number]): boolean =>
      location.path === path && [location.start, location.end].some((at) => edit.start <= at && at <= edit.end);
    const trial = tryVersion(cx, body, text.slice(start, end + edit.growth));
    if (trial === undefined || !areAlike(original, trial)) return undefined;
    if ([...others, ...trial.diagnostics].some(({ related }) => related.some(mayHaveMoved))) return undefined;
    return this.placed(body, [...others, ...trial.diagnostics], edit.moved);
  }

  private placed({ literal }: PendingBody, all: readonly Diagnostic[], moved: Replacement["moved"]): Diagnostic[] {
    const { source, path } = this.cx.input;
    const added = startOfAdded(source);
    const place = (offset: number): number => (offset < added ? moved(offset) : offset - added + literal.start);
    return all
      .map((each) => moveDiagnostic(each, path, place))
      .sort((left, right) => left.start - right.start || left.end - right.end);
  }

  /**
   * The whole check may have come to a function while the tables around it were still being built, or have found a
   * fault in it from outside. Trying the text that has not changed shows that.
   */
  private originalOf(body: PendingBody): Trial | undefined {
    if (this.originals.has(body)) return this.originals.get(body);
    const { source } = this.cx.input;
    const { literal } = body;
    const written = source.text.slice(literal.start, literal.end);
    const trial = isNearDirective(source, literal) ? undefined : tryVersion(this.cx, body, written);
    const found = this.found.filter((diagnostic) => startsIn(diagnostic, body));
    const isFaithful =
      trial !== undefined &&
      summaryOf(this.placed(body, trial.diagnostics, (offset) => offset)) === summaryOf(found) &&
      areSame([body.type], trial.types.slice(0, 1));
    this.originals.set(body, isFaithful ? trial : undefined);
    return this.originals.get(body);
  }
}

function areSame(left: Trial["types"], right: Trial["types"]): boolean {
  const comparison = new Comparison();
  return comparison.addAll(left, right) && comparison.run();
}

function areAlike(left: Trial, right: Trial): boolean {
  return left.effects === right.effects && areSame(left.types, right.types);
}
