/** Rewrites a file's instance paths so that they lead where they should, keeping as much of each as still holds. */
import type { Call, Local, Name, Span } from "../../../syntax/ast";
import type { Analysis } from "../../../workspace/analysis";
import type { RequireSites } from "../../../workspace/requires/sites";
import { quoted, quoteOf } from "../../imports/header";
import { childStep } from "../../imports/instance-path";
import { isSameRoute, leadsTo, type Route, routeOfNode, sharedLength } from "../../imports/tree-routes";
import { onlyValueOf, visibleLocals } from "../../locals";
import type { TextEdit } from "../../results";
import { type Chain, chainOf, type Link, routesAlong } from "./chains";
import type { Routes } from "./routes";

/** An expression for an ancestor of the instance that is wanted. */
interface Base {
  readonly text: string;
  readonly depth: number;
  readonly local?: Local;
}

/** The containers of a player that are there from the start, by the instance that each is a copy of. */
const PLAYER_CONTAINERS: ReadonlyMap<string, string> = new Map([
  ["StarterPlayer.StarterPlayerScripts", "PlayerScripts"],
  ["StarterGui", "PlayerGui"],
]);

/** Whether each player gets a copy of the instance. A path from its service would load the original as well. */
function isCopied(route: Route): boolean {
  return route[1]?.startsWith("Starter") === true;
}

/** `own` is where the script is that asks. One on the server has no player, and uses originals. */
function serviceBase({ source }: Analysis, own: Route | undefined, wanted: Route): Base | undefined {
  const mark = quoteOf(source.text);
  const service = (name: string): string => `game:GetService(${quoted(name, mark)})`;
  const [, name] = wanted;
  if (name === undefined) return undefined;
  if (!isCopied(wanted) || own?.[1]?.startsWith("Server")) return { text: service(name), depth: 2 };
  const depth = name === "StarterPlayer" ? 3 : 2;
  const container = PLAYER_CONTAINERS.get(wanted.slice(1, depth).join("."));
  if (container === undefined) return undefined;
  return { text: `${service("Players")}.LocalPlayer:WaitForChild(${quoted(container, mark)})`, depth };
}

export class InstanceRequires {
  readonly edits: TextEdit[] = [];
  /** Where each local leads once its own value has been rewritten. */
  private readonly settled = new Map<Local, Route | undefined>();

  /** Only a path that has to be rewritten needs the analysis. */
  constructor(
    private readonly sites: RequireSites,
    private readonly routes: Routes,
    private readonly analyze: () => Analysis | undefined,
  ) {}

  /** Where the chain leads before the move. */
  routeOf(require: Call, chain: Chain): Route | undefined {
    const { local } = chain.root;
    const held = local && this.valueOf(require, local);
    const first = local ? held && this.routeOf(require, held) : this.globalRoute(chain.root, "before");
    return routesAlong(chain, first).at(-1);
  }

  /** Makes the chain lead to `wanted` after the move, and says whether it will. */
  lead(require: Call, chain: Chain, wanted: Route): boolean {
    const { root, links } = chain;
    const along = routesAlong(chain, root.local ? this.settle(require, root.local) : this.globalRoute(root, "after"));
    if (isSameRoute(along.at(-1), wanted)) return true;
    const analysis = this.analyze();
    const base = analysis && (this.keptBase(chain, along, wanted) ?? this.newBase(analysis, require, chain, wanted));
    if (analysis === undefined || base === undefined) return false;
    if (base.local) this.settle(require, base.local);
    const steps = wanted.slice(base.depth).map((name) => this.stepTo(analysis, links, name));
    this.edits.push({ start: root.start, end: root.end, ...spanOf(links.at(-1)), text: base.text + steps.join("") });
    return true;
  }

  private valueOf(require: Call, local: Local): Chain | undefined {
    const value = onlyValueOf(this.sites, local);
    return value && chainOf(require, this.sites.bindings, value);
  }

  private globalRoute({ name }: Pick<Name, "name">, time: "before" | "after"): Route | undefined {
    const { path, game } = this.sites.context;
    if (name === "script") return this.routes[time](path);
    return game && [...routeOfNode(game), ...(name === "workspace" ? ["Workspace"] : [])];
  }

  /** Where the instance that a local holds will be. */
  private wantedOf(require: Call, local: Local): Route | undefined {
    const value = this.valueOf(require, local);
    const route = value && this.routeOf(require, value);
    return route && this.routes.moved(route);
  }

  /** A local goes on holding the same instance, so that one edit serves all of its uses. */
  private settle(require: Call, local: Local): Route | undefined {
    if (!this.settled.has(local)) {
      const [value, wanted] = [this.valueOf(require, local), this.wantedOf(require, local)];
      this.settled.set(local, value && wanted && this.lead(require, value, wanted) ? wanted : undefined);
    }
    return this.settled.get(local);
  }

  /** A path does not climb from a script to the game: it asks for a service. */
  private get leastDepth(): number {
    return this.routes.isGame ? 2 : 1;
  }

  /** The part of the chain that comes nearest to the instance. */
  private keptBase({ root, links }: Chain, along: readonly (Route | undefined)[], wanted: Route): Base | undefined {
    let best: Base | undefined;
    for (const [index, route] of along.entries()) {
      if (route === undefined || !leadsTo(route, wanted) || route.length < (best?.depth ?? this.leastDepth)) continue;
      best = { text: this.textOf(links[index]?.object ?? links.at(-1)?.node ?? root), depth: route.length };
    }
    return best;
  }

  private newBase(analysis: Analysis, require: Call, chain: Chain, wanted: Route): Base | undefined {
    const visible = visibleLocals(analysis, chain.root.start);
    const bases: Base[] = [];
    for (const local of visible.values()) {
      const route = this.wantedOf(require, local);
      if (route && leadsTo(route, wanted)) bases.push({ text: local.name, depth: route.length, local });
    }
    const own = visible.has("script") ? undefined : this.globalRoute({ name: "script" }, "after");
    const depth = own ? sharedLength(own, wanted) : 0;
    if (own && (chain.start === "script" || isCopied(wanted)))
      bases.push({ text: `script${".Parent".repeat(own.length - depth)}`, depth });
    const fromGame = this.routes.isGame && !visible.has("game") ? serviceBase(analysis, own, wanted) : undefined;
    if (fromGame) bases.push(fromGame);
    return bases.filter((base) => base.depth >= this.leastDepth).sort((left, right) => right.depth - left.depth)[0];
  }

  /** A step that the chain had is kept as it was, and a new one waits for its child if the chain's last did. */
  private stepTo(analysis: Analysis, links: readonly Link[], name: string): string {
    const downward = links.filter(({ step }) => !["parent", "ancestor", "service"].includes(step.kind));
    const same = downward.findLast(({ step }) => "name" in step && step.name === name);
    if (same) return this.textOf({ start: same.object.end, end: same.node.end });
    const last = downward.at(-1);
    const key = last?.node.kind === "Call" ? last.node.args[0] : undefined;
    const mark = quoteOf(analysis.source.text);
    if (last === undefined || key === undefined) return childStep(analysis, name, mark, false);
    const opening = this.textOf({ start: last.object.end, end: key.start });
    return opening + quoted(name, mark) + this.textOf({ start: key.end, end: last.node.end });
  }

  private textOf({ start, end }: Span): string {
    return this.sites.source.text.slice(start, end);
  }
}

function spanOf(link: Link | undefined): Span | undefined {
  return link && { start: link.node.start, end: link.node.end };
}
