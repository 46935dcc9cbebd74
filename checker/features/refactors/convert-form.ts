/** Conversion between the keyword and comment forms. */
import { typeDeclarationsIn } from "../../syntax/nodes";
import type { TextEdit } from "../results";
import { marksToTypes, typesToMarks } from "./convert-types";
import { addMark, type Form, type ParsedText, removeMark } from "./marks";
import { leavesFlavors } from "./verify";

/** Puts nominal declarations, and the types that Luau lacks, in the given form. Undefined if the file would not mean the same afterwards. */
export function convertForm(path: string, file: ParsedText, form: Form): TextEdit[] | undefined {
  const declarations = typeDeclarationsIn(file.source);
  const all = declarations.flatMap((node) => {
    const { nominal } = node;
    if (nominal === undefined || nominal.form === form) return [];
    return [...addMark(file, node, nominal.flavor, form), ...removeMark(file, node, nominal)];
  });
  const types = form === "comment" ? typesToMarks(file) : marksToTypes(file);
  // In a file with a syntax error, where a type ends may be a guess.
  if (types.length > 0 && file.source.problems.length > 0) return undefined;
  // Two declarations on one line share a comment, which is removed once.
  const unique = new Map([...all, ...types].map((edit) => [`${edit.start} ${edit.end} ${edit.text}`, edit]));
  const edits = [...unique.values()].sort((left, right) => left.start - right.start || left.end - right.end);
  if (edits.some(({ start }, index) => start < (edits[index - 1]?.end ?? 0))) return undefined;
  const flavors = declarations.map(({ nominal }) => nominal?.flavor);
  return edits.length === 0 || leavesFlavors(path, file.source, edits, flavors) ? edits : undefined;
}
