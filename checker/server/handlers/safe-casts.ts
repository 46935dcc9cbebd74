import type { FixOptions } from "../../features/fixes";
import { withoutTolerated } from "../../features/policy";
import type { Analysis } from "../../workspace/analysis";
import { reasonOf } from "../../workspace/problems";
import { type FileEdits, fixInRounds } from "../fix-rounds";
import type { Session } from "../session";
import { refusal } from "./errors";

/** The edits that leave the files with no preferred fix. The request fails unless that can be done for all of them. */
export function safeCastsIn(session: Session, paths: readonly string[], options?: FixOptions): readonly FileEdits[] {
  const { workspace } = session;
  const analyze = (path: string): Analysis | undefined => {
    const analysis = workspace.analyze(path);
    return analysis && withoutTolerated(workspace, analysis);
  };
  const { files, failures } = fixInRounds(
    workspace,
    paths,
    (path) => session.working(path, () => analyze(path)),
    options,
  );
  const [failure] = failures;
  if (!failure) return files;
  const [path, error] = failure;
  throw refusal(`No cast was added, because '${path}' cannot be fixed: ${reasonOf(error)}.`);
}
