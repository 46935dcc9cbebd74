import type { Bindings } from "../../binding/bindings";
import type { Call } from "../../syntax/ast";
import type { ModuleContext } from "../context";
import type { Layout } from "../layout";
import { readArgument } from "./argument";
import { resolveInTree, resolveOnDisk } from "./instances";
import { resolveString } from "./strings";
import { DYNAMIC, type Target } from "./target";

export function resolveRequire(layout: Layout, context: ModuleContext, call: Call, bindings: Bindings): Target {
  const argument = readArgument(call, bindings);
  if (!argument) return DYNAMIC;
  if (argument.kind === "string") {
    return resolveString(layout, context.path, argument.path, context.platform === "roblox" ? context : undefined);
  }
  const start = context[argument.start];
  if (start) return resolveInTree(start, argument, context.strictInstances);
  return argument.start === "script" ? resolveOnDisk(layout.view, context.path, argument.steps) : DYNAMIC;
}
