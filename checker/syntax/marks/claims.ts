/** Gives each declaration its marks, and finds those that no declaration takes. */
import type { DeclarationMarks, Mark, MarkFault, MarkName, Meaning, Span, TypeNode, UnusedMark } from "../ast";
import type { LineMap } from "../lines";
import type { MarkTokens } from "../tokens";
import type { MarkPlaces } from "./places";
import { MARK_RULES } from "./words";

/** As much of a declaration as decides which marks it can take. */
export interface Markable extends DeclarationMarks {
  readonly kind: "TypeAlias" | "TypeFunction";
  /** For an alias: the `@means` mark that replaces its whole right-hand side. */
  readonly means?: Mark | undefined;
}

/** Why the declaration cannot take one more mark of that name. */
export function objectionTo(name: MarkName, node: Markable): MarkFault | undefined {
  const { on, slot } = MARK_RULES[name];
  if (on === "type" && node.kind === "TypeFunction") return "misplaced";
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
  /** By where their marks start. */
  private readonly given = new Map<number, Meaning>();
  private latest: Meaning | undefined;

  constructor(private readonly places: MarkPlaces) {}

  /** In source order. */
  get meanings(): Meaning[] {
    return [...this.given.values()].sort((left, right) => left.start - right.start);
  }

  /** The `@means` mark that follows the token on its line, unless a type has taken it. */
  meaningAfter(token: number): MarkTokens | undefined {
    const tokens = this.places.meaningsByToken.get(token);
    return tokens && !this.given.has(tokens.mark.start) ? tokens : undefined;
  }

  tokensOf(mark: Mark): MarkTokens | undefined {
    return this.places.meaningsByMark.get(mark.start);
  }

  /** The `@means` mark of the type that has just been read. */
  markOf(type: TypeNode): Mark | undefined {
    return this.latest?.anchor === type ? this.latest.mark : undefined;
  }

  give(meaning: Meaning): void {
    this.given.set(meaning.mark.start, meaning);
    this.latest = meaning;
  }

  /**
   * `bare` has the marks that the declaration's own syntax gives, and `head` the offsets of its words up to `type`. A
   * `@means` after `nextCode` is for some later type on the line.
   */
  claim(bare: Markable, head: readonly number[], end: number, nextCode: number): Markable {
    let node = bare;
    const marks = this.places
      .around(head, end, (mark) => this.used.has(mark) || this.refused.has(mark))
      .filter(({ name, start }) => name !== "means" || (start < nextCode && !this.given.has(start)));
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
        if (this.used.has(mark) || this.given.has(mark.start)) return [];
        const fault = mark.isMisspelt ? "misspelt" : (this.refused.get(mark) ?? "misplaced");
        const { line } = lines.positionAt(mark.comment.end);
        return fault === "misplaced" && (brokenLines.has(line) || brokenLines.has(line + 1)) ? [] : { ...mark, fault };
      });
  }
}
