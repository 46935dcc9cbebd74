/** Uses of functions and properties that are marked `@deprecated`. */
import type { Diagnostic } from "../../inference/diagnostics/diagnostic";
import type { Member, Name } from "../../syntax/ast";
import { findNamed } from "../../types/lookup";
import type { Property, Type } from "../../types/model";
import { partsOf } from "../../types/query";
import type { Analysis } from "../../workspace/analysis";
import { hint } from "./catalogue";

function propertyOf({ module: { facts } }: Analysis, { object, name }: Member): Property | undefined {
  const owner = facts?.types.get(object);
  return owner && findNamed(owner, name.text);
}

export function isDeprecated(type: Type | undefined): boolean {
  return type !== undefined && partsOf(type).every((part) => part.kind === "function" && part.isDeprecated);
}

export function isDeprecatedProperty(analysis: Analysis, node: Member): boolean {
  return propertyOf(analysis, node)?.isDeprecated === true;
}

export function deprecatedUse(analysis: Analysis, node: Name | Member): Diagnostic | undefined {
  const property = node.kind === "Member" ? propertyOf(analysis, node) : undefined;
  const type = analysis.module.facts?.types.get(node) ?? property?.read;
  if (!isDeprecated(type) && property?.isDeprecated !== true) return undefined;
  const [span, name] = node.kind === "Name" ? [node, node.name] : [node.name, node.name.text];
  const location = type?.kind === "function" ? type.location : undefined;
  const related = location && !location.path.startsWith("@") ? [{ location, message: "It is declared here." }] : [];
  return hint(span, "deprecated", `'${name}' is deprecated.`, related);
}
