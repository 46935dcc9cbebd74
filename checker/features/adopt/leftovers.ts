/** What adoption leaves to a person, and the words for it. */
import type { Diagnostic } from "../../inference/diagnostics/diagnostic";
import type { Analysis } from "../../workspace/analysis";
import { counted } from "../counted";
import type { Adoption } from "./adopt";
import type { AdoptedType } from "./adopted-type";
import type { Reason } from "./remaining-casts";

export interface Leftover {
  readonly path: string;
  /** From 1. */
  readonly line: number;
  readonly column: number;
  readonly message: string;
  readonly reason: string;
}

function explain(reason: Reason, name: string): string {
  switch (reason) {
    case "reinterpretation":
      return "This looks like a mix-up: a cast would take one nominal type for another.";
    case "another-origin":
      return "This looks like a mix-up: the value comes from, or goes on to, another nominal type.";
    case "mixed-operands":
      return "This looks like a mix-up: the operands are of different nominal types.";
    case "swapped-arguments":
      return "This looks like a mix-up: two arguments seem to be swapped.";
    case "another-alias":
      return "This looks like a mix-up: the other side is annotated with another alias.";
    case "other-value":
      return `This may be a mix-up: the value seems to be something other than '${name}'. Cast it if it is one.`;
    case "shared-place":
      return `This may be a mix-up: the same place is also given values that are not '${name}'.`;
    case "plain-place":
      return `The value is read from a place that also serves plain values. Cast it if it is always '${name}' here.`;
    case "narrowing":
      return "A cast would also drop 'nil' or another member of a union. Test for that first.";
    case "several-types":
      return "The value could be cast to more than one type.";
    case "shared-table":
      return "Other code holds this table with plain entries.";
    case "counter":
    case "rewrite":
      return `A compound assignment has no room for a cast. Take its quick fix, or mark '${name}' '@quantity'.`;
    case "sealed":
      return `'${name}' is sealed, so get the value from a function of its module.`;
    case "long-type":
    case "export":
    case "require":
    case "unnamed":
      return `This file cannot be given a name for '${name}': its module returns nothing, requires this file, or is out of its reach.`;
    case "no-cast":
      return "No cast would mend it. Change one of the two types.";
  }
}

export function leftoverOf(
  { name }: AdoptedType,
  { path, lines }: Analysis,
  { start, message }: Diagnostic,
  reason: Reason,
): Leftover {
  const { line, character } = lines.positionAt(start);
  return { path, line: line + 1, column: character + 1, message, reason: explain(reason, name) };
}

/** Such as "12 annotations, 2 casts and 1 require in 5 files". */
export function describeChanges({ counts: { annotations, casts, requires }, files }: Adoption): string {
  return `${counted(annotations, "annotation")}, ${counted(casts, "cast")} and ${counted(requires, "require")} in ${counted(files.length, "file")}`;
}

export function unusedAdvice(name: string): string {
  return `Nothing has the type '${name}' yet. Annotate one field or parameter with it, and adopt it again.`;
}
