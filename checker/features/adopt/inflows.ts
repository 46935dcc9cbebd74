/** What a value is to the adopted type: one of its own, a literal, something else, or whatever a slot holds. */
import type { Expression } from "../../syntax/ast";
import { withoutGroups } from "../../syntax/queries";
import { nilType } from "../../types/create";
import { isUntyped } from "../../types/query";
import { withoutNil } from "../../types/union";
import type { Analysis } from "../../workspace/analysis";
import { lastNameOf } from "../flows/labels";
import { typeIn } from "../flows/places";
import { calledInLibrary, operandsOf, type Source, sourcesOf, withOperands } from "../flows/sources";
import type { Inflow, Slot, Slots } from "./slots";

const KEEPING_FUNCTIONS: ReadonlySet<string | undefined> = new Set([
  "min",
  "max",
  "abs",
  "floor",
  "ceil",
  "round",
  "clamp",
]);

export function isLiteral(expression: Expression): boolean {
  const node = withoutGroups(expression);
  return node.kind === "Unary" && node.operator === "-"
    ? isLiteral(node.operand)
    : node.kind === "Number" || node.kind === "String";
}

/** The operands that must be of a quantity's type for the result to be, where the syntax alone tells. */
export function likeOperandsOf(node: Expression): readonly Expression[] {
  if (node.kind === "Call") return KEEPING_FUNCTIONS.has(calledInLibrary(node, "math")) ? node.args : [];
  if (node.kind === "Unary") return node.operator === "-" ? [node.operand] : [];
  if (node.kind !== "Binary") return [];
  const { operator, left, right } = node;
  if (operator === "+" || operator === "-" || operator === "%") return [left, right];
  if ((operator === "*" || operator === "/" || operator === "//") && isLiteral(right)) return [left];
  return operator === "*" && isLiteral(left) ? [right] : [];
}

export class Inflows {
  private readonly meetings = new Map<Expression, Slot>();

  constructor(private readonly slots: Slots) {}

  ofExpression(file: Analysis, expression: Expression): Inflow[] {
    return sourcesOf(this.slots.places, file, expression).flatMap((source) => this.ofSource(source));
  }

  /** The slot that joins some operands of an expression. */
  meeting(file: Analysis, node: Expression, operands: readonly Expression[]): Slot {
    let slot = this.meetings.get(node);
    if (slot === undefined) {
      this.meetings.set(node, (slot = this.slots.meeting()));
      slot.receive(operands.flatMap((operand) => this.ofExpression(file, operand)));
    }
    return slot;
  }

  ofSource(source: Source): Inflow[] {
    const { adopted } = this.slots;
    const known = source.nominals.map((each): Inflow =>
      adopted.is(each) ? { kind: "adopted", isShared: false } : { kind: "foreign" },
    );
    return source.isNominal ? known : [...known, ...this.ofPlain(source)];
  }

  private ofPlain(source: Source): Inflow[] {
    const { slots } = this;
    const { file, expression, operands, places } = source;
    const like = slots.adopted.isQuantity && !isLiteral(expression) ? likeOperandsOf(expression) : [];
    if (like.length > 0) return [{ kind: "slot", from: this.meeting(file, expression, like), isShared: false }];
    const isLoop = operands.length > 0 && operandsOf(expression).length === 0;
    if (isLiteral(expression) && !isLoop) return [{ kind: "literal" }];
    if (operands.length > 0) return [{ kind: this.hasForeignOperand(source) ? "foreign" : "computed" }];
    const read = slots.of(places);
    if (read.length > 0) return read.map((from) => ({ kind: "slot", from, isShared: false }));
    const type = typeIn(file, expression);
    if (type === nilType || expression.kind === "Boolean") return [];
    const naming = slots.namingOf(lastNameOf(expression));
    if (naming === "foreign") return [{ kind: "foreign" }];
    if (type === undefined || isUntyped(withoutNil(type))) return [{ kind: "dynamic" }];
    // Such as `player.UserId` while the engine's role is not bound.
    return [
      naming === "same" && slots.adopted.isRepresentation(withoutNil(type))
        ? { kind: "adopted", isShared: false }
        : { kind: "computed" },
    ];
  }

  /** A quantity is rightly scaled by a value of any other kind. */
  private hasForeignOperand({ operands }: Source): boolean {
    const { slots } = this;
    return withOperands(operands).some(
      ({ expression, nominals, places }) =>
        nominals.some((each) => !slots.adopted.is(each)) ||
        (!slots.adopted.isQuantity &&
          (slots.namingOf(lastNameOf(expression)) === "foreign" ||
            slots.of(places).some(({ standing }) => standing === "foreign"))),
    );
  }
}
