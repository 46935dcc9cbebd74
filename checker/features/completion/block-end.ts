/** The `end` or `until` that a block lacks, once Enter has been pressed after its head. */
import { tokenize } from "../../syntax/lexer";
import type { LineMap } from "../../syntax/lines";
import { indentOf } from "../indentation";
import { isBlock, openConstructs } from "./open-constructs";

/** The line that closes the block opened on line `head`, whose body is being typed on the next. */
export function missingCloser(text: string, lines: LineMap, head: number): string | undefined {
  const tokens = tokenize(text);
  const { start, end } = lines.lineSpan(head);
  const openAt = (offset: number): string[] => openConstructs(tokens, offset).open.filter(isBlock);
  const opened = openConstructs(tokens, end).open.at(-1);
  if (opened === undefined || !isBlock(opened) || openAt(end).length <= openAt(start).length) return undefined;
  if (openAt(text.length).length === 0) return undefined;
  // Some block is unclosed. It is another one if this has a body or a closer below.
  const indentation = indentOf(text.slice(start, end));
  const next = /^[ \t]*\S.*/m.exec(text.slice(lines.lineSpan(head + 1).end))?.[0] ?? "";
  const depth = indentOf(next).length - indentation.length;
  if (depth > 0 || (depth === 0 && /^\s*(end|else|elseif|until)\b/.test(next))) return undefined;
  return indentation + (opened === "repeat" ? "until " : "end");
}
