import { type CallHierarchyItem, type CancellationToken, type Range, SymbolKind } from "vscode-languageserver";
import {
  type Callable,
  callablesAt,
  type Calls,
  incomingCalls,
  outgoingCalls,
} from "../../../features/navigation/calls";
import type { Search } from "../../../features/navigation/project";
import { nameOf } from "../../../workspace/paths";
import { toRange } from "../../convert";
import type { Session } from "../../session";
import { documentPathOf } from "../../uris";
import type { Handler } from "../handler";
import { atPosition } from "../position";
import { projectOf, runSearch } from "./searching";

const KINDS: Readonly<Record<Callable["kind"], SymbolKind>> = {
  function: SymbolKind.Function,
  method: SymbolKind.Method,
  module: SymbolKind.Module,
};

function toItem({ workspace, documents }: Session, callable: Callable): CallHierarchyItem | undefined {
  const { path, kind, name, nameSpan } = callable;
  const lines = workspace.linesOf(path);
  return (
    lines && {
      name,
      kind: KINDS[kind],
      ...(kind !== "module" && { detail: nameOf(path) }),
      uri: documents.uriOf(path),
      range: toRange(lines, callable),
      selectionRange: toRange(lines, nameSpan),
    }
  );
}

/** The item's file need not be open. There is no offset for a module's top level. */
function placeOf({ workspace }: Session, item: CallHierarchyItem): { path: string; offset: number | undefined } {
  const path = documentPathOf(item.uri);
  const lines = item.kind === SymbolKind.Module ? undefined : workspace.linesOf(path);
  return { path, offset: lines?.offsetAt(item.selectionRange.start) };
}

async function listCalls(
  session: Session,
  token: CancellationToken,
  search: Search<Calls[]>,
  callerPathOf: (other: Callable) => string,
): Promise<{ item: CallHierarchyItem; fromRanges: Range[] }[]> {
  return (await runSearch(session, token, search, "Finding calls")).flatMap(({ other, places }) => {
    const [item, lines] = [toItem(session, other), session.workspace.linesOf(callerPathOf(other))];
    return item && lines ? { item, fromRanges: places.map((place) => toRange(lines, place)) } : [];
  });
}

export const callHierarchy: Handler = (session) => {
  const requests = session.connection.languages.callHierarchy;
  requests.onPrepare((params) => {
    const found = atPosition(session, params, ({ path }, offset) => callablesAt(projectOf(session), path, offset));
    return found?.length ? found.flatMap((callable) => toItem(session, callable) ?? []) : null;
  });
  requests.onIncomingCalls(async (params, token) => {
    const { path, offset } = placeOf(session, params.item);
    if (offset === undefined) return [];
    const calls = await listCalls(session, token, incomingCalls(projectOf(session), path, offset), (from) => from.path);
    return calls.map(({ item, fromRanges }) => ({ from: item, fromRanges }));
  });
  requests.onOutgoingCalls(async (params, token) => {
    const { path, offset } = placeOf(session, params.item);
    const calls = await listCalls(session, token, outgoingCalls(projectOf(session), path, offset), () => path);
    return calls.map(({ item, fromRanges }) => ({ to: item, fromRanges }));
  });
  return { callHierarchyProvider: true };
};
