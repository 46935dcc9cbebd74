import { ErrorCodes, LSPErrorCodes, ResponseError } from "vscode-languageserver";
import { convertForm } from "../../../features/refactors/convert-form";
import { LineMap } from "../../../syntax/lines";
import { parse } from "../../../syntax/parse";
import { isDefinitionFile } from "../../../workspace/file-names";
import type { Session } from "../../session";
import { documentPathOf } from "../../uris";
import type { Handler } from "../handler";
import { CONVERT_FORM, type ConvertFormParams } from "./protocol";
import { type FileEdits, filesOf, toEditOfFiles } from "./workspace-edit";

function convertFile({ workspace }: Session, path: string, form: ConvertFormParams["form"]): FileEdits {
  const text = workspace.textOf(path);
  if (text === undefined)
    throw new ResponseError(LSPErrorCodes.RequestFailed, `'${path}' cannot be read, so nothing was converted.`);
  const source = parse(text, { isDefinition: isDefinitionFile(path) });
  const edits = convertForm(path, { source, lines: new LineMap(text) }, form);
  if (edits !== undefined) return { path, text, edits };
  const reason =
    source.problems.length > 0 ? "has syntax errors" : `has a declaration whose layout the ${form} form does not allow`;
  throw new ResponseError(LSPErrorCodes.RequestFailed, `'${path}' ${reason}, so nothing was converted.`);
}

export const convertForms: Handler = (session) => {
  session.connection.onRequest(CONVERT_FORM, ({ form, uri }) => {
    if (form !== "keyword" && form !== "comment") {
      throw new ResponseError(
        ErrorCodes.InvalidParams,
        `The form must be "keyword" or "comment", not ${JSON.stringify(form)}.`,
      );
    }
    const paths = uri === undefined ? filesOf(session) : [documentPathOf(uri)];
    return toEditOfFiles(
      session,
      paths.map((path) => session.working(path, () => convertFile(session, path, form))),
    );
  });
  return {};
};
