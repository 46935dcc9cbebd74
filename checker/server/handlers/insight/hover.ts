import type { Hover, HoverParams } from "vscode-languageserver";
import { paragraphs } from "../../../features/documentation/markdown";
import { expandTypeAt } from "../../../features/hover/expand";
import { hoverAt } from "../../../features/hover/hover";
import { renderHover } from "../../../features/hover/render";
import { describeCalled } from "../../../features/signature-help/overloads";
import { toRange } from "../../convert";
import { toMarkup } from "../../markup";
import type { Session } from "../../session";
import type { Handler } from "../handler";
import { atPositionExactly } from "../position";
import { EXPAND_TYPE, EXPAND_TYPE_COMMAND, type ExpandTypeParams } from "./protocol";

function expandLink(params: ExpandTypeParams): string {
  const query = encodeURIComponent(JSON.stringify([params]))
    .replaceAll("(", "%28")
    .replaceAll(")", "%29");
  return `[Expand type](command:${EXPAND_TYPE_COMMAND}?${query})`;
}

function answer(session: Session, params: HoverParams): Promise<Hover> | undefined {
  const { options, workspace } = session;
  const formats = session.client.textDocument?.hover?.contentFormat;
  return atPositionExactly(session, params, (analysis, offset) => {
    const found = hoverAt(analysis, offset);
    if (found === undefined) return undefined;
    const isLinked = options.commandLinks === true && found.nominals.length > 0;
    const link = isLinked ? expandLink({ uri: params.textDocument.uri, position: params.position }) : undefined;
    return describeCalled(workspace, analysis, found.end, found.origins).then((documentation) => ({
      contents: toMarkup(paragraphs([renderHover(found, documentation?.markdown), link]), formats),
      range: toRange(analysis.lines, found),
    }));
  });
}

export const hover: Handler = (session) => {
  session.connection.onHover((params, token) => (token.isCancellationRequested ? null : answer(session, params)));
  session.connection.onRequest(EXPAND_TYPE, ({ uri, position }) => {
    const text = atPositionExactly(session, { textDocument: { uri }, position }, expandTypeAt);
    return text === undefined ? null : { text };
  });
  return { hoverProvider: true };
};
