/** An instance expression as it is written: a name, and the steps taken from it. */
import type { Bindings } from "../../../binding/bindings";
import type { Call, Expression, Name } from "../../../syntax/ast";
import { withoutCasts } from "../../../syntax/queries";
import { readArgument, type Step } from "../../../workspace/requires/argument";
import { originalOf } from "../../../workspace/requires/player-containers";
import type { Route } from "../../imports/tree-routes";

export interface Link {
  /** The expression up to and including this step. */
  readonly node: Expression;
  /** What the step is taken from, with any parentheses and casts. */
  readonly object: Expression;
  readonly step: Step;
}

export interface Chain {
  readonly root: Name;
  readonly links: readonly Link[];
  /** What it starts from in the end, through any locals. */
  readonly start: "script" | "game";
}

/** Reads the expression as if it were the argument of this `require`. */
export function chainOf(require: Call, bindings: Bindings, expression: Expression): Chain | undefined {
  const links: Link[] = [];
  for (let node = withoutCasts(expression); ;) {
    const path = readArgument({ ...require, args: [node] }, bindings);
    if (path?.kind !== "instance") return undefined;
    if (node.kind === "Name") return { root: node, links, start: path.start };
    const [access, step] = [node.kind === "Call" ? node.callee : node, path.steps.at(-1)];
    if (step === undefined || (access.kind !== "Member" && access.kind !== "Index")) return undefined;
    links.unshift({ node, object: access.object, step });
    node = withoutCasts(access.object);
  }
}

function takeStep(route: Route, step: Step): Route | undefined {
  // A player's container is a copy of a starter container, which is the one that files go to.
  const original = route.length === 3 && route[1] === "Players" ? originalOf(step) : undefined;
  if (original) return [...route.slice(0, 1), ...original];
  if (step.kind !== "parent" && step.kind !== "ancestor") return [...route, step.name];
  const length = step.kind === "parent" ? route.length - 1 : route.slice(0, -1).lastIndexOf(step.name) + 1;
  return length > 0 ? route.slice(0, length) : undefined;
}

/** Where the chain's name leads, and then each of its links. */
export function routesAlong({ links }: Chain, first: Route | undefined): (Route | undefined)[] {
  let route = first;
  return [first, ...links.map(({ step }) => (route = route && takeStep(route, step)))];
}
