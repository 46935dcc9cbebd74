/** Finds again, by name, the types that a module takes from its environment and from the instance tree. */
import * as make from "../../types/create";
import type { AliasName, ExternType, FunctionType, InstanceNode, Interned, Location, Type } from "../../types/model";
import { partsOf } from "../../types/query";
import { classNamed, type Environment } from "../environment";
import { instanceType, unplacedInstance } from "../instances";
import { asRunning, containerNode, STARTERS } from "../roblox/places";

export interface Surroundings {
  readonly environment: Environment;
  /** The paths of the project's definition files that the environment holds. */
  readonly definitions: readonly string[];
  readonly script: InstanceNode | undefined;
  readonly game: InstanceNode | undefined;
  /** The project's types that the environment gives to the engine's ids, by role. */
  readonly engineTypes?: ReadonlyMap<string, Type>;
}

type Namespace = "type" | "global";

export type Route =
  | readonly [to: Namespace | "nominal" | "bound" | "unplaced", name: string]
  | readonly [to: "alias", Namespace, name: string]
  /** One overload of a function that has the name, or that is a field of what has. */
  | readonly [to: "function", Namespace, name: string, field: string | null, overload: number]
  /** Up from one of `STARTS`, and then down. */
  | readonly [to: "instance", start: string, up: number, down: readonly string[]];

const STARTS = ["script", "running", "game", ...STARTERS.keys()];

function nodeAt({ script, game }: Surroundings, start: string): InstanceNode | undefined {
  if (start === "running") return script && asRunning(script);
  return start === "script" ? script : start === "game" ? game : containerNode(game, start);
}

function named(environment: Environment, namespace: Namespace, name: string): Type | undefined {
  if (namespace === "global") return environment.global(name);
  const definition = environment.type(name);
  return definition?.kind === "alias" ? definition.body() : definition?.kind === "fixed" ? definition.type : undefined;
}

function fieldsOf(type: Type | undefined): ReadonlyMap<string, { readonly read: Type | undefined }> {
  return type?.kind === "table" || type?.kind === "extern" ? make.membersOf(type).properties : new Map();
}

export function follow(surroundings: Surroundings, route: Route): Interned | undefined {
  const { environment } = surroundings;
  switch (route[0]) {
    case "type":
    case "global":
      return named(environment, route[0], route[1]);
    case "nominal": {
      const definition = environment.type(route[1]);
      return definition?.kind === "alias" ? definition.nominal : undefined;
    }
    case "unplaced": {
      const ownClass = classNamed(environment, route[1]);
      return ownClass && unplacedInstance(environment, ownClass);
    }
    case "alias": {
      const type = named(environment, route[1], route[2]);
      return type && "alias" in type ? type.alias?.declaration : undefined;
    }
    case "function": {
      const [, namespace, name, field, overload] = route;
      const owner = named(environment, namespace, name);
      const type = field === null ? owner : fieldsOf(owner).get(field)?.read;
      return type && partsOf(type)[overload];
    }
    case "bound": {
      const type = surroundings.engineTypes?.get(route[1]);
      return type?.kind === "nominal" ? type.declaration : undefined;
    }
    case "instance": {
      let node = nodeAt(surroundings, route[1]);
      for (let step = 0; step < route[2]; step++) node = node?.parent;
      for (const name of route[3]) node = node?.children.get(name);
      return node && instanceType(environment, node);
    }
  }
}

function isDeclared({ definitions }: Surroundings, location: Location | undefined): location is Location {
  return location !== undefined && (location.path.startsWith("@") || definitions.includes(location.path));
}

function lineOf(node: InstanceNode | undefined): InstanceNode[] {
  const line: InstanceNode[] = [];
  for (let next = node; next !== undefined; next = next.parent) line.push(next);
  return line;
}

function* routesToExtern(surroundings: Surroundings, { name, node }: ExternType): Iterable<Route> {
  if (node === undefined) return yield ["type", name];
  const line = lineOf(node);
  for (const start of STARTS) {
    const above = lineOf(nodeAt(surroundings, start));
    const shared = line.find((each) => above.includes(each));
    const down = shared && line.slice(0, line.indexOf(shared)).map((each) => each.name);
    if (down !== undefined) yield ["instance", start, above.findIndex((each) => each === shared), down.reverse()];
  }
  yield ["unplaced", name];
}

/** A built-in declaration's path holds the name that it is declared under. */
function* routesToFunction({ environment }: Surroundings, type: FunctionType): Iterable<Route> {
  const [, isType, name] = /^@[^/]+\/(types\/)?(.+)$/.exec(type.location?.path ?? "") ?? [];
  if (name === undefined) return;
  const namespace = isType === undefined ? "global" : "type";
  const owner = named(environment, namespace, name);
  for (const [field, { read }] of [[null, { read: owner }] as const, ...fieldsOf(owner)]) {
    const overload = read === undefined ? -1 : partsOf(read).indexOf(type);
    if (overload >= 0) yield ["function", namespace, name, field, overload];
  }
}

function nameOf({ name }: AliasName): [Namespace, string] {
  const global = /^typeof\((.+)\)$/.exec(name)?.[1];
  return global === undefined ? ["type", name] : ["global", global];
}

function firstTo(surroundings: Surroundings, goal: Interned, routes: Iterable<Route>): Route | undefined {
  for (const route of routes) if (follow(surroundings, route) === goal) return route;
  return undefined;
}

export function routeToType(surroundings: Surroundings, type: Type): Route | undefined {
  if (type.kind === "extern") return firstTo(surroundings, type, routesToExtern(surroundings, type));
  if ("alias" in type && type.alias !== undefined && isDeclared(surroundings, type.alias.location))
    return firstTo(surroundings, type, [nameOf(type.alias)]);
  return type.kind === "function" && isDeclared(surroundings, type.location)
    ? firstTo(surroundings, type, routesToFunction(surroundings, type))
    : undefined;
}

export function routeToAlias(surroundings: Surroundings, alias: AliasName): Route | undefined {
  if (!isDeclared(surroundings, alias.location)) return undefined;
  return firstTo(surroundings, alias.declaration, [["alias", ...nameOf(alias)]]);
}

export function routeToNominal(
  surroundings: Surroundings,
  declaration: Interned & { readonly name: string; readonly location: Location },
): Route | undefined {
  const routes = [...(surroundings.engineTypes?.keys() ?? [])].map((role): Route => ["bound", role]);
  if (isDeclared(surroundings, declaration.location)) routes.push(["nominal", declaration.name]);
  return firstTo(surroundings, declaration, routes);
}
