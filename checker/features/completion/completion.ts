/** What could be typed at the cursor. */
import type { Node, Span } from "../../syntax/ast";
import { calledGlobal } from "../../syntax/nodes";
import { spansBefore } from "../../syntax/spans";
import { findIndexer } from "../../types/lookup";
import type { Analysis } from "../../workspace/analysis";
import { isDefinitionFile } from "../../workspace/file-names";
import type { Workspace } from "../../workspace/workspace";
import { moduleImports, serviceImports } from "./auto-imports";
import { type Cursor, cursorAt, typedText } from "./cursor";
import { directiveCompletions } from "./directives";
import { expectedAt, expectedTables } from "./expected";
import { EXPRESSION_KEYWORDS, onlyKeywords, statementKeywords } from "./keywords";
import { literalSuggestions } from "./literals";
import { memberSuggestions } from "./members";
import { nameSuggestions } from "./names";
import { pathSuggestions } from "./require-paths";
import { stringSuggestions } from "./strings";
import { type Completions, keywords, RANK, type Suggestion } from "./suggestion";
import { keySuggestions } from "./table-keys";
import { environmentAt, qualifiedTypeSuggestions, typeSuggestions } from "./type-names";

/** Keeps the order within a rank, and the better of two that do the same. */
function listing(context: Completions["context"], word: Span, found: readonly Suggestion[]): Completions {
  const unique = new Map<string, Suggestion>();
  for (const suggestion of found.toSorted((left, right) => left.rank - right.rank)) {
    const key = suggestion.label + (suggestion.declaration?.text ?? "");
    if (!unique.has(key)) unique.set(key, suggestion);
  }
  return { context, word, suggestions: [...unique.values()], isIncomplete: false };
}

function withImports(workspace: Workspace, cursor: Cursor, context: "name" | "type", found: Suggestion[]): Completions {
  const { path, environment } = cursor.analysis;
  // Neither a definition file nor a type function can require anything.
  if (isDefinitionFile(path) || environmentAt(cursor) !== environment) return listing(context, cursor.word, found);
  const taken = new Set(found.map(({ label }) => label));
  const modules = moduleImports(workspace, cursor, context === "type" ? new Set() : taken, context === "type");
  const services = context === "name" ? serviceImports(cursor, taken) : [];
  const all = listing(context, cursor.word, [...found, ...modules.suggestions, ...services]);
  return { ...all, isIncomplete: modules.isIncomplete };
}

function inString(workspace: Workspace, cursor: Cursor): Completions {
  const { analysis, word, offset, nodes } = cursor;
  if (calledGlobal(nodes[1]) !== "require") return listing("string", word, stringSuggestions(cursor));
  const typed = typedText(cursor);
  const folder = typed.slice(0, typed.lastIndexOf("/") + 1);
  const end = offset + analysis.source.text.slice(offset, word.end).search(/\/|$/);
  const step = { start: word.start + folder.length, end };
  return listing("string", step, pathSuggestions(workspace, analysis.context, folder));
}

function startsStatement({ nodes, word }: Cursor): boolean {
  const statement: Node | undefined = nodes[nodes.findIndex(({ kind }) => kind === "Block") - 1];
  return statement === undefined || statement.start === word.start;
}

function inCode(workspace: Workspace, cursor: Cursor): Completions {
  const { analysis, word, nodes } = cursor;
  const [node, parent, outer] = nodes;
  const name = node?.kind === "Identifier" ? node : undefined;
  if (name && parent?.kind === "Member") return listing("member", word, memberSuggestions(cursor, parent));
  if (parent?.kind === "TypeReference") {
    if (name && parent.prefix) return listing("member", word, qualifiedTypeSuggestions(cursor, parent.prefix));
    return withImports(workspace, cursor, "type", typeSuggestions(cursor));
  }
  const isEntry = parent?.kind === "TableEntry" && parent.start === word.start && outer?.kind === "Table";
  const only = isEntry ? undefined : onlyKeywords(cursor);
  if (only !== undefined) return listing("name", word, keywords(only, RANK.expected));
  const keys = isEntry ? keySuggestions(cursor, outer) : [];
  const isRecord = isEntry && keys.length > 0 && !expectedTables(cursor, outer).some((type) => findIndexer(type));
  // Any other identifier is a new name, which only the user knows.
  if (isRecord || name || node?.kind === "Local") return listing("name", word, keys);
  if (startsStatement(cursor)) {
    const words = keywords(statementKeywords(cursor), RANK.usual);
    return withImports(workspace, cursor, "name", [...words, ...nameSuggestions(cursor, undefined)]);
  }
  const expected = expectedAt(cursor);
  return withImports(workspace, cursor, "name", [
    ...keys,
    ...(expected ? literalSuggestions(analysis.environment, expected) : []),
    ...nameSuggestions(cursor, expected),
    ...keywords(EXPRESSION_KEYWORDS, RANK.usual),
  ]);
}

export function completionsAt(workspace: Workspace, analysis: Analysis, offset: number): Completions | undefined {
  const { source } = analysis;
  const comment = source.comments[spansBefore(source.comments, offset - 1)];
  const isPast = comment?.end === offset && /^--\[(=*)\[.*\]\1\]$/s.test(source.text.slice(comment.start, offset));
  if (comment !== undefined && comment.start < offset && !isPast) return directiveCompletions(source, comment, offset);
  const cursor = cursorAt(analysis, offset);
  return cursor && (cursor.quote === undefined ? inCode(workspace, cursor) : inString(workspace, cursor));
}
