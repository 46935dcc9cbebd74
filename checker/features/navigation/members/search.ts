/** Gathers the places where one field name is written, file by file, and tells which are the same field. */
import type { Analysis } from "../../../workspace/analysis";
import { isExported, type MemberOccurrence, type Occurrence, occurrencesOf } from "../occurrences";
import { locate, placeKey } from "../project";
import { findFlows } from "./flows";
import { type Field, type FieldKey, FieldLinks } from "./links";
import { ownersIn } from "./owners";

export interface Use {
  readonly analysis: Analysis;
  readonly occurrence: Occurrence;
}

export interface FieldGroup {
  readonly uses: readonly Use[];
  readonly fields: readonly Field[];
  /** Uses of the name, outside the group, that lead to no declaration: on `any`, or as the key of a map. */
  readonly untraced: readonly Use[];
  /** Uses of other fields of the name, which a file that has not been searched could link to the group. */
  readonly namesakes: readonly Use[];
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

export class FieldSearch {
  private readonly links: FieldLinks;
  private readonly uses: Use[] = [];
  private readonly paths = new Set<string>();
  private readonly declarations: FieldKey[] = [];

  constructor(private readonly name: string) {
    this.links = new FieldLinks(name);
  }

  has(path: string): boolean {
    return this.paths.has(path);
  }

  add(analysis: Analysis): void {
    if (this.has(analysis.path)) return;
    this.paths.add(analysis.path);
    for (const occurrence of occurrencesOf(analysis)) {
      if (occurrence.name !== this.name) continue;
      const use = { analysis, occurrence };
      if (occurrence.kind === "member") this.joinReached(analysis, occurrence);
      else if (occurrence.kind !== "local" || !isExported(analysis, occurrence.local)) continue;
      this.uses.push(use);
      if (occurrence.role === "declaration" && !isGivenAsAny(use)) this.declarations.push(keyOf(use));
    }
    findFlows(analysis, this.links);
    this.links.settle();
  }

  groupOf(start: Use): FieldGroup {
    const { links } = this;
    const group = links.groupOf(keyOf(start));
    const fields = [...links.fields];
    const loose = new Set(this.uses.filter(isGivenAsAny).map(keyOf));
    const located = fields.flatMap(([key, { location, layer }]) =>
      (location || layer.kind === "extern") && !loose.has(key) ? [key] : [],
    );
    const declared = new Set([group, ...[...this.declarations, ...located].map((key) => links.groupOf(key))]);
    const others = new Set(fields.map(([key]) => links.groupOf(key)).filter((other) => other !== group));
    const isNamesake = (key: FieldKey): boolean => key !== group && (others.has(key) || declared.has(key));
    return {
      uses: this.uses.filter((use) => links.groupOf(keyOf(use)) === group),
      fields: fields.flatMap(([key, field]) => (links.groupOf(key) === group ? [field] : [])),
      untraced: this.uses.filter((use) => !declared.has(links.groupOf(keyOf(use)))),
      namesakes: this.uses.filter((use) => isNamesake(links.groupOf(keyOf(use)))),
    };
  }

  private joinReached(analysis: Analysis, occurrence: MemberOccurrence): void {
    const owners = ownersIn(analysis);
    // The methods of one class mean the same by `self.name`, even where nothing declares it.
    const owner = owners.classOf(occurrence.holder);
    this.links.join(owners.typesOf(occurrence.holder), [keyOf({ analysis, occurrence }), ...(owner ? [owner] : [])]);
  }
}
