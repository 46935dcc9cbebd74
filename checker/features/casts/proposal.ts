import type { NominalDeclaration } from "../../types/model";
import type { Fix } from "../results";
import type { Doubt } from "./doubts";
import type { NamedTargets } from "./name-targets";

/** One way to remove a diagnostic with casts. */
export interface Proposal {
  /** Undefined where the file cannot name a type. */
  readonly fix: Fix | undefined;
  /** The gravest reason why it is not preferred. */
  readonly doubt: Doubt | undefined;
  /** The types that the file could name if their modules exported them. */
  readonly unexported: readonly NominalDeclaration[];
}

export function titleWithRequires(action: string, { requires }: NamedTargets): string {
  return requires.length === 0
    ? action
    : `${action} and require ${requires.map(({ localName }) => localName).join(" and ")}`;
}
