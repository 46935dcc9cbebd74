/** Gives each declaration its marks, and finds those that no declaration takes. */
import type { DeclarationMarks, Mark, MarkFault, MarkName, NominalMark, Span, UnusedMark } from "../ast";
import type { LineMap } from "../lines";
import type { MarkPlaces } from "./places";
import { MARK_RULES } from "./words";

/** As much of a declaration as decides which marks it can take. */
export interface Markable extends DeclarationMarks {
  readonly kind: "TypeAlias" | "TypeFunction";
}

/** Why the declaration cannot take one more mark of that name. */
export function objectionTo(name: MarkName, node: Markable): MarkFault | undefined {
  const { on, slot } = MARK_RULES[name];
  if (slot === "means") return "misplaced";
  if (on === "alias" && node.kind === "TypeFunction") return "needs-alias";
  if (on === "nominal" && node.nominal === undefined) return "needs-nominal";
  if (slot !== "flavor") return node[slot] && "repeated";
  return node.nominal && (node.nominal.flavor === name ? "repeated" : "contradicts");
}

function withMark(node: Markable, mark: Mark): Markable {
  const { name, comment } = mark;
  if (name !== "distinct" && name !== "unique") return { ...node, [name]: mark };
  return { ...node, nominal: { ...comment, flavor: name, form: "comment", word: mark } };
}

/** What one attempt at a file has made of its marks. */
export class MarkClaims {
  private readonly used = new Set<Mark>();
  private readonly refused = new Map<Mark, MarkFault>();

  constructor(private readonly places: MarkPlaces) {}

  /** `head` has the offsets of the declaration's words up to `type`, and `keyword` is its mark in the keyword form. */
  claim(kind: Markable["kind"], keyword: NominalMark | undefined, head: readonly number[], end: number): Markable {
    let node: Markable = { kind, nominal: keyword, sealed: undefined, quantity: undefined };
    const marks = this.places.around(head, end, (mark) => this.used.has(mark) || this.refused.has(mark));
    const flavors = marks.filter(({ name }) => MARK_RULES[name].slot === "flavor");
    for (const mark of new Set([...flavors, ...marks])) {
      const objection = this.places.buried.has(mark) ? "buried" : objectionTo(mark.name, node);
      // The mark that was to make it nominal has failed, and is reported.
      if (objection === "needs-nominal" && flavors.length > 0 && !mark.isMisspelt) this.used.add(mark);
      else if (objection !== undefined || mark.isMisspelt) this.refused.set(mark, objection ?? "misspelt");
      else {
        this.used.add(mark);
        node = withMark(node, mark);
      }
    }
    return node;
  }

  /** In source order. A mark on or just above a line that cannot be read may be meant for what is being typed there. */
  unused(problems: readonly Span[], lines: LineMap): UnusedMark[] {
    const { all, buried } = this.places;
    if (all.length === 0 && buried.size === 0) return [];
    const brokenLines = new Set(problems.map(({ start }) => lines.positionAt(start).line));
    const words = [...all, ...[...buried].filter((mark) => this.refused.has(mark))];
    return words
      .sort((left, right) => left.start - right.start)
      .flatMap((mark) => {
        if (this.used.has(mark) || (mark.name === "means" && !mark.isMisspelt)) return [];
        const fault = mark.isMisspelt ? "misspelt" : (this.refused.get(mark) ?? "misplaced");
        const { line } = lines.positionAt(mark.comment.end);
        return fault === "misplaced" && (brokenLines.has(line) || brokenLines.has(line + 1)) ? [] : { ...mark, fault };
      });
  }
}
