/** Checks the workspace with a rename applied, which catches what the name reaches as a string: `keyof`, for one. */
import type { Diagnostic } from "../../../inference/diagnostics/diagnostic";
import type { Location } from "../../../types/model";
import type { Analysis } from "../../../workspace/analysis";
import { nameOf } from "../../../workspace/paths";
import { applyEdits, sortEdits } from "../../edits";
import { grouped } from "../../../types/grouped";
import type { Project } from "../project";
import { type Refusal, refuse } from "./refusals";

interface Fault {
  /** A rename moves no line. */
  readonly key: string;
  readonly text: string;
}

function faultsOf(analysis: Analysis | undefined): Fault[] {
  if (analysis === undefined) return [];
  const describe = ({ start, code, message }: Diagnostic): Fault => {
    const line = analysis.lines.positionAt(start).line + 1;
    return { key: `${analysis.path}:${line}:${code}`, text: `${nameOf(analysis.path)}:${line}: ${message}` };
  };
  return analysis.diagnostics.filter(({ severity }) => severity !== "hint").map(describe);
}

/** It never yields: nothing else may see the workspace while the edits lie over it. */
export function tryRename(
  { workspace, openPaths }: Project,
  places: readonly Location[],
  name: string,
  affected: readonly string[],
): Refusal | undefined {
  const faults = (): Fault[] => affected.flatMap((path) => faultsOf(workspace.analyze(path)));
  const before = new Set(faults().map(({ key }) => key));
  const byFile = grouped(places, ({ path }) => path);
  const originals = new Map([...byFile.keys()].map((path) => [path, workspace.textOf(path) ?? ""]));
  try {
    for (const [path, text] of originals) {
      const edits = (byFile.get(path) ?? []).map((place) => ({ ...place, text: name }));
      workspace.setOverlay(path, applyEdits(text, sortEdits(edits)));
    }
    const added = faults().find(({ key }) => !before.has(key));
    return added && refuse(`The rename would cause an error at ${added.text}`);
  } finally {
    for (const [path, text] of originals) workspace.setOverlay(path, openPaths.includes(path) ? text : undefined);
  }
}
