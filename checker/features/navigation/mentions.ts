/** Follows a value to the other names that it is given: through a module's `return`, and through second names. */
import type { Expression, Node, Span } from "../../syntax/ast";
import { withoutCasts } from "../../syntax/queries";
import type { Location } from "../../types/model";
import type { Analysis } from "../../workspace/analysis";
import { isScript } from "../../workspace/file-names";
import { onlyValueOf } from "../locals";
import { remembered } from "../remembered";
import { layersOf } from "./members/layers";
import type { Sighting, Use } from "./members/search";
import { keywordOf, returnedBy } from "./named-functions";
import { type Occurrence, occurrenceAt, occurrencesOf } from "./occurrences";
import { analyzeExactly, locate, placeKey, type Project, type Search } from "./project";
import { findRequireGraph } from "./require-graph";
import { sweep } from "./sweep";
import { findUses, locateUse, useAt } from "./uses";

/** Which second names of a value are followed: none, the local that holds a `require`, or all. */
type Follows = "none" | "local" | "all";

/** A name, a `require` or a function literal that stands for the value. It does not hold its file's tree. */
export interface Mention<Note> extends Sighting {
  readonly follows: Follows;
  /** What the module returns, if this is that. */
  readonly returned: "function" | "other" | undefined;
  /** The second name to follow. */
  readonly name: Location | undefined;
  readonly isRequire: boolean;
  readonly note: Note;
}

/** For each value, the name that is declared with it or assigned it. */
const namesGiven = remembered((analysis: Analysis): ReadonlyMap<Node, Occurrence> => {
  const given = new Map<Node, Occurrence>();
  for (const occurrence of occurrencesOf(analysis)) {
    const isSteady = occurrence.kind !== "local" || onlyValueOf(analysis, occurrence.local) !== undefined;
    if (occurrence.value && isSteady) given.set(withoutCasts(occurrence.value), occurrence);
  }
  return given;
});

export function returnsFunction(analysis: Analysis): boolean {
  const value = returnedBy(analysis.source);
  const held = value?.kind === "Name" && value.local ? onlyValueOf(analysis, value.local) : value;
  return held?.kind === "Function" || layersOf(analysis.module.exports.value).some(({ kind }) => kind === "function");
}

/** The module that the expression requires, also on a cycle. */
export function moduleRequiredBy({ workspace }: Project, { path }: Analysis, value: Expression): Analysis | undefined {
  const call = withoutCasts(value);
  const target = call.kind === "Call" ? workspace.requiresOf(path)?.targets.get(call) : undefined;
  return target === undefined || !isScript(target) ? undefined : analyzeExactly(workspace, target);
}

function keyOf(mention: Sighting): string {
  return placeKey(locateUse(mention));
}

/** The mentions of one value. */
export class Mentions<Note> {
  private readonly found = new Map<string, Mention<Note>>();
  private readonly followed = new Set<Mention<Note>>();

  /** `note` gives what else is wanted of each mention, while its file is in hand. */
  constructor(
    private readonly project: Project,
    private readonly note: (analysis: Analysis, node: Node) => Note,
  ) {}

  /** For a search to keep of each use. */
  keeper(follows: Follows): (use: Use) => Mention<Note> {
    return ({ analysis, occurrence }) => this.mention(analysis, occurrence.node, occurrence, occurrence.role, follows);
  }

  /** Where the module itself mentions what it returns. A module that only hands on another's result leads to that one. */
  *ofResult(first: Analysis, follows: Follows): Search<readonly Mention<Note>[]> {
    const modules = new Set([first]);
    for (const analysis of modules) {
      const node = returnedBy(analysis.source);
      if (node?.kind === "Function")
        return [this.mention(analysis, node, keywordOf(analysis.source, node), "declaration", follows)];
      const next = node && moduleRequiredBy(this.project, analysis, node);
      if (next) modules.add(next);
      const isName = node?.kind === "Name" || node?.kind === "Member";
      const occurrence = isName ? occurrenceAt(analysis, node.end) : undefined;
      if (occurrence) return yield* findUses(this.project, { analysis, occurrence }, this.keeper(follows));
    }
    return [];
  }

  /** The mentions given, and those that they lead to. A `require` whose result is given a name is listed by that name. */
  *follow(first: readonly Mention<Note>[]): Search<Mention<Note>[]> {
    for (const mention of first) this.add(mention);
    for (const mention of this.found.values()) {
      const { analysis, follows, returned } = mention;
      const further = follows === "all" || returned === "function" ? "all" : "local";
      if (returned) yield* this.followRequires(analysis.path, further);
      if (mention.name) yield* this.followName(mention);
    }
    return [...this.found.values()].filter(({ isRequire, name }) => !isRequire || name === undefined);
  }

  private mention(
    analysis: Analysis,
    node: Node,
    { start, end }: Span,
    role: Occurrence["role"],
    follows: Follows,
  ): Mention<Note> {
    const { path, source } = analysis;
    const name = follows === "none" ? undefined : namesGiven(analysis).get(node);
    return {
      analysis: { path },
      occurrence: { start, end, role },
      follows,
      returned: node === returnedBy(source) ? (returnsFunction(analysis) ? "function" : "other") : undefined,
      name: name && (follows === "all" || name.kind === "local") ? locate(path, name) : undefined,
      isRequire: node.kind === "Call",
      note: this.note(analysis, node),
    };
  }

  /** Whether it is new. */
  private add(mention: Mention<Note>): boolean {
    const key = keyOf(mention);
    // One that was met on the way in is followed when it is met again from the module that it comes from.
    if (this.found.get(key)?.follows === "none" && mention.follows !== "none") this.found.delete(key);
    if (this.found.has(key)) return false;
    this.found.set(key, mention);
    return true;
  }

  private *followRequires(module: string, follows: Follows): Search<void> {
    const requirers = (yield* findRequireGraph(this.project)).requirersOf(module);
    yield* sweep(this.project, requirers, (path) => this.followRequiresIn(path, module, follows));
  }

  private *followRequiresIn(path: string, module: string, follows: Follows): Search<void> {
    const { workspace } = this.project;
    const analysis = analyzeExactly(workspace, path);
    for (const [node, target] of workspace.requiresOf(path)?.targets ?? []) {
      const mention = analysis && target === module && this.mention(analysis, node, node, "read", follows);
      // At once, since by its turn the file might have to be checked again.
      if (mention && this.add(mention)) yield* this.followName(mention);
    }
  }

  private *followName(mention: Mention<Note>): Search<void> {
    const { name, follows } = mention;
    const next = follows === "all" ? "all" : "none";
    if (name === undefined || this.followed.has(mention) || this.found.get(placeKey(name))?.follows === next) return;
    this.followed.add(mention);
    yield name.path;
    const start = useAt(this.project, name.path, name.start);
    for (const use of start ? yield* findUses(this.project, start, this.keeper(next)) : []) this.add(use);
  }
}
