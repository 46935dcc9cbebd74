/** Answers a request about a position in an open document, as `Session.about` does for the whole of one. */
import type { TextDocumentPositionParams } from "vscode-languageserver";
import type { Analysis } from "../../workspace/analysis";
import type { Session } from "../session";

type Answer<Result> = (analysis: Analysis, offset: number) => Result;

export function atPosition<Result>(
  session: Session,
  { textDocument, position }: TextDocumentPositionParams,
  answer: Answer<Result>,
): Result | undefined {
  return session.about(textDocument.uri, (analysis) => answer(analysis, analysis.lines.offsetAt(position)));
}

/** With the exact places that reading another module's comments needs. */
export function atPositionExactly<Result>(
  session: Session,
  params: TextDocumentPositionParams,
  answer: Answer<Result>,
): Result | undefined {
  return atPosition(session, params, (analysis, offset) =>
    answer(session.workspace.analyze(analysis.path, { exactPlaces: true }) ?? analysis, offset),
  );
}
