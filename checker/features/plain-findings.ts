/** The diagnostics of a file, where reporting them needs no tree. A file that is in the cache is then not parsed. */
import type { Diagnostic } from "../inference/diagnostics/diagnostic";
import type { Findings } from "../workspace/cache/store";
import type { Workspace } from "../workspace/workspace";
import { LINTS } from "./lints/catalogue";

function raisesLints(workspace: Workspace, path: string): boolean {
  return [...workspace.policyFor(path).levels].some(([code, level]) => level !== "off" && LINTS.has(code));
}

function maySilenceLint({ code }: Diagnostic): boolean {
  return code === "unused-ignore";
}

/** Undefined when lints have a say in what is reported, or there is no such file. A baseline is for the caller. */
export function plainFindings(workspace: Workspace, path: string): Findings | undefined {
  const findings = raisesLints(workspace, path) ? undefined : workspace.findingsOf(path);
  return findings?.diagnostics.some(maySilenceLint) ? undefined : findings;
}

/** The same for the draft of an open file. */
export function plainDraft(workspace: Workspace, path: string): readonly Diagnostic[] | undefined {
  const draft = raisesLints(workspace, path) ? undefined : workspace.draftOf(path);
  return draft?.some(maySilenceLint) ? undefined : draft;
}
