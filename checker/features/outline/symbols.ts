/** A file's outline. It is read from the syntax alone, so it needs no check. */
import type * as Ast from "../../syntax/ast";
import { descend } from "../../syntax/nodes";
import { withoutCasts } from "../../syntax/queries";

export type SymbolKind =
  "module" | "class" | "type" | "function" | "method" | "field" | "variable" | "constant" | "table";

/** The span is that of the whole declaration. */
export interface OutlineSymbol extends Ast.Span {
  readonly name: string;
  readonly kind: SymbolKind;
  /** A function's parameters, or the flavour of a nominal type. */
  readonly detail: string;
  readonly nameSpan: Ast.Span;
  readonly children: OutlineSymbol[];
}

interface Place {
  readonly siblings: OutlineSymbol[];
  /** Only a file's top level shows its assignments, and only a declaration's own table shows its fields. */
  readonly level: "top" | "fields" | "inner";
}

function kindOfValue(value: Ast.Expression | undefined, otherwise: SymbolKind): SymbolKind {
  const inner = value && withoutCasts(value);
  if (inner?.kind === "Function") return inner.self ? "method" : "function";
  if (inner?.kind === "Call" && inner.callee.kind === "Name" && inner.callee.name === "require") return "module";
  return inner?.kind === "Table" ? "table" : otherwise;
}

function parametersOf(value: Ast.Expression | undefined): string {
  const func = value && withoutCasts(value);
  if (func?.kind !== "Function") return "";
  return `(${[...func.parameters.map(({ name }) => name), ...(func.vararg ? ["..."] : [])].join(", ")})`;
}

class Outliner {
  /** Where the symbols inside a node go, when that is not where its parent's do. */
  private readonly inside = new Map<Ast.Node, Place>();

  constructor(private readonly text: string) {}

  visit(node: Ast.Node, outer: Place): Place {
    const place = this.inside.get(node) ?? outer;
    this.declare(node, place);
    const hides = node.kind === "Function" || (node.kind === "TableEntry" && !this.inside.has(node.value));
    const isReturned = node.kind === "Return" && place.level === "top";
    return hides ? { ...place, level: "inner" } : isReturned ? { ...place, level: "fields" } : place;
  }

  private declare(node: Ast.Node, place: Place): void {
    switch (node.kind) {
      case "LocalStatement":
        return this.addAll(place, node, node.locals, node.values);
      case "Assignment":
        return this.addAll(place, node, node.targets, node.values);
      case "LocalFunction":
        return this.addValue(place, node, node.local, node.func, "function");
      case "FunctionStatement":
        return this.addValue(place, node, node.target, node.func, "function");
      case "TableEntry":
        if (node.key?.kind !== "Identifier" && node.key?.kind !== "String") return;
        if (place.level !== "fields" && node.value.kind !== "Function") return;
        return this.addValue(place, node, node.key, node.value, "field");
      case "TypeAlias":
        return this.add(place, node, node.name, "type", node.nominal?.flavor, [node.value]);
      case "TypeFunction":
        return this.add(place, node, node.name, "type", node.nominal?.flavor, [node.func]);
      case "Property": {
        const kind = node.annotation.kind === "FunctionType" ? "method" : "field";
        return place.level === "fields" ? this.add(place, node, node.name, kind, "", [node.annotation]) : undefined;
      }
      case "DeclareExtern":
        return this.add(place, node, node.name, "class", "", node.properties);
      case "DeclareFunction":
        return this.add(place, node, node.name, "function");
      case "DeclareGlobal":
        return this.add(place, node, node.name, "variable", "", [node.annotation]);
      default:
    }
  }

  private addAll(place: Place, whole: Ast.Node, targets: readonly Ast.Node[], values: readonly Ast.Expression[]): void {
    targets.forEach((target, index) => {
      const value = values[index];
      const isNew = target.kind === "Member" || (target.kind === "Name" && target.local === undefined);
      if (target.kind === "Local") this.addValue(place, whole, target, value, target.isConst ? "constant" : "variable");
      else if (value?.kind === "Function" || (isNew && place.level === "top"))
        this.addValue(place, whole, target, value, target.kind === "Member" ? "field" : "variable");
    });
  }

  private addValue(
    place: Place,
    whole: Ast.Span,
    name: Ast.Span,
    value: Ast.Expression | undefined,
    otherwise: SymbolKind,
  ): void {
    this.add(place, whole, name, kindOfValue(value, otherwise), parametersOf(value), value ? [value] : []);
  }

  private add(
    { siblings }: Place,
    whole: Ast.Span,
    { start, end }: Ast.Span,
    kind: SymbolKind,
    detail = "",
    contents: readonly Ast.Node[] = [],
  ): void {
    const name = this.text.slice(start, end).replace(/\s+/g, " ").trim();
    if (name === "") return;
    const children: OutlineSymbol[] = [];
    const span = { start: Math.min(whole.start, start), end: Math.max(whole.end, end) };
    siblings.push({ name, kind, detail, ...span, nameSpan: { start, end }, children });
    for (const node of contents) this.inside.set(node, { siblings: children, level: "fields" });
  }
}

export function symbolsOf(source: Ast.SourceFile): OutlineSymbol[] {
  const outliner = new Outliner(source.text);
  const siblings: OutlineSymbol[] = [];
  descend<Place>(source.body, { siblings, level: "top" }, (node, place) => outliner.visit(node, place));
  return siblings;
}
