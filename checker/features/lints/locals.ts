/** Names that hide or repeat another, and locals that are read though they hold nothing of use. */
import type { Expression, Span, Statement } from "../../syntax/ast";
import { isMultiValued } from "../../syntax/queries";
import { insertion, mend } from "../edits";
import { hint, type Lint, repetition } from "./catalogue";
import { type Declaration, isRead, type Reference, type Survey } from "./survey";

function runsRead({ role }: Reference): boolean {
  return role === "read" || role === "update";
}

function isLoopVariable({ by }: Declaration): boolean {
  return by.kind === "NumericFor" || by.kind === "GenericFor";
}

/** Luau lets these pass, and a project that is clean under its linter should be so under ours. */
function isTolerated(inner: Declaration, outer: Declaration): boolean {
  if (inner.within !== outer.within) return true;
  if (inner.by.kind === "LocalFunction") return outer.by.kind === "LocalFunction";
  if (!isLoopVariable(inner)) return false;
  return outer.by.kind === "Function" || (isLoopVariable(outer) && outer.references.some(isRead));
}

export function* hiddenNames(survey: Survey): Iterable<Lint> {
  const { path, lines } = survey.analysis;
  const lineOf = ({ start }: Span): number => lines.positionAt(start).line + 1;
  for (const declaration of survey.declarations) {
    const { local, by, hides, references } = declaration;
    const { name } = local;
    if (hides?.by === by) {
      const isSelf = by.kind === "Function" && by.self === hides.local;
      const message = isSelf ? "A method already has the parameter 'self'." : `'${name}' is in this list twice.`;
      if (name !== "_") yield repetition(path, local, "duplicate-local", message, hides.local);
      continue;
    }
    const [global] = (hides ? undefined : survey.globals.get(name)) ?? [];
    if ((!hides && !global) || !references.some(isRead)) continue;
    if (hides && !isTolerated(declaration, hides)) {
      const message = `'${name}' hides the '${name}' of line ${lineOf(hides.local)}.`;
      yield repetition(path, local, "local-shadow", message, hides.local);
    } else if (global && !survey.isProvided(global)) {
      const message = `'${name}' has the name of a global that line ${lineOf(global.name)} uses.`;
      yield repetition(path, local, "local-shadow", message, global.name);
    }
  }
}

function pathOf(target: Expression): string | undefined {
  if (target.kind === "Name") return target.name;
  const owner = target.kind === "Member" && target.name.text !== "" ? pathOf(target.object) : undefined;
  return owner && target.kind === "Member" ? `${owner}.${target.name.text}` : undefined;
}

function definedBy(statement: Statement): [string | undefined, Span] | undefined {
  if (statement.kind === "LocalFunction") return [statement.local.name, statement.local];
  return statement.kind === "FunctionStatement" ? [pathOf(statement.target), statement.target] : undefined;
}

export function* duplicateFunctions(survey: Survey): Iterable<Lint> {
  for (const { statements } of survey.all("Block")) {
    let seen: Map<string, Span> | undefined;
    for (const statement of statements) {
      const [name, span] = definedBy(statement) ?? [];
      if (!name || !span) continue;
      const first = (seen ??= new Map<string, Span>()).get(name);
      if (first === undefined) seen.set(name, span);
      else yield repetition(survey.analysis.path, span, "duplicate-function", `'${name}' is defined twice.`, first);
    }
  }
}

export function* uninitializedLocals({ declarations }: Survey): Iterable<Lint> {
  for (const { local, by, references } of declarations) {
    if (by.kind !== "LocalStatement" || by.isExported) continue;
    const [last, position] = [by.values.at(-1), local.index - (by.locals[0]?.index ?? 0)];
    if (position < by.values.length || (last && isMultiValued(last)) || !references.every(isRead)) continue;
    const read = references.find(runsRead);
    if (read === undefined) continue;
    const nils = ", nil".repeat(position + 1 - by.values.length);
    yield hint(read.name, "uninitialized-local", `'${local.name}' is never given a value, so it is nil here.`, () => [
      mend(`Initialize '${local.name}' with nil`, insertion(by.end, last ? nils : ` =${nils.slice(1)}`)),
    ]);
  }
}

export function* placeholderReads({ declarations, globals }: Survey): Iterable<Lint> {
  const lists = declarations.filter(({ local }) => local.name === "_").map(({ references }) => references);
  for (const { name } of [...lists, globals.get("_") ?? []].flat().filter(runsRead)) {
    yield hint(name, "placeholder-read", "'_' stands for a value that is not used, but it is read here. Name it.");
  }
}
