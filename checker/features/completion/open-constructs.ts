/**
 * What the text before an offset has opened and not yet closed. The tree cannot say: where an `end` is missing, the
 * parser lets indentation decide, and an editor outdents a line while its `end` is still being typed.
 */
import { isClosingBracket, isOpeningBracket, Token, type Tokens } from "../../syntax/tokens";

export type Block = "function" | "do" | "loop" | "repeat" | "then" | "else" | "extern";

/** Each lacks a keyword or a `(`, and no statement can stand in it. */
export type Head =
  "bracket" | "function-name" | "if-condition" | "loop-condition" | "for-names" | "value-condition" | "value-then";

export type Construct = Block | Head;

export interface OpenConstructs {
  /** Outermost first. */
  readonly open: readonly Construct[];
  /** Whether the last token calls for an expression. */
  readonly wantsValue: boolean;
}

const BLOCKS: ReadonlySet<Construct> = new Set<Block>(["function", "do", "loop", "repeat", "then", "else", "extern"]);

const BEFORE_VALUE = new Set([
  ...[Token.Return, Token.In, Token.Until, Token.While, Token.If, Token.Elseif, Token.Not, Token.Hash],
  ...[Token.Comma, Token.Assign, Token.CompoundAssign, Token.TemplateHead, Token.TemplateMiddle],
]);

export function isBlock(construct: Construct): construct is Block {
  return BLOCKS.has(construct);
}

/** A statement or an `end` shows that a bracket or a head above it was left unfinished. */
function dropHeads(open: Construct[]): void {
  open.length = open.findLastIndex(isBlock) + 1;
}

function replaceLast(open: Construct[], construct: Construct): void {
  open.splice(-1, 1, construct);
}

function onBracket(open: Construct[], token: Token): void {
  if (isClosingBracket(token) || token === Token.TemplateTail) {
    const index = open.lastIndexOf("bracket");
    if (index > open.findLastIndex(isBlock)) open.length = index;
    return;
  }
  if (token === Token.OpenParen && open.at(-1) === "function-name") replaceLast(open, "function");
  open.push("bracket");
}

function onBranch(open: Construct[], token: Token.Else | Token.Elseif): void {
  if (open.at(-1) === "value-then") {
    open.pop();
    if (token === Token.Elseif) open.push("value-condition");
    return;
  }
  dropHeads(open);
  if (open.at(-1) === "then") replaceLast(open, token === Token.Else ? "else" : "if-condition");
}

function onToken(open: Construct[], token: Token, wantsValue: boolean): void {
  const last = open.at(-1);
  if (token === Token.If) {
    if (!wantsValue) dropHeads(open);
    open.push(wantsValue ? "value-condition" : "if-condition");
  } else if (token === Token.Then) {
    if (last === "if-condition") replaceLast(open, "then");
    else if (last === "value-condition") replaceLast(open, "value-then");
  } else if (token === Token.Else || token === Token.Elseif) onBranch(open, token);
  else if (token === Token.Do) {
    const isLoop = last === "loop-condition" || last === "for-names";
    dropHeads(open);
    open.push(isLoop ? "loop" : "do");
  } else if (token === Token.For || token === Token.While || token === Token.Repeat) {
    dropHeads(open);
    open.push(token === Token.For ? "for-names" : token === Token.While ? "loop-condition" : "repeat");
  } else if (token === Token.End || token === Token.Until) {
    dropHeads(open);
    open.pop();
  } else if (token === Token.Local || token === Token.Return) dropHeads(open);
  else if (token === Token.In || token === Token.Assign) {
    if (last === "for-names") replaceLast(open, "loop-condition");
    // `distinct type function F = …` has no body.
    else if (last === "function-name") open.pop();
  } else if (isOpeningBracket(token) || isClosingBracket(token)) onBracket(open, token);
  else if (token === Token.TemplateHead || token === Token.TemplateTail) onBracket(open, token);
}

function callsForValue(token: Token, before: Construct | undefined): boolean {
  if (token === Token.Then) return before === "value-condition";
  if (token === Token.Else) return before === "value-then";
  return BEFORE_VALUE.has(token) || isOpeningBracket(token) || (token >= Token.And && token <= Token.DoublePipe);
}

/** After the tokens that start before the offset. */
export function openConstructs(tokens: Tokens, offset: number): OpenConstructs {
  const { kinds, starts, layouts, values, words, count } = tokens;
  const wordAt = (index: number): string | undefined =>
    kinds[index] === Token.Name ? words[values[index] ?? -1] : undefined;
  const open: Construct[] = [];
  let wantsValue = false;
  for (let index = 0; index < count && (starts[index] ?? Infinity) < offset; index++) {
    const token: Token = kinds[index] ?? Token.Unknown;
    const before = open.at(-1);
    const isDeclared = wordAt(index - 1) === "declare";
    // A `>` at the end of a line closes type arguments, as a rule.
    const followsType = kinds[index - 1] === Token.Greater && ((layouts[index] ?? 0) & 1) === 1;
    if (token === Token.Function) {
      if (!isDeclared && before !== "extern") open.push("function-name");
    } else if (isDeclared && /^(class|extern)$/.test(wordAt(index) ?? "") && wordAt(index + 1)) open.push("extern");
    else onToken(open, token, wantsValue && !followsType);
    wantsValue = callsForValue(token, before);
  }
  return { open, wantsValue };
}
