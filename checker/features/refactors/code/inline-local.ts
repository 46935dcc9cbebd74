/** Inline a local: its value is written at each use, and its declaration goes. */
import type { Block, Expression, Local, LocalStatement, Name, Node, Span, Statement } from "../../../syntax/ast";
import { descend } from "../../../syntax/nodes";
import { isLoop, withoutGroups } from "../../../syntax/queries";
import { spansBefore } from "../../../syntax/spans";
import { ancestorsOf, pathTo } from "../../../syntax/walk";
import type { Analysis } from "../../../workspace/analysis";
import type { Workspace } from "../../../workspace/workspace";
import { insertion, sortEdits } from "../../edits";
import { indentAt } from "../../indentation";
import { localNamed } from "../../locals";
import { occurrencesIn } from "../../navigation/occurrences";
import type { TextEdit } from "../../results";
import { type Effects, effectsOf, isPlainValue, ownerAmong } from "./effects";
import { reindented, removal, replacement, runsOn, textOf } from "./layout";
import { needsParentheses } from "./parentheses";
import { frequencyAlong, homeOf, isBrokenAround, isNeverRun } from "./places";
import { BROKEN_CODE, type Plan } from "./plan";
import { spreadsAt } from "./value-counts";

interface Use {
  readonly node: Name;
  readonly ancestors: readonly Node[];
}

function hasVarargs(value: Expression): boolean {
  let isFound = false;
  descend(value, true, (node, isOwn) => {
    isFound ||= isOwn && node.kind === "Varargs";
    return isOwn && node.kind !== "Function";
  });
  return isFound;
}

class Inlining {
  private readonly uses: readonly Use[];
  private readonly effects: Effects;
  /** The block, or the `repeat` whose condition can see into it too. */
  private readonly scope: Node;

  constructor(
    private readonly workspace: Workspace,
    private readonly analysis: Analysis,
    private readonly local: Local,
    private readonly value: Expression,
    private readonly statement: LocalStatement,
    private readonly block: Block,
    private readonly ancestors: readonly Node[],
  ) {
    const outer = ancestors[ancestors.indexOf(block) - 1];
    this.scope = outer?.kind === "Repeat" ? outer : block;
    this.effects = effectsOf(analysis, ownerAmong(ancestors), value);
    this.uses = occurrencesIn(analysis, { start: statement.end, end: this.scope.end }).flatMap(({ node }) =>
      node.kind === "Name" && node.local === local ? { node, ancestors: ancestorsOf(analysis.source.body, node) } : [],
    );
  }

  obstacle(): string | undefined {
    const { analysis, statement, value, uses, effects } = this;
    const { source, bindings } = analysis;
    const name = `'${this.local.name}'`;
    if (isBrokenAround(source, { start: statement.start, end: this.scope.end })) return BROKEN_CODE;
    if (statement.isExported) return `${name} is exported.`;
    if (statement.locals.length > 1 || statement.values.length > 1) return `${name} is declared together with others.`;
    if ((bindings.locals[this.local.index]?.lastWrite ?? -1) >= 0) return `${name} is assigned again.`;
    if (uses.length === 0) return `${name} is never used.`;
    if (spansBefore(source.comments, value.start) > spansBefore(source.comments, statement.start))
      return "A comment inside the declaration would be lost.";
    // An operator on tables may make a new one.
    const isUnique =
      effects.calls || effects.creates || (effects.reads && this.isComputed() && !isPlainValue(analysis, value));
    if (isUnique && uses.length > 1) return `The value of ${name} would be made ${uses.length} times instead of once.`;
    // Luau reads a local that is an operand only after the other operands.
    if (effects.reads && withoutGroups(value).kind === "Name") return `The value of ${name} may change before its use.`;
    for (const use of uses) {
      const obstacle = this.obstacleAt(use, isUnique);
      if (obstacle) return `On line ${analysis.lines.positionAt(use.node.start).line + 1}, ${obstacle}.`;
    }
    return undefined;
  }

  drafts(): TextEdit[][] {
    const { annotation } = this.local;
    return [this.edits(undefined), ...(annotation ? [this.edits(textOf(this.analysis.source, annotation))] : [])];
  }

  private isComputed(): boolean {
    const isOperation = (node: Expression): boolean => {
      if (node.kind === "Group") return isOperation(node.inner);
      if (node.kind === "Cast") return isOperation(node.operand);
      if (node.kind === "IfExpression") return isOperation(node.whenTrue) || isOperation(node.whenFalse);
      if (node.kind !== "Binary") return node.kind === "Unary" && node.operator === "-";
      return ["and", "or"].includes(node.operator) ? isOperation(node.left) || isOperation(node.right) : true;
    };
    return isOperation(this.value);
  }

  private obstacleAt({ node, ancestors }: Use, isUnique: boolean): string | undefined {
    const { analysis, effects, statement, scope } = this;
    if (isNeverRun(ancestors)) return "it is used in a type";
    if (ancestors.findLast(({ kind }) => kind !== "Member")?.kind === "FunctionStatement")
      return "a function is defined in it";
    const hidden = this.nameHiddenAt(node.start);
    if (hidden !== undefined) return `'${hidden}' means something else`;
    const path = [...ancestors.slice(ancestors.indexOf(scope) + 1), node];
    const frequency = frequencyAlong(path);
    if (frequency === "later" && (!effects.isConstant || hasVarargs(this.value)))
      return "its value would be worked out later, when the function is called";
    if (isUnique && frequency === "repeatedly") return "its value would be made again on each turn of the loop";
    if (effects.calls && frequency === "perhaps") return "its call would be made only under a condition";
    if (effects.isConstant) return undefined;
    // In a loop, what comes after the use has run by the next turn.
    const loop = path.find((outer, index) => isLoop(outer) && frequencyAlong(path.slice(index, index + 2)) !== "once");
    const between = { start: statement.end, end: loop?.end ?? node.start };
    const isDisturbed = effects.interferesWith(effectsOf(analysis, ownerAmong(this.ancestors), scope, between));
    return isDisturbed ? "its value would be worked out after other code, and the order may matter" : undefined;
  }

  /** A name in the value that stands for another local at the offset. */
  private nameHiddenAt(offset: number): string | undefined {
    return occurrencesIn(this.analysis, this.value).find((each) => {
      if (each.kind !== "global" && (each.kind !== "local" || each.local.start >= this.value.start)) return false;
      const there = localNamed(this.analysis, each.name, offset);
      // What the local itself hides comes back into view.
      return there !== this.local && there !== (each.kind === "local" ? each.local : undefined);
    })?.name;
  }

  private edits(castTo: string | undefined): TextEdit[] {
    const { analysis, statement, block } = this;
    const { source } = analysis;
    const previousOf = ({ statements }: Block, start: number): Statement | undefined =>
      statements.slice(0, spansBefore(statements, start)).findLast((each) => each !== statement);
    const edits = this.uses.map((use) => {
      const code = this.codeAt(use, castTo);
      const home = homeOf(use.ancestors, use.node);
      const opens = code.startsWith("(") && home?.statement.start === use.node.start;
      return replacement(
        source,
        use.node,
        opens && runsOn(source, previousOf(home.block, use.node.start)) ? `;${code}` : code,
      );
    });
    const next = block.statements[spansBefore(block.statements, statement.end)];
    const isExposed = next && source.text[next.start] === "(" && runsOn(source, previousOf(block, next.start));
    return sortEdits([removal(analysis, statement), ...(isExposed ? [insertion(next.start, ";")] : []), ...edits]);
  }

  private codeAt({ node, ancestors }: Use, castTo: string | undefined): string {
    const { analysis, value } = this;
    const parent = ancestors.at(-1);
    const code = reindented(analysis, value, [value], indentAt(analysis, node.start));
    const annotation = this.local.annotation;
    if (castTo === undefined || annotation === undefined)
      return needsParentheses(value, node, parent) || spreadsAt(this.workspace, analysis, ancestors, node, value)
        ? `(${code})`
        : code;
    const cast: Expression = { ...node, kind: "Cast", operand: node, annotation, operatorStart: node.end };
    const written = `${needsParentheses(value, node, cast) ? `(${code})` : code} :: ${castTo}`;
    return needsParentheses(cast, node, parent) ? `(${written})` : written;
  }
}

/** For the local that is declared or named at the selection, if a `local` statement gives it a value. */
export function inlineLocal(workspace: Workspace, analysis: Analysis, { start: offset, end }: Span): Plan | undefined {
  const { source, bindings } = analysis;
  const node = [offset + 1, offset]
    .map((at) => pathTo(source.body, at).at(-1))
    .find((each) => (each?.kind === "Local" || each?.kind === "Name") && each.start <= offset && end <= each.end);
  const local = node?.kind === "Local" ? node : node?.kind === "Name" ? node.local : undefined;
  const value = local && bindings.locals[local.index]?.initializer;
  const ancestors = local && value ? ancestorsOf(source.body, local) : [];
  const [block, statement] = ancestors.slice(-2);
  if (!local || !value || statement?.kind !== "LocalStatement" || block?.kind !== "Block") return undefined;
  const title = `Inline '${local.name}'`;
  const inlining = new Inlining(workspace, analysis, local, value, statement, block, ancestors);
  const obstacle = inlining.obstacle();
  return obstacle === undefined ? { title, drafts: () => inlining.drafts() } : { title, obstacle };
}
