/**
 * Typing mostly changes the inside of one function. Another that had nothing to report still has nothing if all that it
 * depends on is as it was, and then needs no check until its facts are asked for.
 */
import type { Local } from "../syntax/ast";
import { Replacement } from "../syntax/replacement";
import type { Type } from "../types/model";
import { Comparison } from "../types/sameness";
import type { Checker } from "./checker";
import type { PendingBody } from "./frame";

/** The top-level locals in order. An edit inside a function changes their indexes, but not their order. */
export function topLocals({ input: { source, bindings } }: Checker): Local[] {
  return source.locals.filter(({ index }) => bindings.locals[index]?.owner === undefined);
}

/** Compares what a function can depend on, between two checks of its module. */
class Dependencies {
  private readonly comparison = new Comparison();
  private readonly earlier = new Map<Local, Local | undefined>();
  private readonly verdicts = new Map<Local, boolean>();

  constructor(
    private readonly old: Checker,
    private readonly cx: Checker,
  ) {
    const before = topLocals(old);
    topLocals(cx).forEach((local, place) => this.earlier.set(local, before[place]));
  }

  private areSame(before: readonly (Type | undefined)[], after: readonly (Type | undefined)[]): boolean {
    const areAsMany = this.comparison.addAll(before, after);
    return this.comparison.run() && areAsMany;
  }

  /** What every function can reach without naming a local: the globals, the aliases and the names of fields. */
  sharedAreSame(): boolean {
    const { old, cx } = this;
    const names = ({ input, globalTypes }: Checker): string =>
      [...input.bindings.assignedGlobals.keys(), "", ...globalTypes.keys()].join();
    const inTypes = [...cx.input.bindings.mentionedInTypes].filter((local) => this.earlier.has(local));
    return (
      old.assignedNames === undefined &&
      names(old) === names(cx) &&
      this.areSame([...old.globalTypes.values()], [...cx.globalTypes.values()]) &&
      inTypes.every((local) => this.localIsSame(local))
    );
  }

  private localIsSame(local: Local): boolean {
    const { old, cx } = this;
    const before = this.earlier.get(local);
    let verdict = this.verdicts.get(local);
    if (verdict === undefined) {
      const usage = (checker: Checker, each: Local): string => {
        const { writers, lastWrite } = checker.factsOfLocal(each);
        return `${each.name} ${writers !== undefined} ${lastWrite >= 0}`;
      };
      const types = (checker: Checker, each: Local): (Type | undefined)[] => [
        checker.localTypes[each.index],
        checker.assignedElsewhere.get(each),
      ];
      verdict =
        before !== undefined &&
        usage(old, before) === usage(cx, local) &&
        this.areSame(types(old, before), types(cx, local));
      this.verdicts.set(local, verdict);
    }
    return verdict;
  }

  /** Its own signature, which its context may give, what was known where it is written, and the locals that it names. */
  holdFor(before: PendingBody, after: PendingBody): boolean {
    return (
      [...this.cx.factsOfFunction(after.literal).captures].every((local) => this.localIsSame(local)) &&
      before.inherited.map(([{ path }]) => path).join() === after.inherited.map(([{ path }]) => path).join() &&
      this.areSame(
        [before.type, ...before.inherited.map(([, type]) => type)],
        [after.type, ...after.inherited.map(([, type]) => type)],
      )
    );
  }
}

/** `old` is the finished check of an earlier text of the module, with the same inputs otherwise. */
export function unaffectedBodies(old: Checker, cx: Checker): ReadonlySet<PendingBody> {
  const { reported } = old;
  const [befores, afters] = [old.top.children, cx.top.children];
  if (reported === undefined || befores.length !== afters.length || old.reductions.overruns.size > 0) return new Set();
  const edit = new Replacement(old.input.source.text, cx.input.source.text);
  const haveMoved = befores.some(({ literal }, index) => {
    const moved = afters[index]?.literal;
    return moved?.start !== edit.moved(literal.start) || moved.end !== edit.moved(literal.end);
  });
  const edited = befores.findIndex(({ literal: { body } }) => body.start < edit.start && edit.end < body.end);
  const [before, after] = [befores[edited], afters[edited]];
  if (haveMoved || before === undefined || after === undefined) return new Set();
  const dependencies = new Dependencies(old, cx);
  if (before.literal.body.start !== after.literal.body.start || !dependencies.sharedAreSame()) return new Set();
  const wasClean = ({ literal }: PendingBody): boolean =>
    reported.every(({ start, end }) => end < literal.start || literal.end < start);
  return new Set(
    afters.filter((body, index) => {
      const earlier = index === edited || body.frame !== undefined ? undefined : befores[index];
      return earlier !== undefined && wasClean(earlier) && dependencies.holdFor(earlier, body);
    }),
  );
}
