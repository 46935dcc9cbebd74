/** The diagnostics of a closed file, where reporting them needs no tree. A file that is in the cache is then not parsed. */
import type { Diagnostic } from "../inference/diagnostics/diagnostic";
import type { Findings } from "../workspace/cache/store";
import type { Workspace } from "../workspace/workspace";
import { LINTS } from "./lints/catalogue";

/** Undefined when lints have a say in what is reported, or there is no such file. A baseline is for the caller. */
export function plainFindings(workspace: Workspace, path: string): Findings | undefined {
  const { levels } = workspace.policyFor(path);
  if ([...levels].some(([code, level]) => level !== "off" && LINTS.has(code))) return undefined;
  const findings = workspace.findingsOf(path);
  const maySilenceLint = ({ code }: Diagnostic): boolean => code === "unused-ignore";
  return findings?.diagnostics.some(maySilenceLint) ? undefined : findings;
}
