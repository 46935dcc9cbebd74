/** What could be typed at the cursor. */
import type { Node, Span, TypeReference } from "../../syntax/ast";
import { isInMeaning } from "../../syntax/between-tokens";
import { calledGlobal } from "../../syntax/nodes";
import { spansBefore } from "../../syntax/spans";
import { KEYWORDS, Token } from "../../syntax/tokens";
import { findIndexer } from "../../types/lookup";
import type { Analysis } from "../../workspace/analysis";
import { isDefinitionFile } from "../../workspace/file-names";
import type { Workspace } from "../../workspace/workspace";
import { moduleImports, serviceImports, typeImports } from "./auto-imports";
import { type Cursor, cursorAt, typedText } from "./cursor";
import { withDeprecations } from "./deprecation";
import { directiveCompletions } from "./directives";
import { expectedAt, expectedTables } from "./expected";
import {
  blockClosers,
  continuingKeywords,
  declaringKeywords,
  EXPRESSION_KEYWORDS,
  isOnNewLine,
  onlyKeywords,
  statementKeywords,
} from "./keywords";
import { literalSuggestions } from "./literals";
import { memberSuggestions } from "./members";
import { nameSuggestions } from "./names";
import { ranked } from "./ranking";
import { pathSuggestions } from "./require-paths";
import { callbackSnippets, statementSnippets } from "./snippets";
import { stringSuggestions } from "./strings";
import { type Completions, keywords, RANK, type Suggestion } from "./suggestion";
import { keySuggestions } from "./table-keys";
import { environmentAt, qualifiedTypeSuggestions, typeSuggestions } from "./type-names";
import { withGlobalsWritten, withMembersWritten, withTypesWritten } from "./written-names";

function listing(context: Completions["context"], word: Span, suggestions: readonly Suggestion[]): Completions {
  return { context, word, suggestions, isIncomplete: false };
}

function withImports(workspace: Workspace, cursor: Cursor, context: "name" | "type", found: Suggestion[]): Completions {
  const { path, environment } = cursor.analysis;
  // Neither a definition file nor a type function can require anything.
  if (isDefinitionFile(path) || environmentAt(cursor) !== environment) return listing(context, cursor.word, found);
  const taken = new Set(found.flatMap(({ label, snippet }) => (snippet ? [] : label)));
  const modules = context === "type" ? typeImports(workspace, cursor) : moduleImports(workspace, cursor, taken);
  const services = context === "name" ? serviceImports(cursor, taken) : [];
  const known = [...found, ...modules.suggestions, ...services];
  const written = context === "name" ? withGlobalsWritten(cursor, known) : withTypesWritten(cursor, undefined, known);
  const all = listing(context, cursor.word, written);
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

/** A new name is complete whatever its letters, so it stands ahead of a keyword that has them too. */
function newNameOr(cursor: Cursor, words: readonly string[]): Completions {
  const label = typedText(cursor);
  const own: Suggestion[] =
    label === "" || words.includes(label) ? [] : [{ label, kind: "variable", rank: RANK.expected }];
  return { ...listing("name", cursor.word, [...own, ...keywords(words, RANK.expected)]), isIncomplete: true };
}

function inType(workspace: Workspace, cursor: Cursor, { prefix }: TypeReference): Completions {
  if (prefix && cursor.nodes[0] !== prefix) {
    const found = withTypesWritten(cursor, prefix.name, qualifiedTypeSuggestions(cursor, prefix));
    return listing("member", cursor.word, found);
  }
  return withImports(workspace, cursor, "type", typeSuggestions(cursor));
}

function inExpression(workspace: Workspace, cursor: Cursor, keys: readonly Suggestion[]): Completions {
  const expected = expectedAt(cursor);
  // `return` needs no value, and the parser takes a value for missing where a block's closer is being typed.
  const closers = cursor.previous?.token === Token.Return ? blockClosers(cursor) : continuingKeywords(cursor);
  return withImports(workspace, cursor, "name", [
    ...keys,
    ...(expected
      ? [...callbackSnippets(cursor, expected), ...literalSuggestions(cursor.analysis.environment, expected)]
      : []),
    ...nameSuggestions(cursor, expected),
    ...keywords([...EXPRESSION_KEYWORDS, ...closers], RANK.usual),
  ]);
}

function inCode(workspace: Workspace, cursor: Cursor): Completions {
  const { word, nodes } = cursor;
  const [node, parent, outer] = nodes;
  const name = node?.kind === "Identifier" ? node : undefined;
  if (name && parent?.kind === "Member") {
    return listing("member", word, withMembersWritten(cursor, parent, memberSuggestions(cursor, parent)));
  }
  const declaring = declaringKeywords(cursor);
  if (declaring !== undefined) return newNameOr(cursor, declaring);
  if (parent?.kind === "TypeReference") return inType(workspace, cursor, parent);
  const only = onlyKeywords(cursor);
  if (only !== undefined) return listing("name", word, keywords(only, RANK.expected));
  const isEntry = parent?.kind === "TableEntry" && parent.start === word.start && outer?.kind === "Table";
  const keys = isEntry ? keySuggestions(cursor, outer) : [];
  const isRecord = isEntry && keys.length > 0 && !expectedTables(cursor, outer).some((type) => findIndexer(type));
  // Any other identifier is a new name, which only the user knows.
  if (isRecord || name || node?.kind === "Local") return listing("name", word, keys);
  if (!startsStatement(cursor)) return inExpression(workspace, cursor, keys);
  const outdenting = isOnNewLine(cursor) ? blockClosers(cursor) : [];
  const words = keywords([...statementKeywords(cursor), ...continuingKeywords(cursor)], RANK.usual).map((each) => ({
    ...each,
    outdents: outdenting.includes(each.label),
  }));
  return withImports(workspace, cursor, "name", [
    ...words,
    ...nameSuggestions(cursor, undefined),
    ...statementSnippets(cursor),
  ]);
}

/** A reserved word is complete even where it cannot stand, as when the `if` above it is yet to be written. */
function withTypedKeyword(cursor: Cursor, found: Completions): Completions {
  const typed = typedText(cursor);
  if (!KEYWORDS.has(typed) || found.context === "member") return found;
  return { ...found, suggestions: [...found.suggestions, ...keywords([typed], RANK.unlikely)] };
}

function candidatesAt(workspace: Workspace, analysis: Analysis, offset: number): Completions | undefined {
  const { source } = analysis;
  const comment = source.comments[spansBefore(source.comments, offset - 1)];
  const isPast = comment?.end === offset && /^--\[(=*)\[.*\]\1\]$/s.test(source.text.slice(comment.start, offset));
  const isProse = comment !== undefined && comment.start < offset && !isPast && !isInMeaning(source, offset);
  if (isProse) return directiveCompletions(source, comment, offset);
  const cursor = cursorAt(analysis, offset);
  if (cursor === undefined) return undefined;
  return cursor.quote === undefined ? withTypedKeyword(cursor, inCode(workspace, cursor)) : inString(workspace, cursor);
}

export function completionsAt(workspace: Workspace, analysis: Analysis, offset: number): Completions | undefined {
  const found = candidatesAt(workspace, analysis, offset);
  if (found === undefined) return undefined;
  const suggestions = withDeprecations(workspace, analysis, found.suggestions);
  return ranked({ ...found, suggestions }, analysis.source.text.slice(found.word.start, offset));
}
