/** The text that `build` would write for an open document. */
import * as speller from "../../features/casts/spell";
import { lowerFile } from "../../lowering/lower";
import { LOWERED } from "../protocol";
import type { Handler } from "./handler";

export const loweredForm: Handler = (session) => {
  session.connection.onRequest(LOWERED, ({ uri }) => {
    const answer = session.about(uri, ({ path, lines }) => {
      const lowered = lowerFile(session.workspace, path, speller);
      if (lowered?.kind !== "failed") return lowered && { text: lowered.text };
      const { start, message } = lowered.problem;
      return { error: `This file cannot be lowered. Line ${lines.positionAt(start).line + 1}: ${message}` };
    });
    return answer ?? { error: "This is not an open Luau file." };
  });
  return {};
};
