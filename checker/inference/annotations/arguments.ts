/** Pairs written type arguments with the parameters that they are for. */
import type { Span, TypeArgument } from "../../syntax/ast";
import * as make from "../../types/create";
import type { Argument, Type, Variable } from "../../types/model";
import { substituteArguments } from "../../types/substitute";
import type { Checker } from "../checker";
import * as messages from "../diagnostics/messages";
import { resolveArgument } from "./resolve";
import type { TypeScope } from "./scope";

type Fallback = (index: number) => Argument | undefined;

/** Hands out the written arguments from left to right. */
class Supply {
  private next = 0;

  constructor(
    readonly given: readonly Argument[],
    private readonly nodes: readonly TypeArgument[],
  ) {}

  get isUsedUp(): boolean {
    return this.next >= this.given.length;
  }

  /** `(T)` is a type, but stands for a pack of one where another pack follows. */
  private isGroup(index: number): boolean {
    return this.nodes[index]?.kind === "TypeGroup";
  }

  take(): Argument | undefined {
    return this.given[this.next++];
  }

  /** A pack that is written as one, or else the types up to the next. The last pack takes a `...T` after them too. */
  takePack(isLast: boolean): Argument | undefined {
    const { given } = this;
    if (given[this.next]?.kind === "pack") return this.take();
    const head: Type[] = [];
    for (let item = given[this.next]; item !== undefined && item.kind !== "pack"; item = given[this.next]) {
      head.push(item);
      if (this.isGroup(this.next++) && head.length === 1 && !isLast) break;
    }
    const rest = isLast ? given[this.next] : undefined;
    const tail = rest?.kind === "pack" && rest.head.length === 0 ? rest.tail : undefined;
    if (tail !== undefined) this.next++;
    return make.pack(head, tail);
  }

  hasTypeAfterPack(): boolean {
    const firstPack = this.given.findIndex(({ kind }) => kind === "pack");
    const isLate = ({ kind }: Argument, index: number): boolean =>
      index > firstPack && kind !== "pack" && !this.isGroup(index);
    return firstPack >= 0 && this.given.some(isLate);
  }
}

/** Where there is no `fallback`, as for `f<<T>>`, arguments may be left out, and their parameters stay open. */
export function matchArguments(
  cx: Checker,
  span: Span,
  name: string,
  nodes: readonly TypeArgument[] | undefined,
  parameters: readonly Variable[],
  scope: TypeScope,
  fallback?: Fallback,
): Map<Variable, Argument> {
  const given = (nodes ?? []).map((node) => resolveArgument(cx, node, scope));
  const supply = new Supply(given, nodes ?? []);
  const substitution = new Map<Variable, Argument>();
  const omitted = (index: number): Argument | undefined => {
    const preset = fallback?.(index);
    if (preset !== undefined) return substituteArguments([preset], substitution)[0];
    const isFirstPack = parameters.findIndex(({ kind }) => kind === "genericPack") === index;
    return fallback && nodes && isFirstPack ? make.emptyPack : undefined;
  };
  let isShort = false;
  let isMisplaced = false;
  for (const [index, parameter] of parameters.entries()) {
    let argument: Argument | undefined;
    if (supply.isUsedUp) {
      argument = omitted(index);
      isShort ||= argument === undefined && fallback !== undefined;
    } else if (parameter.kind === "genericPack") argument = supply.takePack(index === parameters.length - 1);
    else if ((argument = supply.take())?.kind === "pack") {
      isMisplaced = true;
      argument = undefined;
    }
    if (argument !== undefined || fallback !== undefined) substitution.set(parameter, argument ?? make.errorType);
  }
  if (isMisplaced) cx.reportDeclaration(span, () => messages.misplacedPack(name));
  else if (supply.hasTypeAfterPack()) cx.reportDeclaration(span, messages.typeAfterPack);
  else if (isShort || !supply.isUsedUp) {
    const least = fallback === undefined ? 0 : parameters.filter((_, index) => fallback(index) === undefined).length;
    cx.reportDeclaration(span, () =>
      messages.typeArgumentCount(name, { least, most: parameters.length }, given.length),
    );
  }
  return substitution;
}
