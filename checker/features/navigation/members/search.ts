/** Gathers the places where one field name is written, file by file, and tells which are the same field. */
import type { Analysis } from "../../../workspace/analysis";
import { isExported, type MemberOccurrence, type Occurrence, occurrencesNamed } from "../occurrences";
import { locate, placeKey } from "../project";
import { findFlows } from "./flows";
import { type Field, type FieldKey, FieldLinks, type LinkOptions } from "./links";
import { ownersIn } from "./owners";

export interface Use {
  readonly analysis: Analysis;
  readonly occurrence: Occurrence;
}

/** The least that a search keeps of a use. Unlike a `Use`, it need not hold its file's tree. */
export interface Sighting {
  readonly analysis: Pick<Analysis, "path">;
  readonly occurrence: Pick<Occurrence, "start" | "end" | "role">;
}

export interface FieldGroup<Kept extends Sighting = Use> {
  readonly uses: readonly Kept[];
  readonly fields: readonly Field[];
  /** Uses of the name, outside the group, that lead to no declaration: on `any`, or as the key of a map. */
  readonly untraced: readonly Kept[];
  /** Uses of other fields of the name, which a file that has not been searched could link to the group. */
  readonly namesakes: readonly Kept[];
}

export function whole(use: Use): Use {
  return use;
}

function keyOf({ analysis: { path }, occurrence }: Use): FieldKey {
  if (occurrence.kind === "local") return placeKey(locate(path, occurrence.local));
  return placeKey(locate(path, occurrence.kind === "member" ? occurrence.key : occurrence));
}

/** The key of a literal that is handed over as `any`, which may come back as any type. */
function isGivenAsAny({ analysis, occurrence }: Use): boolean {
  const isKey = occurrence.kind === "member" && occurrence.node.kind === "TableEntry";
  const expected = isKey ? analysis.module.facts?.expected.get(occurrence.holder) : undefined;
  return expected?.kind === "any";
}

export class FieldSearch<Kept extends Sighting = Use> {
  private readonly links: FieldLinks;
  private readonly uses: { readonly kept: Kept; readonly key: FieldKey }[] = [];
  private readonly loose = new Set<FieldKey>();
  private readonly paths = new Set<string>();
  private readonly declarations: FieldKey[] = [];

  /** `keep` gives what is kept of each use. */
  constructor(
    private readonly name: string,
    private readonly keep: (use: Use) => Kept,
    options: LinkOptions = {},
  ) {
    this.links = new FieldLinks(name, options);
  }

  has(path: string): boolean {
    return this.paths.has(path);
  }

  add(analysis: Analysis): void {
    if (this.has(analysis.path)) return;
    this.paths.add(analysis.path);
    for (const occurrence of occurrencesNamed(analysis, this.name)) {
      const use = { analysis, occurrence };
      if (occurrence.kind === "member") this.joinReached(analysis, occurrence);
      else if (occurrence.kind !== "local" || !isExported(analysis, occurrence.local)) continue;
      const key = keyOf(use);
      this.uses.push({ kept: this.keep(use), key });
      if (isGivenAsAny(use)) this.loose.add(key);
      else if (occurrence.role === "declaration") this.declarations.push(key);
    }
    findFlows(analysis, this.links);
    this.links.settle();
  }

  groupOf(start: Use): FieldGroup<Kept> {
    const { links, loose } = this;
    const group = links.groupOf(keyOf(start));
    const fields = [...links.fields];
    const located = fields.flatMap(([key, { location, isExtern }]) =>
      (location || isExtern) && !loose.has(key) ? [key] : [],
    );
    const declared = new Set([group, ...[...this.declarations, ...located].map((key) => links.groupOf(key))]);
    const others = new Set(fields.map(([key]) => links.groupOf(key)).filter((other) => other !== group));
    const isNamesake = (key: FieldKey): boolean => key !== group && (others.has(key) || declared.has(key));
    const usesIn = (isWanted: (key: FieldKey) => boolean): Kept[] =>
      this.uses.filter(({ key }) => isWanted(links.groupOf(key))).map(({ kept }) => kept);
    return {
      uses: usesIn((key) => key === group),
      fields: fields.flatMap(([key, field]) => (links.groupOf(key) === group ? [field] : [])),
      untraced: usesIn((key) => !declared.has(key)),
      namesakes: usesIn(isNamesake),
    };
  }

  private joinReached(analysis: Analysis, occurrence: MemberOccurrence): void {
    const owners = ownersIn(analysis);
    // The methods of one class mean the same by `self.name`, even where nothing declares it.
    const owner = owners.classOf(occurrence.holder);
    const keys = [keyOf({ analysis, occurrence }), ...(owner ? [this.links.keyFor(owner)] : [])];
    this.links.join(owners.typesOf(occurrence.holder), keys);
  }
}
