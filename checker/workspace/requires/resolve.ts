import { type ModuleContext, placeIn, type TreePlace } from "../context";
import type { Layout } from "../layout";
import type { RequireOutline } from "../outline";
import { type Gap, hoverTextOf } from "../set-up/gap";
import type { ParsedFile } from "../sources";
import type { RequireArgument } from "./argument";
import { resolveInTree, resolveOnDisk } from "./instances";
import { resolveString } from "./strings";
import { DYNAMIC, type HeldUp, type Outcome, type Target } from "./target";

function follow(layout: Layout, context: ModuleContext, argument: RequireArgument, place: TreePlace): Outcome {
  if (argument.kind === "string") {
    return resolveString(layout, context.path, argument.path, context.platform === "roblox" ? place : undefined);
  }
  const start = place[argument.start];
  if (start) return resolveInTree(start, argument, context.strictInstances);
  return { target: argument.start === "script" ? resolveOnDisk(layout.view, context.path, argument.steps) : DYNAMIC };
}

function gapBehind({ gaps }: Layout, { target, stop, onDisk }: Outcome): Gap | undefined {
  if (target.kind === "file") return gaps.atPath(target.path);
  if (onDisk?.alias?.definition) return gaps.ofAlias(onDisk.alias);
  return (
    (stop && gaps.atNode(stop.node, stop.child)) ??
    (onDisk?.alias && gaps.ofAlias(onDisk.alias)) ??
    (onDisk?.absent === undefined ? undefined : gaps.atPath(onDisk.absent))
  );
}

/** For a path that no tree can follow to its end, the package that it ends at. */
function packageBehind(
  layout: Layout,
  path: string,
  argument: RequireArgument,
  { target, stop }: Outcome,
): Gap | undefined {
  const last = argument.kind === "instance" ? argument.steps.at(-1) : undefined;
  const hasLeftTree = target.kind === "dynamic" && (!stop || stop.child !== undefined);
  return hasLeftTree && last && "name" in last ? layout.gaps.ofDependency(path, last.name) : undefined;
}

export function resolveRequire(
  layout: Layout,
  context: ModuleContext,
  { argument, isIgnored }: RequireOutline,
  file: ParsedFile,
): Target {
  if (!argument) return DYNAMIC;
  const { path, configuration } = context;
  const isFound = ({ target }: Outcome): boolean => target.kind === "file" && layout.view.isFile(target.path);
  const own = follow(layout, context, argument, context);
  if (isFound(own)) return own.target;

  // A script that several places share may require what only one of them has.
  const others = layout.trees.besides(path).map((tree) => follow(layout, context, argument, placeIn(tree, path)));
  const elsewhere = others.find(isFound);
  if (elsewhere) return elsewhere.target;

  const gaps = [own, ...others].flatMap((outcome) => gapBehind(layout, outcome) ?? []);
  const gap = gaps[0] ?? packageBehind(layout, path, argument, own);
  const fails = own.target.kind !== "dynamic";
  if (!gap || (fails && isIgnored) || !layout.gaps.mayAffect(path, file.text)) return own.target;
  const isChecked = configuration.typeErrors && (file.outline.mode ?? configuration.mode) !== "nocheck";
  const heldUp: HeldUp = { kind: "dynamic", reason: hoverTextOf(gap), gap, isError: fails && isChecked };
  return heldUp;
}
