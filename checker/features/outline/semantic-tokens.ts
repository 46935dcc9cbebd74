/** What each name is, for colouring. */
import type { Local, Span } from "../../syntax/ast";
import { forEveryNode } from "../../syntax/nodes";
import type { Type } from "../../types/model";
import { alternativesOf, baseOf, partsOf } from "../../types/query";
import { withoutNil } from "../../types/union";
import type { Analysis } from "../../workspace/analysis";
import { isDeprecated } from "../lints/deprecated";
import { nearestField } from "../navigation/members/layers";
import { ownersIn } from "../navigation/members/owners";
import type * as Names from "../navigation/occurrences";
import { occurrencesOf } from "../navigation/occurrences";
import { isBuiltIn } from "../navigation/project";

export const TOKEN_TYPES = [
  "namespace",
  "type",
  "class",
  "typeParameter",
  "parameter",
  "variable",
  "property",
  "function",
  "method",
] as const;
export const TOKEN_MODIFIERS = ["declaration", "readonly", "deprecated", "defaultLibrary", "nominal"] as const;

export type TokenType = (typeof TOKEN_TYPES)[number];
export type TokenModifier = (typeof TOKEN_MODIFIERS)[number];

export interface SemanticToken extends Span {
  readonly type: TokenType;
  readonly modifiers: readonly TokenModifier[];
}

type Look = { readonly type: TokenType } & { readonly [Modifier in TokenModifier]?: boolean | undefined };

function isFunction(type: Type | undefined): boolean {
  const members = type ? alternativesOf(baseOf(withoutNil(type))) : [];
  return members.length > 0 && members.every((member) => partsOf(member).some(({ kind }) => kind === "function"));
}

class Classifier {
  private readonly parameters = new Set<Local>();
  private readonly implicit = new Set<Local>();

  constructor(private readonly analysis: Analysis) {
    forEveryNode(analysis.source.body, (node) => {
      if (node.kind !== "Function") return;
      for (const parameter of node.parameters) this.parameters.add(parameter);
      if (node.self) this.implicit.add(node.self);
    });
  }

  /** Undefined where the grammar's colour is right: `self`, `nil`, a string, a name that is not declared. */
  lookOf(occurrence: Names.Occurrence): Look | undefined {
    switch (occurrence.kind) {
      case "local":
        return this.implicit.has(occurrence.local) ? undefined : this.local(occurrence);
      case "global":
        return this.global(occurrence);
      case "type":
        return occurrence.name === "nil" ? undefined : this.typeName(occurrence);
      case "member":
        return occurrence.key.start === occurrence.start ? this.member(occurrence) : undefined;
    }
  }

  private local({ local }: Names.LocalOccurrence): Look {
    const { facts, imports } = this.analysis.module;
    const type = facts?.types.get(local);
    const look = { readonly: local.isConst, deprecated: isDeprecated(type) };
    if (this.parameters.has(local)) return { type: "parameter", ...look };
    return { type: isFunction(type) ? "function" : imports.has(local) ? "namespace" : "variable", ...look };
  }

  private global({ node, name }: Names.GlobalOccurrence): Look | undefined {
    const { environment, module, bindings } = this.analysis;
    const given = environment.global(name);
    const type = given ?? module.facts?.types.get(node);
    if (type === undefined || type.kind === "error") return undefined;
    const isCallable = isFunction(type) || bindings.assignedGlobals.get(name) !== undefined;
    return {
      type: isCallable ? "function" : given?.kind === "table" ? "namespace" : "variable",
      defaultLibrary: given !== undefined,
      deprecated: isDeprecated(type),
    };
  }

  private typeName({ definition }: Names.TypeOccurrence): Look | undefined {
    if (definition === undefined) return undefined;
    if (definition.kind === "variable") return { type: "typeParameter" };
    const defaultLibrary = definition.location === undefined || isBuiltIn(definition.location);
    if (definition.kind !== "fixed") return { type: "type", defaultLibrary, nominal: definition.nominal !== undefined };
    return { type: definition.type.kind === "extern" ? "class" : "type", defaultLibrary };
  }

  private member({ node, holder, name, value }: Names.MemberOccurrence): Look {
    const { facts } = this.analysis.module;
    const field = nearestField(ownersIn(this.analysis).typesOf(holder), name);
    const type = field?.read ?? facts?.types.get(value ?? node);
    const isMethod = (node.kind === "Member" || node.kind === "Property") && node.isMethod;
    return {
      type: isMethod ? "method" : isFunction(type) ? "function" : "property",
      readonly: field?.location !== undefined && field.write === undefined,
      deprecated: isDeprecated(type) || field?.isDeprecated === true,
      defaultLibrary: field?.location !== undefined && isBuiltIn(field.location),
    };
  }
}

/** In source order, for the names that touch `range`. */
export function semanticTokensOf(analysis: Analysis, range?: Span): SemanticToken[] {
  const classifier = new Classifier(analysis);
  return occurrencesOf(analysis).flatMap((occurrence) => {
    const { start, end, role } = occurrence;
    const found = range && (end <= range.start || range.end <= start) ? undefined : classifier.lookOf(occurrence);
    if (found === undefined) return [];
    const modifiers = TOKEN_MODIFIERS.filter((each) => (each === "declaration" ? role === each : found[each]));
    return { start, end, type: found.type, modifiers };
  });
}
