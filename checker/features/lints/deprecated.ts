/** Uses of functions and properties that are marked `@deprecated`. */
import type { Diagnostic } from "../../inference/diagnostic";
import type { Member, Name } from "../../syntax/ast";
import { findNamed } from "../../types/lookup";
import type { Type } from "../../types/model";
import { partsOf } from "../../types/query";
import type { Analysis } from "../../workspace/analysis";
import { hint } from "./catalogue";

function typeOf({ module: { facts } }: Analysis, node: Name | Member): Type | undefined {
  const type = facts?.types.get(node);
  if (type !== undefined || node.kind === "Name") return type;
  const owner = facts?.types.get(node.object);
  return owner && findNamed(owner, node.name.text)?.read;
}

export function isDeprecated(type: Type | undefined): boolean {
  return type !== undefined && partsOf(type).every((part) => part.kind === "function" && part.isDeprecated);
}

export function isDeprecatedProperty({ module: { facts } }: Analysis, node: Name | Member): boolean {
  const owner = node.kind === "Member" ? facts?.types.get(node.object) : undefined;
  return node.kind === "Member" && owner !== undefined && findNamed(owner, node.name.text)?.isDeprecated === true;
}

export function deprecatedUse(analysis: Analysis, node: Name | Member): Diagnostic | undefined {
  const type = typeOf(analysis, node);
  if (!isDeprecated(type) && !isDeprecatedProperty(analysis, node)) return undefined;
  const [span, name] = node.kind === "Name" ? [node, node.name] : [node.name, node.name.text];
  const location = type?.kind === "function" ? type.location : undefined;
  const related = location && !location.path.startsWith("@") ? [{ location, message: "It is declared here." }] : [];
  return hint(span, "deprecated", `'${name}' is deprecated.`, related);
}
