/** Names for new locals. */
import type { SourceFile } from "../../syntax/ast";
import { KEYWORDS } from "../../syntax/tokens";
import type { Analysis } from "../../workspace/analysis";
import { modulePathOf } from "../../workspace/file-names";
import { nameOf } from "../../workspace/paths";
import { remembered } from "../remembered";

export function isIdentifier(name: string): boolean {
  return /^[A-Za-z_]\w*$/.test(name) && !KEYWORDS.has(name);
}

/** The module's name as an identifier: `item-list.luau` gives `itemList`. */
export function moduleNameOf(path: string): string {
  const name = nameOf(modulePathOf(path.replace(/\.jsonc?$/, ".luau")));
  const joined = name.replace(/\W+(\w?)/g, (_, next: string) => next.toUpperCase());
  return /^\d/.test(joined) ? `_${joined}` : joined || "Module";
}

/** Whether the file gives a capital to most modules whose names lack one. */
const usualCase = remembered(({ source, requires }: Analysis): "upper" | "lower" => {
  let lead = 0;
  for (const statement of source.body.statements) {
    if (statement.kind !== "LocalStatement") continue;
    const [local, value] = [statement.locals[0], statement.values[0]];
    const result = value?.kind === "Call" ? requires.get(value) : undefined;
    if (local && result?.kind === "module" && /^[a-z]/.test(moduleNameOf(result.path)))
      lead += /^[A-Z]/.test(local.name) ? 1 : -1;
  }
  return lead > 0 ? "upper" : "lower";
});

const localNamesIn = remembered(({ locals }: SourceFile) => new Set(locals.map(({ name }) => name)));

/** What the file would call the module. */
export function localNameFor(analysis: Analysis, path: string): string {
  return usualCase(analysis) === "upper" ? capitalized(moduleNameOf(path)) : moduleNameOf(path);
}

function capitalized(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** `wanted`, or the nearest name that hides nothing and that nothing hides. */
export function freeName(analysis: Analysis, wanted: string, taken: readonly string[] = []): string {
  const { source, bindings, environment, context } = analysis;
  const isFree = (name: string): boolean =>
    isIdentifier(name) &&
    !taken.includes(name) &&
    !localNamesIn(source).has(name) &&
    !bindings.assignedGlobals.has(name) &&
    !context.configuration.globals.includes(name) &&
    environment.global(name) === undefined;
  let name = [wanted, capitalized(wanted)].find(isFree);
  for (let count = 2; name === undefined; count++) name = [`${wanted}${count}`].find(isFree);
  return name;
}
