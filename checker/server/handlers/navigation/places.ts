/** The requests that lead from a position to other places. */
import { DocumentHighlightKind, type Location } from "vscode-languageserver";
import { definitionsAt } from "../../../features/navigation/definition";
import { analyzeExactly } from "../../../features/navigation/project";
import { highlightsAt, referencesAt } from "../../../features/navigation/references";
import { typeDefinitionsAt } from "../../../features/navigation/type-definition";
import type * as model from "../../../types/model";
import { toLocation, toRange } from "../../convert";
import type { Session } from "../../session";
import type { Handler } from "../handler";
import { atPosition } from "../position";
import { projectOf, runSearch } from "./searching";

function toLocations(session: Session, places: readonly model.Location[] | undefined): Location[] {
  return places?.flatMap((place) => toLocation(session, place) ?? []) ?? [];
}

export const places: Handler = (session) => {
  const { connection, workspace } = session;
  connection.onDefinition((params) => {
    const found = atPosition(session, params, ({ path }, offset) => definitionsAt(projectOf(session), path, offset));
    return toLocations(session, found);
  });
  connection.onTypeDefinition((params) => {
    const found = atPosition(session, params, (analysis, offset) =>
      typeDefinitionsAt(analyzeExactly(workspace, analysis.path) ?? analysis, offset),
    );
    return toLocations(session, found);
  });
  connection.onReferences(async (params, token) => {
    const search = atPosition(session, params, ({ path }, offset) =>
      referencesAt(projectOf(session), path, offset, params.context.includeDeclaration),
    );
    return toLocations(session, search && (await runSearch(session, token, search, "Finding references")));
  });
  connection.onDocumentHighlight((params) =>
    atPosition(session, params, (analysis, offset) =>
      highlightsAt(analysis, offset).map((highlight) => ({
        range: toRange(analysis.lines, highlight),
        kind: highlight.isWrite ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
      })),
    ),
  );
  return {
    definitionProvider: true,
    typeDefinitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
  };
};
