/** The arguments of one call. Function and table literals wait until it is known what is expected of them. */
import type { Call, Expression, Span } from "../../syntax/ast";
import { isMultiValued, withoutGroups } from "../../syntax/queries";
import * as make from "../../types/create";
import type { Pack, Type } from "../../types/model";
import type { Checker } from "../checker";
import { checkExpression } from "../expressions/expression";
import { castableAt, checkValues } from "../expressions/lists";
import type { Operand } from "../expressions/operands";

export type Expectation = (index: number) => Type | undefined;

function literalKind(expression: Expression): "Table" | "Function" | undefined {
  const { kind } = withoutGroups(expression);
  return kind === "Table" || kind === "Function" ? kind : undefined;
}

export class Arguments {
  /** A literal that has not been checked yet stands as `table` or `function`. */
  readonly types: Type[];
  readonly expressions: readonly Expression[];
  tail: Pack["tail"] = undefined;
  /** False when they go to several functions, which no one cast need suit. */
  canBeCast = true;
  private waiting: Set<number> | undefined = undefined;
  private isGathered = false;

  /** `implicit` are the values that come before the written ones: a method's receiver, or a called table itself. */
  constructor(
    private readonly cx: Checker,
    readonly call: Call,
    readonly implicit: readonly Operand[],
  ) {
    this.types = implicit.map(({ type }) => type);
    this.expressions =
      implicit.length === 0 ? call.args : [...implicit.map(({ expression }) => expression), ...call.args];
  }

  /** Checks the arguments that are not literals, once. */
  gather(expectedAt: Expectation): void {
    if (this.isGathered) return;
    this.isGathered = true;
    const { cx, types, expressions } = this;
    for (const expression of this.call.args) {
      const index = types.length;
      const literal = literalKind(expression);
      if (literal !== undefined) {
        (this.waiting ??= new Set()).add(index);
        types.push(literal === "Table" ? make.anyTableType : make.anyFunctionType);
      } else if (index < expressions.length - 1 || !isMultiValued(expression)) {
        types.push(checkExpression(cx, expression, expectedAt(index)));
      } else {
        const expected = expectedAt(index);
        const values = checkValues(cx, expression, expected && make.pack([expected]));
        types.push(...values.head);
        this.tail = values.tail;
      }
    }
  }

  isWaiting(index: number): boolean {
    return this.waiting?.has(index) === true;
  }

  /** Checks the literals, tables first since they often say what a callback takes. */
  finish(expectedAt: Expectation, onChecked?: (count: number) => void): void {
    this.gather(expectedAt);
    const { waiting } = this;
    if (waiting === undefined) return;
    const rank = (index: number): number => (this.types[index] === make.anyTableType ? 0 : 1);
    [...waiting]
      .sort((left, right) => rank(left) - rank(right))
      .forEach((index, done) => {
        const expression = this.expressions[index];
        if (expression === undefined) return;
        this.types[index] = checkExpression(this.cx, expression, expectedAt(index));
        waiting.delete(index);
        onChecked?.(done + 1);
      });
  }

  /** All the values, for a call that expects nothing of them. */
  evaluate(): Pack {
    this.finish(() => undefined);
    return this.values;
  }

  get values(): Pack {
    return make.pack(this.types, this.tail);
  }

  spanAt(index: number): Span {
    return this.expressions[index] ?? this.expressions.at(-1) ?? this.call;
  }

  castableAt(index: number): Expression | undefined {
    return this.canBeCast ? castableAt(this.expressions, this.values, index) : undefined;
  }
}
