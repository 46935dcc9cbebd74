/** The edit that lets other modules name a nominal type. */
import type { NominalDeclaration } from "../../types/model";
import type { Workspace } from "../../workspace/workspace";
import { insertion } from "../edits";
import { isEntryScript } from "../imports/reach";
import type { FileEdits } from "../results";

/** Undefined if it is exported already, or cannot be: it is inside a block, a script or an installed package. */
export function exportEdit(
  workspace: Workspace,
  { name, location: { path } }: NominalDeclaration,
): FileEdits | undefined {
  const source = workspace.isReported(path) && !isEntryScript(path) ? workspace.analyze(path)?.source : undefined;
  const node = source?.body.statements
    .filter((each) => each.kind === "TypeAlias" || each.kind === "TypeFunction")
    .find((each) => each.name.text === name && each.nominal !== undefined);
  if (source === undefined || node === undefined || node.isExported) return undefined;
  return { path, text: source.text, edits: [insertion(node.start, "export ")] };
}
