/** Statements that follow one which never finishes. */
import type { Block, Call, Statement } from "../../syntax/ast";
import { nextTokenAt } from "../../syntax/between-tokens";
import { calledGlobal } from "../../syntax/nodes";
import { mend } from "../edits";
import { removeSpan } from "../quick-fixes/comment-places";
import { hint, type Lint } from "./catalogue";
import type { Survey } from "./survey";

export function raises(call: Call): boolean {
  const [name, first] = [calledGlobal(call), call.args[0]];
  const isFalse = first?.kind === "Nil" || (first?.kind === "Boolean" && !first.value);
  return name === "error" || (name === "assert" && isFalse);
}

class Reachability {
  /** The blocks whose end is never reached. */
  private readonly leaving = new Set<Block>();

  private leaves(statement: Statement): boolean {
    switch (statement.kind) {
      case "Return":
      case "Break":
      case "Continue":
        return true;
      case "CallStatement":
        return raises(statement.call);
      case "Do":
        return this.leaving.has(statement.body);
      case "If":
        return (
          statement.otherwise !== undefined &&
          this.leaving.has(statement.otherwise) &&
          statement.clauses.every(({ body }) => this.leaving.has(body))
        );
      default:
        return false;
    }
  }

  /** The blocks inside this one must have been given first. */
  check({ analysis: { source, lines } }: Survey, block: Block): Lint | undefined {
    const index = block.statements.findIndex((statement) => this.leaves(statement));
    if (index < 0) return undefined;
    this.leaving.add(block);
    // A type is in force in its whole block, wherever it is declared.
    const rest = block.statements
      .slice(index + 1)
      .filter(({ kind }) => kind !== "TypeAlias" && kind !== "TypeFunction");
    const [first, last] = [rest[0], rest.at(-1)];
    if (first === undefined || last === undefined) return undefined;
    // `error(…) return` is a common way to tell a reader, or an older checker, that the function ends.
    if (block.statements[index]?.kind === "CallStatement" && first.kind === "Return") return undefined;
    const span = { start: first.start, end: last.end };
    const isAllOfRest = index + 1 + rest.length === block.statements.length;
    const canGo = (): boolean => isAllOfRest && source.text[nextTokenAt(source, last.end)] !== ";";
    return hint(span, "unreachable-code", "This code never runs.", () =>
      canGo() ? [mend("Remove the unreachable code", removeSpan(source.text, lines, span))] : [],
    );
  }
}

export function unreachableCode(survey: Survey): Lint[] {
  const reachability = new Reachability();
  return survey
    .all("Block")
    .toReversed()
    .flatMap((block) => reachability.check(survey, block) ?? []);
}
