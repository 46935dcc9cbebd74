/** The result of a conditional type, as standard Luau. */
import type { AliasDefinition, TypeDefinition, TypeScope } from "../inference/annotations/scope";
import type { ConditionalNode, Node, TypeArgument, TypeNode, TypeReference } from "../syntax/ast";
import { parse } from "../syntax/parse";
import { forEachChild } from "../syntax/walk";
import type { Type } from "../types/model";
import type { Analysis } from "../workspace/analysis";
import { isMeant } from "./meanings";
import { Rewriter } from "./rewriter";

/** Undefined for a type that cannot be named at the place. */
type Spell = (type: Type, scope: TypeScope, offset: number) => string | undefined;

/** Writes types with the names that a file has. */
export interface Speller {
  spellerFor(analysis: Analysis, isUsable: (definition: TypeDefinition) => boolean): Spell;
}

export interface WrittenResult {
  readonly text: string;
  /** Whether it needs parentheses beside `|`, `&` or `?`. */
  readonly isCompound: boolean;
}

const HEAD = "type _ = ";
const COMPOUND = new Set<Node["kind"]>(["UnionType", "IntersectionType", "OptionalType", "FunctionType"]);

export function isNumberLiteral(node: Node): boolean {
  return node.kind === "SingletonType" && typeof node.value === "number";
}

export class Results {
  private readonly unsafe = new Map<AliasDefinition, boolean>();
  private readonly spell: Spell;

  constructor(
    private readonly analysis: Analysis,
    speller: Speller,
  ) {
    this.spell = speller.spellerFor(analysis, (definition) => !this.isUnsafe(definition));
  }

  /** Undefined when the node is no conditional, waits for a generic, failed, or has a result that cannot be named. */
  of(node: ConditionalNode | TypeReference, scope: TypeScope | undefined): WrittenResult | undefined {
    const result = this.namesMeantAlias(node) ? undefined : this.resultOf(node);
    if (!result || !scope || result.kind === "computed" || result.kind === "error") return undefined;
    const text = this.spell(result, scope, node.start);
    return text === undefined ? undefined : this.standardized(text, scope);
  }

  /** The author of such an alias has already said what Luau is to read. */
  private namesMeantAlias(node: Node): boolean {
    const definition = this.analysis.module.facts?.definitions.get(node);
    const isOwn = definition?.kind === "alias" && definition.location.path === this.analysis.path;
    return isOwn && definition.node !== undefined && isMeant(definition.node.value);
  }

  private resultOf(node: ConditionalNode | TypeReference): Type | undefined {
    const reduction = this.analysis.module.facts?.reductions.get(node);
    return reduction?.computation.tests === undefined ? undefined : reduction.result;
  }

  private standardized(text: string, scope: TypeScope): WrittenResult | undefined {
    const source = parse(HEAD + text);
    const [alias] = source.body.statements;
    if (source.problems.length > 0 || alias?.kind !== "TypeAlias") return undefined;
    const rewriter = new Rewriter(source);
    let isAmbiguous = false;
    const visit = (node: Node): void => {
      if (isNumberLiteral(node)) rewriter.replace(node, "number");
      if (node.kind === "TypeReference" && !node.prefix) isAmbiguous ||= this.hidesBuiltIn(node.name.text, scope);
      if (node.kind !== "UnionType") return forEachChild(node, visit);
      // `1 | 0` is one `number`.
      const firstNumber = node.members.find(isNumberLiteral);
      node.members.forEach((member, index) => {
        if (!isNumberLiteral(member) || member === firstNumber) return visit(member);
        rewriter.replace({ start: node.members[index - 1]?.end ?? member.start, end: member.end }, "");
      });
    };
    visit(alias.value);
    if (isAmbiguous) return undefined;
    return { text: rewriter.finish().slice(HEAD.length), isCompound: COMPOUND.has(alias.value.kind) };
  }

  /** A class is written by its name, which would then mean the file's own type. */
  private hidesBuiltIn(name: string, scope: TypeScope): boolean {
    const builtIn = scope.lookup(name) && this.analysis.environment.type(name);
    return builtIn?.kind === "fixed";
  }

  /** An alias that is itself a result must not name one, or the two could be written as each other. */
  private isUnsafe(definition: TypeDefinition | undefined): boolean {
    if (
      definition?.kind !== "alias" ||
      definition.nominal ||
      definition.node === undefined ||
      definition.location.path !== this.analysis.path
    ) {
      return false;
    }
    if (!this.unsafe.has(definition)) {
      this.unsafe.set(definition, true);
      this.unsafe.set(definition, this.mayBeResult(definition.node.value));
    }
    return this.unsafe.get(definition) === true;
  }

  /** Tables and functions end the search, since a type may recur through them. */
  private mayBeResult(node: TypeNode | TypeArgument): boolean {
    switch (node.kind) {
      case "ConditionalType":
        return true;
      case "TypeReference":
        return (
          this.resultOf(node) !== undefined ||
          this.isUnsafe(this.analysis.module.facts?.definitions.get(node)) ||
          (node.args ?? []).some((argument) => this.mayBeResult(argument))
        );
      case "UnionType":
      case "IntersectionType":
        return node.members.some((member) => this.mayBeResult(member));
      case "OptionalType":
      case "TypeGroup":
        return this.mayBeResult(node.inner);
      case "Typeof": {
        // The value may have been annotated with a result, unless it is made on the spot.
        const callee = node.expression.kind === "Call" ? node.expression.callee : undefined;
        return node.expression.kind !== "Table" && (callee?.kind !== "Name" || callee.name !== "setmetatable");
      }
      default:
        return false;
    }
  }
}
