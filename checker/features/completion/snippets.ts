/** Whole pieces of code, in the snippet syntax of the Language Server Protocol. */
import * as make from "../../types/create";
import type { Type } from "../../types/model";
import { isDynamic } from "../../types/query";
import { receiverOf } from "../guesses/receivers";
import { declaringWord, quoteOf } from "../imports/header";
import { callablesIn } from "../signature-help/callees";
import { eventNamesFor, parameterNamesOf } from "../signature-help/listeners";
import { type Cursor, twinOf } from "./cursor";
import { afterWhole, RANK, type Suggestion } from "./suggestion";

export function placeholders(names: readonly string[]): string {
  return names.map((name, index) => `\${${index + 1}:${name}}`).join(", ");
}

/** A function literal with the parameters that it will be called with. */
export function callbackSnippets(cursor: Cursor, expected: Type): Suggestion[] {
  const [func] = callablesIn(receiverOf(expected));
  const [, parent] = cursor.nodes;
  const { source } = cursor.analysis;
  if (func === undefined || /^[ \t]*\(/.test(source.text.slice(cursor.word.end, cursor.word.end + 8))) return [];
  const signature = make.signatureOf(func);
  const callee = parent?.kind === "Call" ? twinOf(cursor, parent.callee) : undefined;
  const names = parameterNamesOf(signature, callee && eventNamesFor(cursor.analysis, callee));
  const { tail } = signature.parameters;
  const rest = tail !== undefined && tail.kind !== "genericPack" && !isDynamic(tail) ? ["..."] : [];
  return [
    {
      label: `function(${[...names, ...rest].join(", ")})`,
      kind: "snippet",
      rank: RANK.expected,
      // By its label it would stay selected while the same head is typed by hand.
      filter: afterWhole("function"),
      snippet: `function(${[placeholders(names), ...rest].filter(Boolean).join(", ")})\n\t$0\nend`,
    },
  ];
}

const CLASS = `local \${1:Class} = {}
$1.__index = $1

function $1.new($2)
\tlocal self = setmetatable({}, $1)
\t$0
\treturn self
end`;

/** They are offered only where a statement starts, and there a name alone is never a whole line. */
export function statementSnippets({ analysis: { source, context } }: Cursor): Suggestion[] {
  const [word, mark] = [declaringWord(source), quoteOf(source.text)];
  const snippets = {
    class: CLASS.replace("local", word),
    nominal: "--@${1|distinct,unique|}\nexport type ${2:Name} = ${3:number}",
    ...(context.platform === "roblox" && { service: `${word} \${1:Players} = game:GetService(${mark}$1${mark})` }),
  };
  return Object.entries(snippets).map(([label, snippet]) => ({ label, kind: "snippet", rank: RANK.far, snippet }));
}
