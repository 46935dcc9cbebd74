/** The modules that a require which leads nowhere may have been meant for: moved, or misspelt. */
import type { Diagnostic } from "../../inference/diagnostics/diagnostic";
import type { Call } from "../../syntax/ast";
import { grouped } from "../../types/grouped";
import type { Analysis } from "../../workspace/analysis";
import { modulePathOf } from "../../workspace/file-names";
import { folderOf, nameOf, resolvePath } from "../../workspace/paths";
import { readArgument } from "../../workspace/requires/argument";
import type { Workspace } from "../../workspace/workspace";
import { sortEdits } from "../edits";
import { requireEdit } from "../imports/require-edit";
import { stringPathTo } from "../imports/string-path";
import { rootOf, type Route, sharedLength } from "../imports/tree-routes";
import { chainOf } from "../refactors/moves/chains";
import { InstanceRequires } from "../refactors/moves/instance-requires";
import { diskRoutes, type Routes, TreeRoutes } from "../refactors/moves/routes";
import { routeOfString, stringBehind, stringEdit, stringThroughTree } from "../refactors/moves/string-requires";
import type { Fix, TextEdit } from "../results";
import { similarNames } from "./similar";

const MOST_FIXES = 3;

/** What a require asks for, and how to make it ask for a file. */
interface Request {
  readonly routes: Routes;
  readonly meant: Route;
  editsFor(file: string): readonly TextEdit[];
}

function stringRequest(workspace: Workspace, analysis: Analysis, call: Call, written: string): Request | undefined {
  const { source, bindings, context, path } = analysis;
  const literal = stringBehind(bindings, call.args[0]);
  if (literal === undefined) return undefined;
  const tree = context.script && new TreeRoutes(rootOf(context.script), [], []);
  const pathTo = (file: string): string | undefined => {
    const onDisk = stringPathTo(workspace, context, file, [written]);
    const [own, target] = [tree?.before(path), tree?.before(file)];
    const isAlias = own && onDisk !== undefined && routeOfString(onDisk, own) === undefined;
    return own && target && !isAlias ? stringThroughTree(written, own, target, tree?.isGame === true) : onDisk;
  };
  return {
    routes: diskRoutes([]),
    meant: modulePathOf(resolvePath(folderOf(modulePathOf(path)), written)).split("/"),
    editsFor: (file) => [pathTo(file) ?? []].flat().map((text) => stringEdit(source, literal, text)),
  };
}

function instanceRequest(workspace: Workspace, analysis: Analysis, call: Call): Request | undefined {
  const sites = workspace.requiresOf(analysis.path);
  const chain = call.args[0] && chainOf(call, analysis.bindings, call.args[0]);
  const start = chain && analysis.context[chain.start];
  if (sites === undefined || chain === undefined || start === undefined) return undefined;
  const routes = new TreeRoutes(rootOf(start), [], []);
  const meant = new InstanceRequires(sites, routes, () => analysis).routeOf(call, chain);
  const editsFor = (file: string): readonly TextEdit[] => {
    const [writer, wanted] = [new InstanceRequires(sites, routes, () => analysis), routes.before(file)];
    return wanted && writer.lead(call, chain, wanted) ? sortEdits(writer.edits) : [];
  };
  return meant && { routes, meant, editsFor };
}

/** Those of the very name first, then those of a similar one, each by how near they are to where the path led. */
function candidatesFor(workspace: Workspace, { routes, meant }: Request): string[] {
  const modules = workspace.sourceFiles().flatMap((file) => {
    const route = routes.before(file);
    return route ? { file, route, distance: route.length + meant.length - 2 * sharedLength(route, meant) } : [];
  });
  const byName = grouped(modules, ({ file, route }) => route.at(-1) ?? nameOf(file));
  const name = meant.at(-1) ?? "";
  return [[name], similarNames(name, byName.keys())].flatMap((names) =>
    names
      .flatMap((each) => byName.get(each) ?? [])
      .sort((left, right) => left.distance - right.distance)
      .map(({ file }) => file),
  );
}

export function nearestModuleFixes(workspace: Workspace, analysis: Analysis, { code, start }: Diagnostic): Fix[] {
  if (code !== "unknown-module") return [];
  const call = analysis.bindings.requires.find((site) => site.call.args[0]?.start === start)?.call;
  const argument = call && readArgument(call, analysis.bindings);
  if (call === undefined || argument === undefined) return [];
  const request =
    argument.kind === "string"
      ? stringRequest(workspace, analysis, call, argument.path)
      : instanceRequest(workspace, analysis, call);
  const fixes: Fix[] = [];
  for (const file of request ? candidatesFor(workspace, request) : []) {
    const edits = requireEdit(workspace, analysis, file) && request?.editsFor(file);
    if (edits?.[0]) fixes.push({ title: `Change to ${edits[0].text}`, preferred: false, edits });
    if (fixes.length === MOST_FIXES) break;
  }
  return fixes;
}
