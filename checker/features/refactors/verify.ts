import type { SourceFile } from "../../syntax/ast";
import { typeDeclarationsIn } from "../../syntax/nodes";
import { parse } from "../../syntax/parse";
import { isDefinitionFile } from "../../workspace/file-names";
import { applyEdits } from "../edits";
import type { TextEdit } from "../results";
import type { Flavor } from "./marks";

/** Whether the edits leave the declarations with these flavours, and add no syntax error or unused mark. Layout can defeat either form. */
export function leavesFlavors(
  path: string,
  source: SourceFile,
  edits: readonly TextEdit[],
  flavors: readonly (Flavor | undefined)[],
): boolean {
  const after = parse(applyEdits(source.text, edits), { isDefinition: isDefinitionFile(path) });
  const found = typeDeclarationsIn(after).map(({ nominal }) => nominal?.flavor);
  const isSound =
    after.problems.length <= source.problems.length && after.unusedMarks.length <= source.unusedMarks.length;
  return isSound && found.join() === flavors.join();
}
