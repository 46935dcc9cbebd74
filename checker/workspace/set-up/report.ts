/** The one diagnostic that each gap in a project's set-up gets. */
import type { Diagnostic } from "../../inference/diagnostics/diagnostic";
import { grouped } from "../../types/grouped";
import { scriptInContext } from "../context";
import type { Layout } from "../layout";
import { comparePaths } from "../paths";
import { errorAt, type FileProblem } from "../problems";
import { resolveRequire } from "../requires/resolve";
import { isHeldUp } from "../requires/target";
import type { Sources } from "../sources";
import type { ConfigurationPlace, Gap } from "./gap";

/** A require, or a `$path`, that meets a gap. */
interface Need {
  readonly gap: Gap;
  readonly require: ConfigurationPlace | undefined;
  readonly isError: boolean;
}

function problemOf(needs: readonly Need[]): FileProblem | [] {
  const [first] = needs;
  const requires = needs.flatMap(({ require }) => require ?? []);
  const place = first?.gap.place ?? requires[0];
  if (!first || !place) return [];
  const count = requires.length === 1 ? "1 require gives" : `${requires.length} requires give`;
  const message = `${first.gap.cause} ${first.gap.remedy}.${requires.length > 0 ? ` Until then, ${count} 'any'.` : ""}`;
  const location = requires[0] === place ? undefined : requires[0];
  const diagnostic: Diagnostic = {
    ...errorAt(place, "unknown-module", message),
    severity: needs.some(({ isError }) => isError) ? "error" : "warning",
    related: location ? [{ location, message: "This require needs it." }] : [],
  };
  return { path: place.path, diagnostic };
}

/** It belongs to one layout. */
export class SetUpReport {
  private readonly known = new Map<string, { readonly text: string; readonly needs: readonly Need[] }>();

  constructor(
    private readonly layout: Layout,
    private readonly sources: Sources,
  ) {}

  /** What holds up the scripts at or below `places`. */
  problemsAround(places: readonly string[]): FileProblem[] {
    const { layout } = this;
    const found = places.flatMap((place) => (layout.view.isFile(place) ? [place] : layout.scriptsUnder(place).scripts));
    const scripts = [...new Set(found)].filter((path) => !layout.isExcluded(path)).sort(comparePaths);
    const unmappable = [...new Set(scripts.map((path) => layout.treeOf(path)))]
      .flatMap((tree) => tree?.missingPaths ?? [])
      .filter(({ isOptional, projectFile }) => !isOptional && !layout.isInstalled(projectFile))
      .map((missing): Need => ({ gap: layout.gaps.ofMissingPath(missing), require: undefined, isError: false }));
    const needs = [...scripts.flatMap((path) => this.needsOf(path)), ...unmappable];
    return [...grouped(needs, ({ gap }) => gap.key).values()]
      .flatMap(problemOf)
      .sort((a, b) => a.diagnostic.start - b.diagnostic.start);
  }

  private needsOf(path: string): readonly Need[] {
    const content = this.layout.view.read(path);
    if (content.kind !== "text") return [];
    let known = this.known.get(path);
    if (known?.text !== content.text) {
      known = { text: content.text, needs: this.layout.gaps.mayAffect(path, content.text) ? this.findNeeds(path) : [] };
      this.known.set(path, known);
    }
    return known.needs;
  }

  private findNeeds(path: string): Need[] {
    const { layout } = this;
    const script = scriptInContext(layout, this.sources, path);
    if (!script) return [];
    const { file, context } = script;
    return file.outline.requires.flatMap((site) => {
      const target = resolveRequire(layout, context, site, file);
      const { start, end, isUnderCast } = site;
      return isHeldUp(target)
        ? { gap: target.gap, require: { path, start, end }, isError: target.isError && !isUnderCast }
        : [];
    });
  }
}
