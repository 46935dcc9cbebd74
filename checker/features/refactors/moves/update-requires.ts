/** The edits that keep every require leading to its module when files or folders are moved. */
import type { Call } from "../../../syntax/ast";
import { fromByteString } from "../../../syntax/bytes";
import { grouped } from "../../../types/grouped";
import type { Location } from "../../../types/model";
import type { TreeNode } from "../../../workspace/instances/tree";
import type { RequireSites } from "../../../workspace/requires/sites";
import type { Workspace } from "../../../workspace/workspace";
import { applyEdits, sortEdits } from "../../edits";
import { stringPathTo } from "../../imports/string-path";
import { isSameRoute, rootOf } from "../../imports/tree-routes";
import { filesOf, locate, type Project, type Search } from "../../navigation/project";
import { remembered } from "../../remembered";
import type { TextEdit } from "../../results";
import { chainOf } from "./chains";
import { type ConfiguredPath, configuredPathEdit, configuredPathsAround } from "./configured-paths";
import { InstanceRequires } from "./instance-requires";
import { diskAfter, type Move, pathAfter } from "./move";
import { diskRoutes, type Routes, TreeRoutes } from "./routes";
import { routeOfString, stringBehind, stringEdit, stringThroughTree } from "./string-requires";

export interface RequireUpdates {
  /** Each by its path and text before the move. */
  readonly files: { readonly path: string; readonly text: string; readonly edits: readonly TextEdit[] }[];
  /** The requires that no path can mend, as when a module leaves the instance tree. */
  readonly stranded: Location[];
}

class Updater {
  readonly updates: RequireUpdates = { files: [], stranded: [] };
  private readonly workspace: Workspace;
  private readonly after: Workspace;
  private readonly onDisk: Routes;
  private readonly inTree = remembered((root: TreeNode) => new TreeRoutes(root, this.moves, this.configured));

  constructor(
    { workspace, openPaths }: Project,
    private readonly moves: readonly Move[],
    private readonly configured: readonly ConfiguredPath[],
  ) {
    this.workspace = workspace;
    this.onDisk = diskRoutes(moves);
    this.after = workspace.copy((files) => diskAfter(moves, files));
    for (const path of openPaths) this.after.setOverlay(pathAfter(moves, path), workspace.overlayOf(path));
    for (const [file, paths] of grouped(configured, (path) => path.file)) {
      const edits = sortEdits(paths.flatMap((path) => configuredPathEdit(moves, path) ?? []));
      const text = workspace.textOf(file);
      if (edits.length === 0 || text === undefined) continue;
      this.updates.files.push({ path: file, text, edits });
      this.after.setOverlay(pathAfter(moves, file), applyEdits(text, edits));
    }
  }

  update(path: string): void {
    const sites = this.workspace.requiresOf(path);
    if (sites === undefined) return;
    const { source, bindings, context } = sites;
    const writerFor = remembered(
      (routes: Routes) => new InstanceRequires(sites, routes, () => this.workspace.analyze(path)),
    );
    const [writers, strings] = [new Set<InstanceRequires>(), new Map<number, TextEdit>()];
    for (const [call, target] of sites.targets) {
      const [argument = call] = call.args;
      const [literal, chain] = [stringBehind(bindings, argument), chainOf(call, bindings, argument)];
      let isMended = this.staysPut(path) && this.staysPut(target);
      if (literal) {
        const written = fromByteString(literal.value);
        const wanted = this.stringFor(sites, call, written, target);
        if (wanted !== undefined && wanted !== written) strings.set(literal.start, stringEdit(source, literal, wanted));
        isMended = wanted !== undefined;
      } else if (chain) {
        const start = context[chain.start];
        const routes = start ? this.inTree(rootOf(start)) : this.onDisk;
        const [writer, wanted] = [writerFor(routes), routes.after(target)];
        writers.add(writer);
        if (wanted && isSameRoute(writer.routeOf(call, chain), routes.before(target)))
          isMended = writer.lead(call, chain, wanted);
      }
      if (!isMended) this.updates.stranded.push(locate(path, argument));
    }
    const edits = sortEdits([...strings.values(), ...[...writers].flatMap((writer) => writer.edits)]);
    if (edits.length > 0) this.updates.files.push({ path, text: source.text, edits });
  }

  private staysPut(path: string): boolean {
    return pathAfter(this.moves, path) === path;
  }

  /** Undefined if no string will lead to the target. */
  private stringFor(
    { context, bindings }: RequireSites,
    call: Call,
    written: string,
    target: string,
  ): string | undefined {
    const routes = context.script && this.inTree(rootOf(context.script));
    const [before, own, wanted] = [routes?.before(context.path), routes?.after(context.path), routes?.after(target)];
    const throughTree = own && wanted && stringThroughTree(written, own, wanted, routes?.isGame === true);
    if (throughTree !== undefined && before && isSameRoute(routeOfString(written, before), routes?.before(target)))
      return own && isSameRoute(routeOfString(written, own), wanted) ? written : throughTree;
    if (this.staysPut(context.path) && this.staysPut(target) && !written.startsWith("@")) return written;
    const sites = this.after.requiresOf(pathAfter(this.moves, context.path));
    const twin = sites?.bindings.requires[bindings.requires.findIndex((site) => site.call === call)]?.call;
    const moved = pathAfter(this.moves, target);
    if (twin && sites?.targets.get(twin) === moved) return written;
    return sites && stringPathTo(this.after, sites.context, moved, [written]);
  }
}

/** The edits are to be made before the move. Installed and ignored files are left as they are. */
export function* updateRequires(project: Project, moves: readonly Move[]): Search<RequireUpdates> {
  const { workspace } = project;
  const paths = filesOf(project).filter((path) => workspace.isReported(path));
  const updater = new Updater(project, moves, configuredPathsAround(workspace, paths));
  for (const path of paths) {
    yield path;
    updater.update(path);
  }
  return updater.updates;
}
