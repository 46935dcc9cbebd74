/** The text that `build` would write for an open document. */
import { RequestType } from "vscode-languageserver";
import * as speller from "../../features/casts/spell";
import { lowerFile } from "../../lowering/lower";
import type { Handler } from "./handler";

type Answer = { readonly text: string } | { readonly error: string };

const LOWERED = new RequestType<{ readonly uri: string }, Answer, void>("distinctLuau/lowered");

export const loweredForm: Handler = (session) => {
  session.connection.onRequest(LOWERED, ({ uri }) => {
    const answer = session.about(uri, ({ path, lines }): Answer | undefined => {
      const lowered = lowerFile(session.workspace, path, speller);
      if (lowered?.kind !== "failed") return lowered && { text: lowered.text };
      const { start, message } = lowered.problem;
      return { error: `This file cannot be lowered. Line ${lines.positionAt(start).line + 1}: ${message}` };
    });
    return answer ?? { error: "This is not an open Luau file." };
  });
  return {};
};
