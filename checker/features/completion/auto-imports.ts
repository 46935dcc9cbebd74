/** The modules and services that the file could name, once a line declares them. */
import { serviceNames } from "../../library/roblox";
import type { Workspace } from "../../workspace/workspace";
import { explainType } from "../documentation/explain";
import { moduleNameOf } from "../imports/local-names";
import { requireEdit, serviceEdit } from "../imports/require-edit";
import { type Cursor, typedText } from "./cursor";
import { RANK, type Suggestion } from "./suggestion";

/** Each costs a search for a cycle, which reads all that the module requires. More letters bring the rest. */
const MOST_MODULES = 60;
/** Whether a module exports types needs a check. No further module is tried once this many have had to be checked. */
const MOST_CHECKS = 10;

export interface Imports {
  readonly suggestions: Suggestion[];
  readonly isIncomplete: boolean;
}

function matcher(cursor: Cursor, taken: ReadonlySet<string>): (name: string) => boolean {
  const typed = typedText(cursor).toLowerCase();
  return (name) => typed !== "" && name.toLowerCase().startsWith(typed) && !taken.has(name);
}

export function serviceImports(cursor: Cursor, taken: ReadonlySet<string>): Suggestion[] {
  const { analysis, word } = cursor;
  const names = analysis.context.platform === "roblox" ? [...serviceNames()].filter(matcher(cursor, taken)) : [];
  return names.map((label) => ({
    label,
    kind: "class",
    rank: RANK.imported,
    declaration: serviceEdit(analysis, label, word.start),
    explain() {
      const definition = analysis.environment.type(label);
      return definition && explainType(label, definition);
    },
  }));
}

export function moduleImports(
  workspace: Workspace,
  cursor: Cursor,
  taken: ReadonlySet<string>,
  ofTypes: boolean,
): Imports {
  const { analysis, word } = cursor;
  const required = new Set([...analysis.requires.values()].map((each) => each.kind === "module" && each.path));
  const matches = matcher(cursor, taken);
  const paths = workspace
    .sourceFiles()
    .filter((path) => path !== analysis.path && !required.has(path) && matches(moduleNameOf(path)))
    .sort((left, right) => moduleNameOf(left).length - moduleNameOf(right).length);
  const suggestions: Suggestion[] = [];
  const checkLimit = workspace.checkCount + MOST_CHECKS;
  for (const [index, path] of paths.entries()) {
    if (index >= MOST_MODULES || workspace.checkCount > checkLimit) return { suggestions, isIncomplete: true };
    if (ofTypes && workspace.analyze(path)?.module.exports.types.size === 0) continue;
    const added = requireEdit(workspace, analysis, path, { before: word.start });
    if (added)
      suggestions.push({ label: added.localName, kind: "module", rank: RANK.imported, declaration: added.edit });
  }
  return { suggestions, isIncomplete: typedText(cursor) === "" };
}
