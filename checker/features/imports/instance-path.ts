/** The instance expression by which one module requires another. */
import type { Call, Expression, LocalStatement } from "../../syntax/ast";
import { findNamed } from "../../types/lookup";
import type { Analysis } from "../../workspace/analysis";
import { modulePathOf } from "../../workspace/file-names";
import type { TreeNode } from "../../workspace/instances/tree";
import { type InstancePath, readArgument } from "../../workspace/requires/argument";
import { onlyValueOf } from "../locals";
import { quoted, quoteOf } from "./header";
import { freeName, isIdentifier } from "./local-names";
import { filesUnder, leadsTo, rootOf, type Route, routeOfNode, sharedLength } from "./tree-routes";

export interface InstanceExpression {
  readonly text: string;
  /** The service that it starts from, where the file has no local for that yet. */
  readonly service?: { readonly name: string; readonly className: string };
  /** The statement that declares the local that it starts from. */
  readonly base?: LocalStatement;
}

/** Their contents are copied to each player, so at run time they are not where the tree has them. */
const COPIED_SERVICES = ["StarterPlayer", "StarterGui", "StarterPack"];

export function lineageOf(node: TreeNode): TreeNode[] {
  return node.parent === undefined ? [node] : [...lineageOf(node.parent), node];
}

/** The place of each file in the tree that this module belongs to. */
export function treeFilesOf({ context }: Analysis): ReadonlyMap<string, TreeNode> | undefined {
  const root = context.script ? rootOf(context.script) : context.game;
  return root && filesUnder(root);
}

export function nodeOfFile(analysis: Analysis, path: string): TreeNode | undefined {
  return treeFilesOf(analysis)?.get(path);
}

function routeOfPath(
  { start, steps }: InstancePath,
  own: Route | undefined,
  game: TreeNode | undefined,
): Route | undefined {
  let route = start === "script" ? own : game && [game.name];
  for (const step of steps) {
    if (step.kind === "parent") route = route?.slice(0, -1);
    else if (step.kind === "ancestor") route = route?.slice(0, route.slice(0, -1).lastIndexOf(step.name) + 1);
    else route = route && [...route, step.name];
    if (route?.length === 0) return undefined;
  }
  return route;
}

/** Reads the value as if it were the argument of a `require`. */
export function instancePathOf({ bindings }: Analysis, value: Expression): InstancePath | undefined {
  const { start, end } = value;
  const asArgument: Call = {
    kind: "Call",
    start,
    end,
    callee: value,
    typeArguments: undefined,
    args: [value],
    argsStart: start,
    hasParentheses: true,
  };
  const read = readArgument(asArgument, bindings);
  return read?.kind === "instance" ? read : undefined;
}

/** The local of the header that holds the nearest ancestor of the target. */
function nearestBase(
  analysis: Analysis,
  header: readonly LocalStatement[],
  own: Route | undefined,
  target: Route,
): { name: string; depth: number; statement: LocalStatement } | undefined {
  // Of two locals with one name, the later hides the earlier.
  const visible = new Map(header.flatMap(({ locals }) => locals.map((local) => [local.name, local])));
  const bases = header.flatMap((statement) =>
    statement.locals.flatMap((local) => {
      const value = visible.get(local.name) === local ? onlyValueOf(analysis, local) : undefined;
      const path = value && instancePathOf(analysis, value);
      const route = path && routeOfPath(path, own, analysis.context.game);
      const isAncestor = route !== undefined && leadsTo(route, target);
      return isAncestor ? { name: local.name, depth: route.length, statement } : [];
    }),
  );
  return bases.sort((left, right) => right.depth - left.depth)[0];
}

/** `existing` are the instance paths that the file already requires, whose style this follows. */
export function instancePathTo(
  analysis: Analysis,
  targetPath: string,
  existing: readonly InstancePath[],
  header: readonly LocalStatement[],
  localName: string,
): InstanceExpression | undefined {
  const { script, game } = analysis.context;
  const node = nodeOfFile(analysis, targetPath);
  if (node === undefined && (script !== undefined || game !== undefined)) return undefined;
  const own = node ? script && routeOfNode(script) : modulePathOf(analysis.path).split("/");
  const target = node ? routeOfNode(node) : modulePathOf(targetPath).split("/");
  const mark = quoteOf(analysis.source.text);
  const waits = existing.length > 0 && existing.every(({ steps }) => steps.at(-1)?.kind === "child");
  const down = (depth: number): string =>
    target
      .slice(depth)
      .map((name) => childStep(analysis, name, mark, waits))
      .join("");

  const shared = own === undefined ? 0 : sharedLength(own, target);
  const service = game && node && lineageOf(node)[1];
  const isCopied = COPIED_SERVICES.includes(service?.className ?? "");
  const isSibling = own !== undefined && shared >= own.length - 1;
  const likesRelative = existing.length === 0 ? isSibling : existing.some(({ start }) => start === "script");
  const isRelative = service === undefined || (shared > 1 && (isCopied || likesRelative));
  const base = nearestBase(analysis, header, own, target);
  if (base !== undefined && base.depth >= (isRelative ? shared : 2)) {
    return { text: base.name + down(base.depth), base: base.statement };
  }
  if (isRelative) return own && { text: `script${".Parent".repeat(own.length - shared)}${down(shared)}` };
  const name = freeName(analysis, service.className, [localName]);
  return { text: name + down(2), service: { name, className: service.className } };
}

export function childStep({ environment }: Analysis, name: string, mark: string, waits: boolean): string {
  if (waits) return `:WaitForChild(${quoted(name, mark)})`;
  // A property hides a child of the same name.
  const instance = environment.type("Instance");
  const isHidden = instance?.kind === "fixed" && findNamed(instance.type, name) !== undefined;
  if (isHidden) return `:FindFirstChild(${quoted(name, mark)})`;
  return isIdentifier(name) ? `.${name}` : `[${quoted(name, mark)}]`;
}
