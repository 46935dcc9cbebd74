/** Conversion between the keyword and comment forms. */
import { typeDeclarationsIn } from "../../syntax/nodes";
import { sortEdits } from "../edits";
import type { TextEdit } from "../results";
import { addMark, type Form, type ParsedText, removeMark } from "./marks";
import { leavesFlavors } from "./verify";

/** Puts each nominal declaration in the given form. Undefined if the file would not mean the same afterwards. */
export function convertForm(path: string, file: ParsedText, form: Form): TextEdit[] | undefined {
  const declarations = typeDeclarationsIn(file.source);
  const all = declarations.flatMap((node) => {
    const { nominal } = node;
    if (nominal === undefined || nominal.form === form) return [];
    return [...addMark(file, node, nominal.flavor, form), ...removeMark(file, node, nominal)];
  });
  // Two declarations on one line share a comment, which is removed once.
  const edits = sortEdits([...new Map(all.map((edit) => [`${edit.start} ${edit.end} ${edit.text}`, edit])).values()]);
  const flavors = declarations.map(({ nominal }) => nominal?.flavor);
  return edits.length === 0 || leavesFlavors(path, file.source, edits, flavors) ? edits : undefined;
}
