import type { Attribute, Expression, TableEntry } from "../ast";
import { startsArguments, startsAttribute, Token } from "../tokens";
import { parseArguments } from "./chains";
import { NONE, type Parser } from "./parser";
import { closeBracket } from "./recovery";

const KNOWN_ATTRIBUTES = ["checked", "deprecated", "native"];
/** Ties a built-in function's declaration to the checker's own rule for it. */
const INTRINSIC = "intrinsic";

export function parseAttributes(p: Parser): readonly Attribute[] {
  const attributes: Attribute[] = [];
  while (startsAttribute(p.token)) {
    const { start, end, index, token } = p;
    p.advance();
    if (token === Token.Attribute) {
      add(p, attributes, { kind: "Attribute", start, end, name: p.text.slice(start + 1, end), args: NONE });
      continue;
    }
    do {
      const name = p.identifier("the name of an attribute");
      const args = startsArguments(p.token) ? parseArguments(p) : NONE;
      if (name.text === "") continue;
      add(p, attributes, { kind: "Attribute", start: name.start, end: p.previousEnd, name: name.text, args });
    } while (p.accept(Token.Comma));
    closeBracket(p, index, Token.CloseBracket);
  }
  return attributes;
}

function add(p: Parser, attributes: Attribute[], attribute: Attribute): void {
  const problem = problemWith(attribute, attributes, p.isDefinition);
  if (problem !== undefined) p.report(attribute.start, attribute.end, problem);
  else attributes.push(attribute);
}

function problemWith({ name, args }: Attribute, earlier: Attribute[], isDefinition: boolean): string | undefined {
  if (name === "") return "Expected the name of an attribute after '@'.";
  if (!KNOWN_ATTRIBUTES.includes(name) && !(isDefinition && name === INTRINSIC)) {
    return `There is no attribute '@${name}'. Luau has '@checked', '@deprecated' and '@native'.`;
  }
  if (earlier.some((other) => other.name === name)) return `The attribute '@${name}' is given twice.`;
  if (!args.every(isLiteral)) return "The arguments of an attribute must be literals.";
  if (name === "deprecated" && (args.length > 1 || !args.every(isDeprecationNote))) {
    return "'@deprecated' takes one table, with strings for 'use' and 'reason'.";
  }
  return undefined;
}

function isLiteral(value: Expression): boolean {
  if (value.kind === "Table") return value.entries.every(isLiteralEntry);
  return value.kind === "Nil" || value.kind === "Boolean" || value.kind === "Number" || value.kind === "String";
}

function isLiteralEntry({ key, value }: TableEntry): boolean {
  return (key === undefined || key.kind === "Identifier") && isLiteral(value);
}

function isDeprecationNote(note: Expression): boolean {
  return (
    note.kind === "Table" &&
    note.entries.every(
      ({ key, value }) =>
        key?.kind === "Identifier" && (key.text === "use" || key.text === "reason") && value.kind === "String",
    )
  );
}
