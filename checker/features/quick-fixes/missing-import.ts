/** The `require` or `GetService` that an unknown name lacks. */
import type { Diagnostic } from "../../inference/diagnostics/diagnostic";
import { serviceNames } from "../../library/roblox";
import type { Identifier } from "../../syntax/ast";
import type { Analysis } from "../../workspace/analysis";
import { isDefinitionFile } from "../../workspace/file-names";
import type { Workspace } from "../../workspace/workspace";
import { insertion, sortEdits } from "../edits";
import { treeFilesOf } from "../imports/instance-path";
import { moduleNameOf } from "../imports/local-names";
import { modulesNear } from "../imports/nearby-modules";
import { type RequireEdit, requireEdit, serviceEdit } from "../imports/require-edit";
import type { Fix } from "../results";
import { unknownReference } from "./type-reference";

/** Each one that is offered has to be checked first, and a longer menu helps nobody. */
const MOST_MODULES = 5;

function exportsType(workspace: Workspace, path: string, name: string): boolean {
  return workspace.analyze(path)?.module.exports.types.has(name) === true;
}

/** It quotes the `require`, which is the last of the lines that are added. */
function titleOf({ edit }: RequireEdit): string {
  const added = edit.text.trim().split(/[\r\n]/);
  return `Add '${added.at(-1)?.replace(/;$/, "")}'`;
}

/** For a module that is to be called `name`, and to export the type `typeName` if one is given. */
function moduleFixes(workspace: Workspace, analysis: Analysis, name: string, before: number, typeName?: string): Fix[] {
  const isNamed = (path: string): boolean =>
    moduleNameOf(path).toLowerCase() === name.toLowerCase() || treeFilesOf(analysis)?.get(path)?.name === name;
  const fits = (path: string): boolean =>
    isNamed(path) && (typeName === undefined || exportsType(workspace, path, typeName));
  return modulesNear(workspace, analysis, fits)
    .slice(0, MOST_MODULES)
    .flatMap((path) => {
      const added = requireEdit(workspace, analysis, path, { before, name });
      return added ? [{ title: titleOf(added), preferred: false, edits: [added.edit] }] : [];
    });
}

function exporterFixes(workspace: Workspace, analysis: Analysis, { text, start }: Identifier): Fix[] {
  const required = [...analysis.requires.values()].flatMap((result) => (result.kind === "module" ? [result.path] : []));
  // The text is searched first, since checking every module would take too long.
  const declaration = new RegExp(`\\bexport\\b.*\\btype\\s+(function\\s+)?${text}\\b`);
  const exportsIt = (path: string): boolean =>
    !required.includes(path) && declaration.test(workspace.textOf(path) ?? "") && exportsType(workspace, path, text);
  return modulesNear(workspace, analysis, exportsIt)
    .slice(0, MOST_MODULES)
    .flatMap((path) => {
      const added = requireEdit(workspace, analysis, path, { before: start });
      if (added === undefined) return [];
      const edits = sortEdits([added.edit, insertion(start, `${added.localName}.`)]);
      return [{ title: `${titleOf(added)} and change to '${added.localName}.${text}'`, preferred: false, edits }];
    });
}

export function missingImportFixes(workspace: Workspace, analysis: Analysis, diagnostic: Diagnostic): Fix[] {
  const { cause, start } = diagnostic;
  if (isDefinitionFile(analysis.path)) return [];
  const reference = unknownReference(analysis, diagnostic);
  if (reference?.prefix) {
    const { prefix, name } = reference;
    return prefix.local ? [] : moduleFixes(workspace, analysis, prefix.name, start, name.text);
  }
  if (cause?.kind !== "unknown-name" || cause.scope.inTypeFunction) return [];
  if (reference) return exporterFixes(workspace, analysis, reference.name);
  const { name } = cause;
  const modules = moduleFixes(workspace, analysis, name, start);
  if (analysis.context.platform !== "roblox" || !serviceNames().has(name)) return modules;
  return [
    { title: `Get the service '${name}'`, preferred: false, edits: [serviceEdit(analysis, name, start)] },
    ...modules,
  ];
}
