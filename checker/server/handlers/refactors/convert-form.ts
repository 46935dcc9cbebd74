import { ErrorCodes, ResponseError } from "vscode-languageserver";
import { convertForm } from "../../../features/refactors/convert-form";
import { LineMap } from "../../../syntax/lines";
import { parse } from "../../../syntax/parse";
import { isDefinitionFile } from "../../../workspace/file-names";
import type { FileEdits } from "../../fix-rounds";
import type { Session } from "../../session";
import { documentPathOf } from "../../uris";
import { toWorkspaceEdit } from "../../workspace-edit";
import { refusal } from "../errors";
import type { Handler } from "../handler";
import { CONVERT_FORM, type ConvertFormParams } from "./protocol";

function convertFile({ workspace }: Session, path: string, form: ConvertFormParams["form"]): FileEdits {
  const text = workspace.textOf(path);
  if (text === undefined) throw refusal(`'${path}' cannot be read, so nothing was converted.`);
  const source = parse(text, { isDefinition: isDefinitionFile(path) });
  const edits = convertForm(path, { source, lines: new LineMap(text) }, form);
  if (edits !== undefined) return { path, text, edits };
  const reason =
    source.problems.length > 0 ? "has syntax errors" : `has a declaration whose layout the ${form} form does not allow`;
  throw refusal(`'${path}' ${reason}, so nothing was converted.`);
}

export const convertForms: Handler = (session) => {
  session.connection.onRequest(CONVERT_FORM, ({ form, uri }) => {
    if (form !== "keyword" && form !== "comment") {
      throw new ResponseError(
        ErrorCodes.InvalidParams,
        `The form must be "keyword" or "comment", not ${JSON.stringify(form)}.`,
      );
    }
    const paths = uri === undefined ? session.sourceFiles() : [documentPathOf(uri)];
    return toWorkspaceEdit(
      session,
      paths.map((path) => session.working(path, () => convertFile(session, path, form))),
    );
  });
  return {};
};
