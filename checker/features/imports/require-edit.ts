/** The edits that add a `require` or a `GetService` to a file, in the file's own style. */
import type { LocalStatement } from "../../syntax/ast";
import { spansBefore } from "../../syntax/spans";
import type { Analysis } from "../../workspace/analysis";
import { isDefinitionFile } from "../../workspace/file-names";
import { readArgument } from "../../workspace/requires/argument";
import type { Workspace } from "../../workspace/workspace";
import { remembered } from "../remembered";
import type { TextEdit } from "../results";
import { crossesBoundary } from "./boundaries";
import { declaringWord, headerOf, insertLines, isRequire, quoted, quoteOf, serviceOf } from "./header";
import { type InstanceExpression, instancePathOf, instancePathTo, nodeOfFile } from "./instance-path";
import { freeName, localNameFor } from "./local-names";
import { isEntryScript, reachedFrom } from "./reach";
import { stringPathTo } from "./string-path";

export interface RequireEdit {
  readonly localName: string;
  readonly edit: TextEdit;
}

export interface RequireOptions {
  /** Where the local is needed, so that it is declared before that. */
  readonly before?: number;
  /** What to call it, where that is not the module's name and the caller knows it to be free. */
  readonly name?: string;
}

function serviceLine({ source }: Analysis, name: string, className: string): string {
  return `${declaringWord(source)} ${name} = game:GetService(${quoted(className, quoteOf(source.text))})`;
}

function argumentFor(
  workspace: Workspace,
  analysis: Analysis,
  targetPath: string,
  header: readonly LocalStatement[],
  localName: string,
): InstanceExpression | undefined {
  const { bindings, context, source } = analysis;
  const existing = bindings.requires.flatMap(({ call }) => readArgument(call, bindings) ?? []);
  const strings = existing.flatMap((argument) => (argument.kind === "string" ? [argument.path] : []));
  const instances = existing.filter((argument) => argument.kind === "instance");
  const isInTree = nodeOfFile(analysis, targetPath) !== undefined;
  if (existing.length === 0 ? isInTree : instances.length > strings.length) {
    return instancePathTo(analysis, targetPath, instances, header, localName);
  }
  // Roblox follows a string through the tree, where two folders that are neighbours on disk may be far apart.
  const path = stringPathTo(workspace, context, targetPath, strings);
  if (path !== undefined && (path.startsWith("@") || mirrorsDisk(analysis, targetPath, path))) {
    return { text: quoted(path, quoteOf(source.text)) };
  }
  return isInTree ? instancePathTo(analysis, targetPath, instances, header, localName) : undefined;
}

function mirrorsDisk(analysis: Analysis, targetPath: string, path: string): boolean {
  const target = nodeOfFile(analysis, targetPath);
  let node = analysis.context.script?.parent;
  if (target === undefined || node === undefined) return true;
  for (const name of path.split("/"))
    node = name === "." ? node : name === ".." ? node?.parent : node?.children.get(name);
  return node === target;
}

/**
 * Undefined where the file cannot require the target: it is no module, has no path from here, belongs to another
 * project or to the other side of a game, or would close a cycle.
 */
export function requireEdit(
  workspace: Workspace,
  analysis: Analysis,
  targetPath: string,
  { before = Infinity, name }: RequireOptions = {},
): RequireEdit | undefined {
  const node = nodeOfFile(analysis, targetPath);
  const isModule = node ? node.className === "ModuleScript" : !isEntryScript(targetPath);
  if (!isModule || isDefinitionFile(targetPath) || workspace.textOf(targetPath) === undefined) return undefined;
  const header = headerOf(analysis.source, before);
  const localName = name ?? freeName(analysis, localNameFor(analysis, targetPath));
  const argument = argumentFor(workspace, analysis, targetPath, header, localName);
  if (argument === undefined) return undefined;
  if (crossesBoundary(workspace, analysis, targetPath, /^["']@(?!self\/)/.test(argument.text))) return undefined;
  if (reachedFrom(workspace, targetPath).includes(analysis.path)) return undefined;
  const { text, service, base } = argument;
  const anchor = header.findLast(
    (each) => each === base || each.values.some(isRequire) || serviceOf(each) !== undefined,
  );
  const lines = [
    ...(service ? [serviceLine(analysis, service.name, service.className)] : []),
    `${declaringWord(analysis.source)} ${localName} = require(${text})`,
  ];
  return { localName, edit: insertLines(analysis, anchor, lines) };
}

/** The statements of the header that a new `require` may follow or start from, and those that hide their locals. */
const landmarksOf = remembered((analysis: Analysis) => {
  const names = new Set<string>();
  const landmarks: LocalStatement[] = [];
  for (const statement of headerOf(analysis.source, Infinity)) {
    const { locals, values } = statement;
    const leads =
      serviceOf(statement) !== undefined || values.some((value) => isRequire(value) || instancePathOf(analysis, value));
    if (leads) for (const { name } of locals) names.add(name);
    if (leads || locals.some(({ name }) => names.has(name))) landmarks.push(statement);
  }
  return landmarks;
});

/** `requireEdit` gives the same edit for all values of `before` that lie in one such stretch of the file. */
export function stretchAt(analysis: Analysis, before: number): number {
  return spansBefore(landmarksOf(analysis), before);
}

/** Declares a local with the service's name: among the file's services in alphabetical order, else first of all. */
export function serviceEdit(analysis: Analysis, serviceName: string, before = Infinity): TextEdit {
  const header = headerOf(analysis.source, before);
  const services = header.filter((statement) => serviceOf(statement) !== undefined);
  const [first] = services;
  const earlier = services.findLast((statement) => (serviceOf(statement) ?? "") < serviceName);
  const anchor = earlier ?? (first && header[header.indexOf(first) - 1]);
  return insertLines(analysis, anchor, [serviceLine(analysis, serviceName, serviceName)]);
}
