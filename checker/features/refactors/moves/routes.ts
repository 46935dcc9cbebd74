/** Where instances are before and after a move. A sourcemap is only written again later, so this has to be foreseen. */
import { isDataModule, isScript, modulePathOf } from "../../../workspace/file-names";
import type { TreeNode } from "../../../workspace/instances/tree";
import { folderOf, foldersFrom, isWithin, nameOf, relativePath } from "../../../workspace/paths";
import { filesUnder, leadsTo, nodesUnder, type Route, routeOfNode } from "../../imports/tree-routes";
import type { ConfiguredPath } from "./configured-paths";
import { type Move, moveOf, pathAfter } from "./move";

export interface Routes {
  /** Whether the root is the game, whose children are services. */
  readonly isGame: boolean;
  before(file: string): Route | undefined;
  /** Undefined when the file leaves the tree. */
  after(file: string): Route | undefined;
  /** Where any instance goes. */
  moved(route: Route): Route | undefined;
}

/** The path, with no ending, that a file or folder's instance is named after. */
function placeOf(path: string): string {
  return modulePathOf(isDataModule(path) ? path.replace(/\.\w+$/, ".luau") : path);
}

/** An `init` file leaves without the rest of its folder. */
function takesChildren({ from }: Move): boolean {
  return !isScript(from) || placeOf(from) !== folderOf(from);
}

/** For scripts that no tree maps, whose instances are taken to lie as their files do. */
export function diskRoutes(moves: readonly Move[]): Routes {
  const places = moves.filter(takesChildren).map(({ from, to }) => ({ from: placeOf(from), to: placeOf(to) }));
  return {
    isGame: false,
    before: (file) => placeOf(file).split("/"),
    after: (file) => placeOf(pathAfter(moves, file)).split("/"),
    moved: (route) => pathAfter(places, route.join("/")).split("/"),
  };
}

export class TreeRoutes implements Routes {
  readonly isGame: boolean;
  private readonly files: ReadonlyMap<string, TreeNode>;
  /** The instance that each place on disk stands for. Undefined where its files disagree. */
  private readonly places = new Map<string, TreeNode | undefined>();
  private readonly mounts: readonly ConfiguredPath[];

  constructor(
    root: TreeNode,
    private readonly moves: readonly Move[],
    configured: readonly ConfiguredPath[],
  ) {
    this.isGame = root.className === "DataModel";
    this.mounts = configured.filter(({ mount }) => mount !== undefined);
    this.files = filesUnder(root);
    const mountsByPlace = new Map(this.mounts.map((path) => [placeOf(path.target), path]));
    for (const [file, node] of this.files) this.climb(placeOf(file), node, mountsByPlace);
    for (const node of nodesUnder(root)) {
      if (node.folder !== undefined && !this.places.has(node.folder)) this.places.set(node.folder, node);
    }
    for (const { target, mount } of this.mounts) {
      // A sourcemap does not tell of a folder that holds no script yet.
      const node = mount?.names.reduce<TreeNode | undefined>((outer, name) => outer?.children.get(name), root);
      if (node && node !== root && !this.places.has(target)) this.places.set(target, node);
    }
  }

  before(file: string): Route | undefined {
    const node = this.files.get(file);
    return node && routeOfNode(node);
  }

  after(file: string): Route | undefined {
    const [route, move] = [this.before(file), moveOf(this.moves, file)];
    if (route === undefined || move === undefined || this.staysMounted(move, file)) return route;
    const folder = move.from === file ? undefined : this.places.get(move.from);
    const moved = folder && leadsTo(routeOfNode(folder), route) ? this.movedBy(move, folder, route) : undefined;
    const isWholeTree = (): boolean => [...this.files.keys()].every((each) => isWithin(each, move.from));
    return moved ?? this.routeOfPlace(placeOf(pathAfter(this.moves, file))) ?? (isWholeTree() ? route : undefined);
  }

  moved(route: Route): Route | undefined {
    for (const move of this.moves.filter(takesChildren)) {
      const node = this.places.get(placeOf(move.from));
      if (node && leadsTo(routeOfNode(node), route) && !this.staysMounted(move, move.from))
        return this.movedBy(move, node, route) ?? route;
    }
    return route;
  }

  /** Notes the instance's place, and those of its ancestors for as long as each is named after a folder. */
  private climb(place: string, node: TreeNode, mounts: ReadonlyMap<string, ConfiguredPath>): void {
    const isKnown = this.places.has(place);
    if (isKnown && this.places.get(place) === node) return;
    this.places.set(place, isKnown ? undefined : node);
    const path = mounts.get(place);
    // A folder with a project file of its own stands for that project's root.
    const home = path?.mount?.names.length === 0 && node.parent ? folderOf(path.file) : undefined;
    if (home !== undefined) this.places.set(home, node);
    const isNamedAfterIt = home !== undefined || (path === undefined && node.name === nameOf(place));
    if (isNamedAfterIt && node.parent && node.parent.className !== "DataModel")
      this.climb(folderOf(home ?? place), node.parent, mounts);
  }

  /** What a project file names itself keeps its instance, since that `$path` is updated. */
  private staysMounted({ from }: Move, path: string): boolean {
    return this.mounts.some(
      ({ file, target }) => isWithin(path, target) && isWithin(target, from) && !isWithin(file, from),
    );
  }

  private movedBy({ from, to }: Move, node: TreeNode, route: Route): Route | undefined {
    const arrival = this.routeOfPlace(placeOf(to));
    const ownName = this.mounts.find(({ file }) => folderOf(file) === from)?.mount?.projectName;
    const named = arrival && ownName !== undefined ? [...arrival.slice(0, -1), ownName] : arrival;
    return named && [...named, ...route.slice(routeOfNode(node).length)];
  }

  private routeOfPlace(place: string): Route | undefined {
    const nearest = foldersFrom(place).find((folder) => this.places.has(folder));
    const node = nearest === undefined ? undefined : this.places.get(nearest);
    if (nearest === undefined || node === undefined) return undefined;
    return [...routeOfNode(node), ...(nearest === place ? [] : relativePath(nearest, place).split("/"))];
  }
}
