/** The walk that finds each of our forms in a file and rewrites it. */
import type { TypeScope } from "../inference/annotations/scope";
import type { GenericParameter, Identifier, Node, VariadicPack } from "../syntax/ast";
import { typeDeclarationsIn } from "../syntax/nodes";
import { forEachChild } from "../syntax/walk";
import type { Analysis } from "../workspace/analysis";
import { lowerNominal } from "./nominals";
import { isNumberLiteral, Results, type Speller } from "./results";
import { Rewriter } from "./rewriter";
import { testedParameters } from "./tested-parameters";
import { needingAdditions, returnAny } from "./type-functions";

const DOTS = "...";
const OPERATORS = new Set<Node["kind"] | undefined>(["UnionType", "IntersectionType", "OptionalType"]);

interface Place {
  readonly scope: TypeScope | undefined;
  /** The type packs in force. They are tracked here, since a file that is not checked has no scopes. */
  readonly packs: ReadonlySet<string>;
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

class Lowering {
  readonly rewriter: Rewriter;
  private readonly results: Results;
  private readonly emptied: ReadonlySet<Node>;
  private readonly loosened = new Set<Node>();

  constructor(
    private readonly analysis: Analysis,
    speller: Speller,
  ) {
    this.rewriter = new Rewriter(analysis.source);
    this.results = new Results(analysis, speller);
    this.emptied = needingAdditions(analysis, typeDeclarationsIn(analysis.source));
  }

  visit(node: Node, parent: Node | undefined, outer: Place): void {
    const { facts } = this.analysis.module;
    if (this.loosened.has(node)) return this.rewriter.replaceType(node, "any");
    if (node.kind === "Function" && facts) {
      for (const annotation of testedParameters(node, facts)) this.loosened.add(annotation);
    } else if (node.kind === "TypeAlias" || node.kind === "TypeFunction") {
      lowerNominal(node, this.analysis.source.text, this.rewriter);
      if (node.kind === "TypeFunction" && this.emptied.has(node)) {
        returnAny(node, this.rewriter);
        return this.visitChildren(node.func, outer, node.func.body);
      }
    } else if (node.kind === "ConditionalType" || node.kind === "TypeReference") {
      const result = this.results.of(node, outer.scope);
      const isGrouped = result?.isCompound === true && OPERATORS.has(parent?.kind);
      if (result) return this.rewriter.replaceType(node, isGrouped ? `(${result.text})` : result.text);
      if (node.kind === "ConditionalType") return this.rewriter.replaceType(node, "any");
    } else if (isNumberLiteral(node)) {
      this.rewriter.replaceType(node, "number");
    } else if (node.kind === "GenericParameter" && node.start < node.name.start) {
      this.moveDots(node, node.name);
    } else if (node.kind === "VariadicPack" && node.element.kind === "TypeReference") {
      const { prefix, name } = node.element;
      if (this.analysis.source.hasOwnSyntax && !prefix && outer.packs.has(name.text)) this.moveDots(node, name);
    }
    this.visitChildren(node, outer, undefined);
  }

  private visitChildren(node: Node, outer: Place, skipped: Node | undefined): void {
    const scope = this.analysis.module.facts?.scopes.get(node) ?? outer.scope;
    const packs = packsWithin(node, outer.packs);
    const place = scope === outer.scope && packs === outer.packs ? outer : { scope, packs };
    forEachChild(node, (child) => {
      if (child !== skipped) this.visit(child, node, place);
    });
  }

  /** `...T` to `T...`. The annotation of `...: T` has no dots to take away. */
  private moveDots({ start }: GenericParameter | VariadicPack, name: Identifier): void {
    const hasDots = this.analysis.source.text.startsWith(DOTS, start);
    if (hasDots) this.rewriter.replace({ start, end: start + DOTS.length }, "");
    this.rewriter.insert(name.end, DOTS);
  }
}

/** The file must have no syntax error. Without facts, no conditional's result is known. */
export function rewrite(analysis: Analysis, speller: Speller): string {
  const lowering = new Lowering(analysis, speller);
  lowering.visit(analysis.source.body, undefined, { scope: undefined, packs: new Set() });
  return lowering.rewriter.finish();
}
