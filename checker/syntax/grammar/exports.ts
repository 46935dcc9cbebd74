/** Exported values, and the rule that a module has either those or a `return`. */

import type { Attribute, Local, Statement } from "../ast";
import { Token } from "../tokens";
import { parseLocals } from "./assignments";
import { parseLocalFunction } from "./functions";
import { NONE, type Parser } from "./parser";

const EXPORT_AND_RETURN = "A module cannot both export values and return one.";

/** Reads what follows `export`, when that is not a type. */
export function parseExportedValue(p: Parser, start: number, attributes: readonly Attribute[]): Statement {
  const keywordEnd = p.previousEnd;
  const isConst = p.acceptWord("const");
  const hasKeyword = isConst || p.accept(Token.Local);
  const isFunction = p.at(Token.Function);
  if (!isFunction && (!hasKeyword || attributes.length > 0)) {
    p.expected(attributes.length > 0 ? "'function'" : "'type', 'local', 'const' or 'function'");
    if (!hasKeyword) return { kind: "ErrorStatement", start, end: keywordEnd, parts: NONE };
  }
  if (isFunction && hasKeyword) p.report(start, p.end, "An exported function is written 'export function'.");
  else if (p.depth > 1) p.report(start, keywordEnd, "A value can only be exported at the top level of a module.");
  else if (p.hasModuleReturn && p.index > p.quietUntil) p.report(start, keywordEnd, EXPORT_AND_RETURN);

  if (isFunction) {
    const statement = parseLocalFunction(p, start, attributes, "export");
    addExport(p, statement.local);
    return statement;
  }
  const statement = parseLocals(p, start, isConst, true);
  for (const local of statement.locals) addExport(p, local);
  return statement;
}

function addExport(p: Parser, { name, start, end }: Local): void {
  const names = (p.exportedNames ??= new Set());
  if (name !== "" && names.has(name)) p.report(start, end, `'${name}' is already exported.`);
  names.add(name);
}

export function noteModuleReturn(p: Parser, start: number): void {
  if (p.exportedNames !== undefined) p.report(start, p.previousEnd, EXPORT_AND_RETURN);
  p.hasModuleReturn = true;
}
