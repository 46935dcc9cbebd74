/** Which folders are the output of `build`, and which source each stands for. */
import { readManifest } from "./configuration/manifest";
import { readSafely } from "./configuration/store";
import { MANIFEST_FILE } from "./file-names";
import type { Layout } from "./layout";
import { memoize } from "./memo";
import { childOf, folderOf, isWithin, parentOf, resolvePath } from "./paths";

export interface Build {
  readonly source: string;
  readonly out: string;
}

export class Outputs {
  constructor(private readonly layout: Layout) {}

  /** The build whose output folder is the path or holds it. */
  buildOf(path: string): Build | undefined {
    const folder = folderOf(path);
    const recorded = this.recordedAround(folder).find(({ out }) => isWithin(path, out));
    return recorded ?? this.foundAround(this.layout.view.kindOf(path) === "folder" ? path : folder);
  }

  /** What a path in an output folder is built from. Any other path is its own source. */
  sourceOf(path: string): string {
    const build = this.buildOf(path);
    return build ? build.source + path.slice(build.out.length) : path;
  }

  private readonly recordedIn = memoize((place): readonly Build[] => {
    const { folder, settings } = this.layout.projectIn(place);
    return settings.builds.flatMap((written) => {
      const [source, out] = [resolvePath(folder ?? place, written.source), resolvePath(folder ?? place, written.out)];
      return isWithin(source, out) ? [] : [{ source, out }];
    });
  });

  /** A root's settings count too: its output may lie outside it, or hold a copy of a settings file. */
  private readonly recordedAround = memoize((folder) => [folder, ...this.layout.roots].flatMap(this.recordedIn));

  /** With no setting, a manifest tells of a build within a root. An output that is itself opened is ordinary code. */
  private readonly foundAround: (folder: string) => Build | undefined = memoize((folder) => {
    const { view, roots } = this.layout;
    const root = roots.find((each) => isWithin(folder, each));
    const parent = parentOf(folder);
    if (root === undefined || parent === undefined || roots.some((each) => isWithin(each, folder))) return undefined;
    const outer = this.foundAround(parent);
    const file = childOf(folder, MANIFEST_FILE);
    if (outer || this.layout.isInstalled(file) || !view.isFile(file)) return outer;
    const content = view.read(file);
    const manifest = content.kind === "text" ? readSafely(content.text, readManifest).value : undefined;
    const source = manifest && resolvePath(folder, manifest.source);
    const isHere = source !== undefined && isWithin(source, root) && view.kindOf(source) === "folder";
    return isHere && !isWithin(source, folder) ? { source, out: folder } : undefined;
  });
}
