/** Adds the branches that an `if` chain lacks to cover its union. */
import type { Diagnostic } from "../../inference/diagnostics/diagnostic";
import { lineEndOf } from "../../syntax/between-tokens";
import type { Analysis } from "../../workspace/analysis";
import { insertion } from "../edits";
import { indentUnitOf } from "../indentation";
import type { Fix } from "../results";

export function missingBranchFixes({ source, lines }: Analysis, { cause }: Diagnostic): Fix[] {
  const { text } = source;
  if (cause?.kind !== "uncovered" || !text.startsWith("end", cause.chain.end - "end".length)) return [];
  const { chain, subject, members } = cause;
  const closer = chain.end - "end".length;
  const before = text.slice(closer - lines.positionAt(closer).character, closer);
  const [newline, step] = [lineEndOf(text, lines), indentUnitOf(source)];
  const [inside, after] = before.trim() === "" ? [newline + before + step, newline + before] : [" ", " "];
  // Ending with no result was already a mistake, and the new branch says so until it is written.
  const branches = members.map(
    (member) =>
      `elseif ${text.slice(subject.start, subject.end)} == ${member} then${inside}error("Not handled yet")${after}`,
  );
  const title = members.length === 1 ? `Add a branch for ${members[0]}` : `Add the ${members.length} missing branches`;
  return [{ title, preferred: false, edits: [insertion(closer, branches.join(""))] }];
}
