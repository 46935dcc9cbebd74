/** JSON with comments and trailing commas. */
import { parse, parseTree, printParseErrorCode, type Node, type ParseError } from "jsonc-parser";
import type { Span } from "../../syntax/ast";
import type { Value, ValueReader } from "./values";

const OPTIONS = { allowTrailingComma: true };

function spanOf({ offset, length }: Node | ParseError): Span {
  return { start: offset, end: offset + length };
}

function complain(reader: ValueReader, [error]: readonly ParseError[]): void {
  if (!error) return;
  const words = printParseErrorCode(error.error).replace(/(?<=[a-z])(?=[A-Z])/g, " ");
  reader.complain(spanOf(error), `This is not valid JSON: ${words.toLowerCase()}.`);
}

function valueOf(node: Node): Value {
  const children = node.children ?? [];
  if (node.type === "array") return { ...spanOf(node), kind: "list", items: children.map(valueOf) };
  if (node.type !== "object") return { ...spanOf(node), kind: "scalar", value: node.value };
  const fields = children.flatMap(({ children: [name, value] = [] }) =>
    name && value ? [{ name: String(name.value), nameSpan: spanOf(name), value: valueOf(value) }] : [],
  );
  return { ...spanOf(node), kind: "table", fields };
}

/** As much of the text as can be read. */
export function readJson(text: string, reader: ValueReader): Value | undefined {
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, OPTIONS);
  complain(reader, errors);
  return root && valueOf(root);
}

/** For large, generated files, which the engine's own parser reads much faster. Undefined when the text is broken. */
export function readPlainJson(text: string, reader: ValueReader): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const errors: ParseError[] = [];
    const value: unknown = parse(text, errors, OPTIONS);
    complain(reader, errors);
    return errors.length === 0 ? value : undefined;
  }
}
