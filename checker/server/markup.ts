import { type MarkupContent, MarkupKind } from "vscode-languageserver";
import { withoutMarkdown } from "../features/documentation/plain-text";

/** In the first of the formats that the client lists for this kind of answer. One that lists none gets Markdown. */
export function toMarkup(markdown: string, formats: readonly MarkupKind[] | undefined): MarkupContent {
  return formats?.find(MarkupKind.is) === MarkupKind.PlainText
    ? { kind: MarkupKind.PlainText, value: withoutMarkdown(markdown) }
    : { kind: MarkupKind.Markdown, value: markdown };
}
