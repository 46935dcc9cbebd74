/** The `@means` marks that keep, for us, what a lowered type has lost. */
import type { FunctionTypeNode, Meaning, Node, SourceFile, Span } from "../syntax/ast";
import { tokenize } from "../syntax/lexer";
import { longStringValue } from "../syntax/literals";
import { spansBefore } from "../syntax/spans";
import { Token } from "../syntax/tokens";

export const JOINERS: ReadonlySet<Node["kind"] | undefined> = new Set<Node["kind"]>([
  "UnionType",
  "IntersectionType",
  "OptionalType",
]);
const LINE_END = /[\r\n]/;

/** The type that a mark for some part of it is put after. A mark stands for the largest type that ends before it. */
export interface Anchor {
  readonly node: Node;
  /** Whether the part is a whole list of results, which a `...` belongs to. */
  readonly isResults: boolean;
}

export function isMeant(node: Node): node is Meaning["anchor"] & { readonly written: Node } {
  return (node.kind === "TypeGroup" || node.kind === "PackList") && node.written !== undefined;
}

/** The mark of such a guard stands for the result alone. */
function guardsParameter({ returns, names }: FunctionTypeNode): boolean {
  const guard = returns.kind === "PackList" ? returns.guard : undefined;
  return guard !== undefined && names.some((name) => name?.text === guard.parameter.text);
}

/** `anchor` is the parent's. A declared function's signature is not written as a type, so it cannot take a mark. */
export function anchorOf(child: Node, parent: Node, grandparent: Node | undefined, anchor: Anchor): Anchor {
  const isResults = (parent.kind === "Function" || parent.kind === "FunctionType") && parent.returns === child;
  const isSignature =
    grandparent?.kind === "DeclareFunction" || (grandparent?.kind === "Property" && grandparent.isMethod);
  const endsParent =
    parent.kind === "FunctionType"
      ? isResults && !isSignature && !guardsParameter(parent)
      : anchor.isResults && parent.end === child.end;
  return { node: JOINERS.has(parent.kind) || endsParent ? anchor.node : child, isResults };
}

/** Of spans that nest or are apart, those that no other holds, in source order. */
export function outermost<Item extends Span>(spans: Iterable<Item>): Item[] {
  let reached = -1;
  return [...spans]
    .sort((left, right) => left.start - right.start || right.end - left.end)
    .filter(({ start, end }) => start >= reached && (reached = end) >= 0);
}

/** A mark inside a mark is not read, so each one in the span gives way to the type that it means. */
export function meantText({ text, meanings }: SourceFile, span: Span): string {
  const nested = meanings.slice(spansBefore(meanings, span.start), spansBefore(meanings, span.end));
  const edits = nested.flatMap(({ anchor, type, mark }) => {
    const meant = text.slice(type.start, type.end);
    const blank = { ...mark.comment, text: "" };
    if (anchor.start <= span.start && span.end <= anchor.end) return [blank];
    return [{ start: anchor.start, end: anchor.end, text: anchor.kind === "TypeGroup" ? `(${meant})` : meant }, blank];
  });
  let [result, position] = ["", span.start];
  for (const edit of outermost(edits)) {
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position, span.end);
}

function stringOnOneLine(literal: string, token: Token): string {
  if (token !== Token.LongString)
    return literal.replace(/\\(?:z\s*|\r\n?|[^])/g, (escape) => {
      return escape[1] === "z" ? "\\z" : LINE_END.test(escape) ? "\\n" : escape;
    });
  const escaped = longStringValue(literal).replace(
    /[^ !#-[\]-~]/g,
    (byte) => `\\${String(byte.charCodeAt(0)).padStart(3, "0")}`,
  );
  return `"${escaped}"`;
}

/** The same tokens, with no comment and no line end. */
export function onOneLine(text: string): string {
  const { kinds, starts, ends, count } = tokenize(text);
  let line = "";
  for (let index = 0; index < count; index++) {
    const token = text.slice(starts[index], ends[index]);
    if (index > 0 && starts[index] !== ends[index - 1]) line += " ";
    line += LINE_END.test(token) ? stringOnOneLine(token, kinds[index] ?? Token.String) : token;
  }
  return line;
}

/** In long brackets of a level that the type does not close. */
export function blockMark(type: string): string {
  let level = "";
  while (`${type}]`.includes(`]${level}]`)) level += "=";
  return `--[${level}[@means ${type}]${level}]`;
}
