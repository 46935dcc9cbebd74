/** Declares nominal types, and refuses representations that could not be looked through. */
import type { Span, TypeAlias, TypeFunction } from "../../syntax/ast";
import * as make from "../../types/create";
import { intern, nextId } from "../../types/intern";
import type { NominalDeclaration, Type, Variable } from "../../types/model";
import { collecting } from "../../types/problems";
import { alternativesOf, partsOf } from "../../types/query";
import { substitute, substitutionOf } from "../../types/substitute";
import { Checker } from "../checker";
import { TypeScope } from "./scope";

/** How many layers of one nominal type may lie directly inside each other. */
const MOST_LAYERS = 30;

export function defineNominal(
  cx: Checker,
  node: TypeAlias | TypeFunction,
  scope: TypeScope,
  representation: NominalDeclaration["representation"],
): NominalDeclaration {
  const name = node.name.text;
  const declaration: NominalDeclaration = {
    id: nextId(),
    derived: undefined,
    // Only a top-level type can be named by another module, so only its identity has to outlast edits.
    key: `${cx.input.path}#${name}${scope === cx.topScope ? "" : `@${node.start}`}`,
    name,
    flavor: node.nominal?.flavor ?? "distinct",
    location: cx.locate(node.name),
    representation,
  };
  cx.facts?.nominalNames.set(node.name, declaration);
  return declaration;
}

/** A plain alias of a nominal type is a name for that type too. */
export function markNominal(cx: Checker, name: Span, type: Type): Type {
  if (type.kind === "nominal") cx.facts?.nominalNames.set(name, type.declaration);
  return type;
}

/** Refuses a representation that leads back to its own type with no table or function between. */
export function checkedRepresentation(
  value: () => Type,
  parameters: readonly Variable[],
  reportCycle: () => void,
): NominalDeclaration["representation"] {
  const descent = { depth: 0, isEndless: false };
  const endless = new WeakSet<Type>();
  let state: "unchecked" | "checking" | "cyclic" | "sound" = "unchecked";
  const descend = (type: Type): void => {
    if (type.kind === "union" || type.kind === "intersection") type.members.forEach(descend);
    else if (type.kind === "metatable") descend(type.table);
    else if (type.kind === "nominal") descend(type.declaration.representation(type.args));
  };
  return (args) => {
    const written = value();
    if (written.kind === "error") return written;
    if (state === "checking") {
      state = "cyclic";
      reportCycle();
    } else if (state === "unchecked") {
      state = "checking";
      descend(written);
      if (state === "checking") state = "sound";
    }
    if (state === "cyclic") return make.errorType;
    if (parameters.length === 0) return written;
    if (
      !alternativesOf(written)
        .flatMap(partsOf)
        .some(({ kind }) => kind === "computed")
    )
      return substitute(written, substitutionOf(parameters, args));
    // A computation may lead back to the type for some arguments only, which shows as a descent without end.
    const instance = intern("r", written, args, () => make.genericType("instance"));
    if (descent.depth > MOST_LAYERS || descent.isEndless || endless.has(instance)) {
      descent.isEndless = descent.depth > 0;
      return make.errorType;
    }
    descent.depth++;
    const reduced = collecting(undefined, () => substitute(written, substitutionOf(parameters, args)));
    descend(reduced);
    const { isEndless } = descent;
    if (isEndless) endless.add(instance);
    if (--descent.depth === 0) descent.isEndless = false;
    return isEndless ? make.errorType : reduced;
  };
}
