/** Checks the workspace with a rename applied, which catches what the name reaches as a string: `keyof`, for one. */
import type { Diagnostic } from "../../../inference/diagnostics/diagnostic";
import { grouped } from "../../../types/grouped";
import type { Location } from "../../../types/model";
import type { Analysis } from "../../../workspace/analysis";
import { nameOf } from "../../../workspace/paths";
import { applyEdits, sortEdits } from "../../edits";
import { withTexts } from "../../trial-texts";
import type { Project, Search } from "../project";
import { type Refusal, refuse } from "./refusals";

/** The edits are lifted after this many files, for the search to pause. What has been checked with them is kept. */
const FILES_AT_ONCE = 25;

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

export function* tryRename(
  { workspace }: Project,
  places: readonly Location[],
  name: string,
  affected: readonly string[],
): Search<Refusal | undefined> {
  const before = new Set<string>();
  for (const path of affected) {
    yield path;
    for (const { key } of faultsOf(workspace.analyze(path))) before.add(key);
  }
  const texts = new Map<string, string>();
  for (const [path, own] of grouped(places, (place) => place.path)) {
    const edits = own.map((place) => ({ ...place, text: name }));
    texts.set(path, applyEdits(workspace.textOf(path) ?? "", sortEdits(edits)));
  }
  for (const [index, first] of affected.entries()) {
    if (index % FILES_AT_ONCE !== 0) continue;
    yield first;
    const batch = affected.slice(index, index + FILES_AT_ONCE);
    const faults = withTexts(workspace, texts, () => batch.flatMap((path) => faultsOf(workspace.analyze(path))));
    const added = faults.find(({ key }) => !before.has(key));
    if (added) return refuse(`The rename would cause an error at ${added.text}`);
  }
  return undefined;
}
