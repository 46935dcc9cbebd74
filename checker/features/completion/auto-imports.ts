/** The modules, their types and the services that the file could name, once a line declares them. */
import { serviceNames } from "../../library/roblox";
import { isScript } from "../../workspace/file-names";
import type { Workspace } from "../../workspace/workspace";
import { explainType } from "../documentation/explain";
import { moduleNameOf } from "../imports/local-names";
import { modulesNear } from "../imports/nearby-modules";
import { requireEdit, serviceEdit } from "../imports/require-edit";
import { remembered } from "../remembered";
import { commonness } from "./common-names";
import { type Cursor, typedText } from "./cursor";
import { afterWhole, RANK, type Suggestion } from "./suggestion";

/** Each costs a search for a cycle, which reads all that the module requires. More letters bring the rest. */
const MOST_MODULES = 60;

const EXPORTED_TYPE =
  /^[ \t]*(?:--\[\[.*?\]\]\s*)?export\s+(?:--\[\[.*?\]\]\s*|distinct\s+)?type\s+(?:function\s+)?(\w+)/gm;

export interface Imports {
  readonly suggestions: Suggestion[];
  readonly isIncomplete: boolean;
}

function matcher(cursor: Cursor): (name: string) => boolean {
  const typed = typedText(cursor).toLowerCase();
  return (name) => typed !== "" && name.toLowerCase().startsWith(typed);
}

export function serviceImports(cursor: Cursor, taken: ReadonlySet<string>): Suggestion[] {
  const { analysis, word } = cursor;
  const names = analysis.context.platform === "roblox" ? [...serviceNames()].filter(matcher(cursor)) : [];
  return names
    .filter((name) => !taken.has(name))
    .map((label) => ({
      label,
      kind: "class",
      // The project's own modules are likelier than the hundreds of services that games do not use.
      rank: commonness("class", label) === undefined ? RANK.rareImport : RANK.imported,
      order: commonness("class", label),
      declaration: serviceEdit(analysis, label, word.start),
      explain() {
        const definition = analysis.environment.type(label);
        return definition && explainType(label, definition);
      },
    }));
}

const scansOf = remembered<Workspace, Map<string, { text: string; names: string[] }>>(() => new Map());

/** Read from the text, since checking every module of a project would take too long. */
function typesExportedBy(workspace: Workspace, path: string): string[] {
  const text = workspace.textOf(path) ?? "";
  const known = scansOf(workspace).get(path);
  if (known?.text === text) return known.names;
  const names = [...text.matchAll(EXPORTED_TYPE)].map(([, name = ""]) => name);
  scansOf(workspace).set(path, { text, names });
  return names;
}

/** The modules that the file does not require and that pass the test, nearest first. */
function candidates(workspace: Workspace, { analysis }: Cursor, test: (path: string) => boolean): string[] {
  const required = new Set([...analysis.requires.values()].map((each) => each.kind === "module" && each.path));
  return modulesNear(workspace, analysis, (path) => isScript(path) && !required.has(path) && test(path));
}

function importing(
  workspace: Workspace,
  cursor: Cursor,
  test: (path: string) => boolean,
  offer: (path: string, module: Suggestion) => Suggestion[],
): Imports {
  if (typedText(cursor) === "") return { suggestions: [], isIncomplete: true };
  const paths = candidates(workspace, cursor, test);
  const suggestions = paths.slice(0, MOST_MODULES).flatMap((path) => {
    const added = requireEdit(workspace, cursor.analysis, path, { before: cursor.word.start });
    return added
      ? offer(path, { label: added.localName, kind: "module", rank: RANK.imported, declaration: added.edit })
      : [];
  });
  return { suggestions, isIncomplete: paths.length > MOST_MODULES };
}

export function moduleImports(workspace: Workspace, cursor: Cursor, taken: ReadonlySet<string>): Imports {
  const matches = matcher(cursor);
  const isWanted = (path: string): boolean => matches(moduleNameOf(path)) && !taken.has(moduleNameOf(path));
  return importing(workspace, cursor, isWanted, (_, module) => [module]);
}

/** The modules that export types, and those types by their own names. */
export function typeImports(workspace: Workspace, cursor: Cursor): Imports {
  const matches = matcher(cursor);
  const isWanted = (path: string): boolean => {
    const names = typesExportedBy(workspace, path);
    return names.length > 0 && [moduleNameOf(path), ...names].some(matches);
  };
  return importing(workspace, cursor, isWanted, (path, module) => [
    ...(matches(moduleNameOf(path)) ? [module] : []),
    ...typesExportedBy(workspace, path)
      .filter(matches)
      .map((name): Suggestion => ({
        ...module,
        kind: "type",
        label: `${module.label}.${name}`,
        filter: afterWhole(name),
      })),
  ]);
}
