/** `require("./path")`, by Luau's rules. It walks module paths, as `modulePathOf` gives them. */
import { modulePathOf, SCRIPT_EXTENSIONS } from "../file-names";
import type { Alias } from "../configuration/luaurc";
import type { FileView } from "../file-view";
import type { Layout } from "../layout";
import { childOf, folderOf, isAbsolute, nameOf, parentOf, relativePath, resolvePath } from "../paths";
import type { ConfigurationPlace } from "../set-up/gap";
import { otherSpellingOf } from "./letter-case";

/** An alias that is not defined, or whose definition leads to nothing. */
export interface AliasTarget {
  readonly name: string;
  readonly definition?: {
    readonly path: string;
    readonly written: string;
    readonly place: ConfigurationPlace | undefined;
  };
}

export interface Failure {
  readonly failure: string;
  /** Where the script or folder would be, if the fault is that it is not there. */
  readonly absent?: string;
  readonly alias?: AliasTarget;
}

/** A module path, or why there is none. */
type Place = string | Failure;

/** The files that a module path could mean, or else its folder. Luau needs there to be exactly one. */
function meaningsOf(view: FileView, modulePath: string): string[] {
  const scriptsAt = (stem: string): string[] =>
    SCRIPT_EXTENSIONS.map((extension) => stem + extension).filter((path) => view.isFile(path));
  const name = nameOf(modulePath);
  const files = name === "init" || name === ".config" ? [] : scriptsAt(modulePath);
  if (view.kindOf(modulePath) !== "folder") return files;
  const inits = scriptsAt(childOf(modulePath, "init"));
  return [...files, ...(inits.length > 0 ? inits : [modulePath])];
}

/** The one script at a module path. */
function scriptAt(view: FileView, modulePath: string): string | undefined {
  const [only, other] = meaningsOf(view, modulePath);
  return other === undefined && only !== modulePath ? only : undefined;
}

class PathWalker {
  private readonly aliasesEntered: string[] = [];

  constructor(
    private readonly layout: Layout,
    private readonly requirer: string,
  ) {}

  find(path: string): Place {
    const own = modulePathOf(this.requirer);
    const [first = "", ...rest] = path.split("/");
    if (first.toLowerCase() === "@self") return this.walk(own, rest);
    if (first.startsWith("@")) return this.walk(this.alias(first, folderOf(own)), rest);
    if (/^\.\.?\//.test(path)) return this.walk(folderOf(own), [first, ...rest]);
    return { failure: "a path must start with './', '../' or '@'" };
  }

  script(place: Place): Place {
    if (typeof place !== "string") return place;
    return scriptAt(this.layout.view, place) ?? { failure: `'${this.show(place)}' has no 'init.luau'`, absent: place };
  }

  private alias(written: string, folder: string): Place {
    const name = written.slice(1).toLowerCase();
    const { aliases, aliasPlaces } = this.layout.configurationIn(folder);
    const alias = aliases.get(name);
    if (!alias) return { failure: `no '.luaurc' above this module defines the alias '${written}'`, alias: { name } };
    const identity = childOf(alias.folder, name);
    if (this.aliasesEntered.includes(identity)) return { failure: `the alias '${written}' leads back to itself` };
    this.aliasesEntered.push(identity);
    const place = this.follow(alias);
    if (typeof place === "string" || place.alias || place.absent === undefined) return place;
    const definition = { path: place.absent, written: alias.value, place: aliasPlaces.get(name) };
    return { ...place, alias: { name, definition } };
  }

  private follow(alias: Alias): Place {
    const value = alias.value.replaceAll("\\", "/");
    const [first = "", ...rest] = value.split("/");
    const { home } = this.layout.view;
    if (first.startsWith("@")) return this.walk(this.alias(first, alias.folder), rest);
    if (first === "~" && home !== undefined) return this.walk(home, rest);
    if (isAbsolute(value)) return this.existing(resolvePath(alias.folder, value));
    return this.walk(alias.folder, [first, ...rest]);
  }

  private walk(start: Place, names: readonly string[]): Place {
    let place = start;
    for (const name of names) {
      if (typeof place !== "string")
        place = place.absent ? { ...place, absent: resolvePath(place.absent, name) } : place;
      else if (name === "..") place = parentOf(place) ?? { failure: "it leads above the root of the disk" };
      else if (name !== "" && name !== ".") place = this.existing(childOf(place, name));
    }
    return place;
  }

  private existing(written: string): Place {
    const { view, outputs } = this.layout;
    const modulePath = outputs.sourceOf(written);
    const spelt = otherSpellingOf(view, modulePath);
    if (spelt) return { failure: `letter case matters, and the name on disk is spelt '${spelt}'`, absent: modulePath };
    const meanings = meaningsOf(view, modulePath).map((path) => `'${this.show(path)}'`);
    if (meanings.length === 1) return modulePath;
    if (meanings.length > 1) return { failure: `it could mean ${meanings.join(" or ")}` };
    if (nameOf(modulePath) === "init") return { failure: "an 'init' file is required by the name of its folder" };
    if (/\.luau?$/.test(modulePath) && view.isFile(modulePath)) return { failure: "leave out the file's extension" };
    return { failure: `there is no script or folder '${this.show(modulePath)}'`, absent: modulePath };
  }

  private show(path: string): string {
    return relativePath(folderOf(this.requirer), path);
  }
}

/** The script that a path names, as Luau finds it. */
export function findOnDisk(layout: Layout, requirer: string, path: string): Place {
  const walker = new PathWalker(layout, requirer);
  return walker.script(walker.find(path));
}

/** The names of the aliases in force in a folder that lead to nothing. */
export function danglingAliases(layout: Layout, folder: string): string[] {
  const leadsNowhere = (name: string): boolean =>
    typeof new PathWalker(layout, childOf(folder, "_")).find(`@${name}`) !== "string";
  return [...layout.configurationIn(folder).aliases.keys()].filter(leadsNowhere);
}
