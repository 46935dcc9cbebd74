import type { Position } from "vscode-languageserver";
import type { Analysis } from "../../../workspace/analysis";
import type { Session } from "../../session";

/** Like `session.about`, with the exact places that reading another module's comments needs. */
export function atPosition<Result>(
  session: Session,
  uri: string,
  position: Position,
  answer: (analysis: Analysis, offset: number) => Result,
): Result | undefined {
  return session.about(uri, (current) => {
    const analysis = session.workspace.analyze(current.path, { exactPlaces: true }) ?? current;
    return answer(analysis, analysis.lines.offsetAt(position));
  });
}
