/** The walk that finds each of our forms in a file and rewrites it. */
import type { TypeScope } from "../inference/annotations/scope";
import type { GenericParameter, Identifier, Node, SourceFile, VariadicPack } from "../syntax/ast";
import { typeDeclarationsIn } from "../syntax/nodes";
import { forEachChild } from "../syntax/walk";
import type { Analysis } from "../workspace/analysis";
import { type Anchor, anchorOf, blockMark, isMeant, JOINERS, meantText, onOneLine, outermost } from "./meanings";
import { lowerNominal } from "./nominals";
import { isNumberLiteral, Results, type Speller } from "./results";
import { type Edit, Rewriter } from "./rewriter";
import { testedParameters } from "./tested-parameters";
import { needingAdditions, returnAny } from "./type-functions";

const DOTS = "...";

interface Place {
  readonly scope: TypeScope | undefined;
  /** The type packs in force. They are tracked here, since a file that is not checked has no scopes. */
  readonly packs: ReadonlySet<string>;
  /** Inside a type that has an `@means` mark already. */
  readonly isMarked: boolean;
}

function packsWithin(node: Node, outer: ReadonlySet<string>): ReadonlySet<string> {
  const declared: readonly { readonly name: Identifier; readonly isPack?: boolean }[] =
    "generics" in node
      ? node.generics
      : node.kind === "Block" && outer.size > 0
        ? node.statements.filter((statement) => statement.kind === "TypeAlias")
        : [];
  if (declared.length === 0) return outer;
  const packs = new Set(outer);
  for (const { name, isPack } of declared) {
    if (isPack) packs.add(name.text);
    else packs.delete(name.text);
  }
  return packs;
}

/** What only a checked file can tell. */
interface Checked {
  readonly analysis: Analysis;
  readonly results: Results;
  readonly emptied: ReadonlySet<Node>;
}

class Lowering {
  /** The types that have lost something, each of which needs a mark. */
  private readonly changed = new Set<Node>();
  private readonly loosened = new Set<Node>();

  constructor(
    private readonly source: SourceFile,
    private readonly rewriter: Rewriter,
    private readonly checked?: Checked,
  ) {}

  /** Gives the types that need marks, in source order. */
  run(root: Node): Node[] {
    this.visit(
      root,
      undefined,
      { node: root, isResults: false },
      { scope: undefined, packs: new Set(), isMarked: false },
    );
    return outermost(this.changed);
  }

  private visit(node: Node, parent: Node | undefined, anchor: Anchor, outer: Place): void {
    const facts = this.checked?.analysis.module.facts;
    // What a mark means stays as it is.
    if (isMeant(node)) return this.visit(node.written, parent, anchor, { ...outer, isMarked: true });
    const plain = this.plainTypeFor(node, parent, outer);
    if (plain !== undefined) {
      if (!outer.isMarked) this.changed.add(anchor.node);
      return this.rewriter.replaceType(node, plain);
    }
    if (node.kind === "Function" && facts) {
      for (const annotation of testedParameters(node, facts)) this.loosened.add(annotation);
    } else if ((node.kind === "TypeAlias" || node.kind === "TypeFunction") && this.checked) {
      lowerNominal(node, this.source.text, this.rewriter);
      if (node.kind === "TypeFunction" && this.checked.emptied.has(node)) {
        returnAny(node, this.rewriter);
        return this.visitChildren(node.func, node, anchor, outer, node.func.body);
      }
    } else if (node.kind === "GenericParameter" && node.start < node.name.start) {
      this.moveDots(node, node.name);
    } else if (node.kind === "VariadicPack" && node.element.kind === "TypeReference") {
      const { prefix, name } = node.element;
      if (this.source.hasOwnSyntax && !prefix && outer.packs.has(name.text)) this.moveDots(node, name);
    }
    this.visitChildren(node, parent, anchor, outer, undefined);
  }

  /** What Luau is to read in the node's place, if it cannot read the node. */
  private plainTypeFor(node: Node, parent: Node | undefined, { scope }: Place): string | undefined {
    if (this.loosened.has(node)) return "any";
    if (node.kind === "PackList" && node.guard) return node.guard.form === "asserts" ? "()" : "boolean";
    if (isNumberLiteral(node) || (node.kind === "UnionType" && node.members.every(isNumberLiteral))) return "number";
    if (node.kind !== "ConditionalType" && node.kind !== "TypeReference") return undefined;
    const result = this.checked?.results.of(node, scope);
    if (result) return result.isCompound && JOINERS.has(parent?.kind) ? `(${result.text})` : result.text;
    return node.kind === "ConditionalType" ? "any" : undefined;
  }

  private visitChildren(
    node: Node,
    parent: Node | undefined,
    anchor: Anchor,
    outer: Place,
    skipped: Node | undefined,
  ): void {
    const scope = this.checked?.analysis.module.facts?.scopes.get(node) ?? outer.scope;
    const packs = packsWithin(node, outer.packs);
    const place = scope === outer.scope && packs === outer.packs ? outer : { ...outer, scope, packs };
    forEachChild(node, (child) => {
      if (child !== skipped) this.visit(child, node, anchorOf(child, node, parent, anchor), place);
    });
  }

  /** `...T` to `T...`. The annotation of `...: T` has no dots to take away. */
  private moveDots({ start }: GenericParameter | VariadicPack, name: Identifier): void {
    const hasDots = this.source.text.startsWith(DOTS, start);
    if (hasDots) this.rewriter.replace({ start, end: start + DOTS.length }, "");
    this.rewriter.insert(name.end, DOTS);
  }
}

/** The file must have no syntax error. Without facts, no conditional's result is known. */
export function rewrite(analysis: Analysis, speller: Speller): string {
  const { source } = analysis;
  const rewriter = new Rewriter(source);
  const emptied = needingAdditions(analysis, typeDeclarationsIn(source));
  const lowering = new Lowering(source, rewriter, { analysis, results: new Results(analysis, speller), emptied });
  for (const anchor of lowering.run(source.body))
    rewriter.follow(anchor, blockMark(onOneLine(meantText(source, anchor))));
  return rewriter.finish();
}

/** The edits that leave only standard types under the root, by its syntax alone, and the types that then need marks. */
export function plainTypes(source: SourceFile, root: Node = source.body): { edits: readonly Edit[]; anchors: Node[] } {
  const rewriter = new Rewriter(source, false);
  const anchors = new Lowering(source, rewriter).run(root);
  return { edits: rewriter.edits, anchors };
}
