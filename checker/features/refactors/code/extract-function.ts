/** Extract to a function: at the top level with parameters where that runs the same, and otherwise in place. */
import type { Local, Node, Span, Statement } from "../../../syntax/ast";
import { lineEndOf } from "../../../syntax/between-tokens";
import type { Analysis } from "../../../workspace/analysis";
import { indentAt, indentUnitOf } from "../../indentation";
import { localNamed } from "../../locals";
import type { LocalOccurrence } from "../../navigation/occurrences";
import type { TextEdit } from "../../results";
import { type Control, controlOf, isShared, type Locals, localsOf } from "./data-flow";
import { ownerAmong } from "./effects";
import * as layout from "./layout";
import { annotationFor, unusedName } from "./naming";
import { homeOf, isBrokenAround } from "./places";
import { BROKEN_CODE, type Plan } from "./plan";
import { selectedExpression, selectedStatements } from "./selection";

const TITLE = "Extract to a function";

interface Code {
  readonly kind: "expression" | "statements";
  readonly nodes: readonly Node[];
  readonly span: Span;
  readonly ancestors: readonly Node[];
  /** The statement that it starts in. */
  readonly statement: Statement;
}

function namesOf(locals: readonly Local[]): string {
  return locals.map(({ name }) => name).join(", ");
}

class Extraction {
  private readonly control: Control;
  private readonly locals: Locals;
  /** The top-level statement that the code is in. */
  private readonly top: Statement;

  constructor(
    private readonly analysis: Analysis,
    private readonly code: Code,
  ) {
    this.control = controlOf(analysis, code.nodes);
    const locals = localsOf(analysis, code.span, code.ancestors);
    this.locals = this.control.returns ? { ...locals, changed: [], outputs: [] } : locals;
    this.top = homeOf([analysis.source.body], code.statement)?.statement ?? code.statement;
  }

  obstacle(): string | undefined {
    const { analysis, control, code, locals } = this;
    const { nodes, span, ancestors } = code;
    const isTopLevel = ancestors.length === 1;
    if (isBrokenAround(analysis.source, isTopLevel ? { start: span.start, end: analysis.source.text.length } : span))
      return BROKEN_CODE;
    if (control.leavesLoop) return "This code leaves a loop that is not selected.";
    if (control.stackReader) return `'${control.stackReader}' would see one more function on the stack.`;
    const [owner, last] = [ownerAmong(ancestors), nodes.at(-1)];
    if (control.returns && owner === undefined) return "This code returns from the module.";
    if (control.returns && last?.kind !== "Return" && last !== owner?.body.statements.at(-1))
      return "This code sometimes returns from its function, and sometimes goes on.";
    if (nodes.some((node) => "isExported" in node && node.isExported)) return "Only the top level can export.";
    if (nodes.some(({ kind }) => kind === "TypeAlias" || kind === "TypeFunction")) return "This code declares a type.";
    const shared = locals.outputs.find((local) => isShared(analysis, local, span));
    if (shared) return `'${shared.name}' is assigned and is shared with a function here, so it cannot be returned.`;
    const unseen = locals.inputs.find(({ local }) => local.start >= code.statement.start);
    return unseen && !this.canLift()
      ? `'${unseen.name}' is shared with a function, so it cannot be passed.`
      : undefined;
  }

  drafts(): TextEdit[][] {
    const { analysis, code } = this;
    const name = unusedName(analysis, "extracted", this.top.start, Infinity);
    const inPlace = this.locals.inputs.every(({ local }) => local.start < code.statement.start);
    // Types that the author did not write are spelled out where the code is strict, or else only if they are needed.
    const spellings = analysis.mode === "strict" ? [true, false] : [false, true];
    return [
      ...(this.canLift() ? spellings.map((spells) => this.edits(name, this.top, spells)) : []),
      ...(inPlace ? [this.edits(name, code.statement, false)] : []),
    ];
  }

  private parametersFor(anchor: Statement): LocalOccurrence[] {
    return this.locals.inputs.filter(({ local }) => local.start >= anchor.start);
  }

  private canLift(): boolean {
    const { analysis, top, code } = this;
    const changed = this.locals.changed.filter(({ start }) => start >= top.start);
    const isHidden = (local: Local): boolean => localNamed(analysis, local.name, code.nodes.at(-1)?.end ?? 0) !== local;
    if (top.kind === "TypeFunction" || changed.some(isHidden)) return false;
    // One statement cannot both declare some results and assign the others.
    if (changed.length > 0 && this.locals.outputs.length > 0) return false;
    return !this.parametersFor(top).some(({ local }) => isShared(analysis, local, top));
  }

  private declared(local: Local): string {
    return local.annotation ? `: ${layout.textOf(this.analysis.source, local.annotation)}` : "";
  }

  private parameter({ local, node }: LocalOccurrence, anchor: Statement, spells: boolean): string {
    const { module, bindings } = this.analysis;
    const isAssigned = (bindings.locals[local.index]?.lastWrite ?? -1) >= 0;
    const [declared, here] = [module.facts?.types.get(local), module.facts?.types.get(node)];
    const isChanged = isAssigned && this.locals.changed.includes(local);
    const type = isChanged ? declared : here;
    const spelled =
      spells && (type !== declared || !local.annotation) ? annotationFor(this.analysis, type, anchor.start) : "";
    return local.name + (spelled || this.declared(local));
  }

  /** The function goes before `anchor`. */
  private edits(name: string, anchor: Statement, spells: boolean): TextEdit[] {
    const { analysis, code, control, locals } = this;
    const { source, lines } = analysis;
    const parameters = this.parametersFor(anchor);
    const changed = locals.changed.filter(({ start }) => start >= anchor.start);
    const results = [...locals.outputs, ...changed];
    const rest = control.hasVarargs ? ["..."] : [];
    const indent = indentAt(analysis, anchor.start);
    const inner = indent + indentUnitOf(source);
    const body = layout.reindented(analysis, code.span, code.nodes, inner);
    const definition = [
      `local function ${name}(${[...parameters.map((each) => this.parameter(each, anchor, spells)), ...rest].join(", ")})`,
      inner + (code.kind === "expression" ? `return ${body}` : body),
      ...(results.length > 0 ? [`${inner}return ${namesOf(results)}`] : []),
      `${indent}end`,
    ].join(lineEndOf(source.text, lines));
    const call = `${name}(${[...parameters.map((each) => each.name), ...rest].join(", ")})`;
    const offset = Math.min(layout.startWithComments(analysis, anchor), code.span.start);
    return [
      layout.insertAbove(analysis, offset, definition, "blank line"),
      layout.replacement(source, code.span, this.useOf(call, changed)),
    ];
  }

  private useOf(call: string, changed: readonly Local[]): string {
    const { code, locals } = this;
    const parent = code.ancestors.at(-1);
    if (code.kind === "expression")
      return parent?.kind === "Call" && !parent.hasParentheses && parent.callee !== code.nodes[0] ? `(${call})` : call;
    const closer = layout.isFollowedBy(this.analysis.source, code.span, "(") ? ";" : "";
    if (this.control.returns) return `return ${call}`;
    if (changed.length > 0) return `${namesOf(changed)} = ${call}${closer}`;
    if (locals.outputs.length === 0) return call + closer;
    const keyword = locals.outputs.every(({ isConst }) => isConst) ? "const" : "local";
    return `${keyword} ${locals.outputs.map((local) => local.name + this.declared(local)).join(", ")} = ${call}${closer}`;
  }
}

function selectedCode({ source }: Analysis, selection: Span): Code | undefined {
  const run = selectedStatements(source, selection);
  const [statement] = run?.statements ?? [];
  if (run && statement) return { ...run, kind: "statements", nodes: run.statements, statement };
  const found = selectedExpression(source, selection);
  return found && { ...found, kind: "expression", nodes: [found.expression], span: found.expression };
}

export function extractFunction(analysis: Analysis, selection: Span): Plan | undefined {
  const code = selectedCode(analysis, selection);
  if (code === undefined) return undefined;
  const extraction = new Extraction(analysis, code);
  const obstacle = extraction.obstacle();
  return obstacle === undefined ? { title: TITLE, drafts: () => extraction.drafts() } : { title: TITLE, obstacle };
}
