import { LineCounter, parseDocument, visit } from "yaml";
import type { ParsedData } from "./data";

/** A mapping is given as a `Map`, since its keys may be numbers or booleans. */
export function parseYaml(text: string): ParsedData {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, schema: "core", resolveKnownTags: false });
  const fault = (offset: number, reason: string): ParsedData => ({
    kind: "fault",
    line: Math.max(1, lineCounter.linePos(offset).line),
    message: `This is not valid YAML: ${reason}.`,
  });
  const [error] = document.errors;
  if (error?.code === "MULTIPLE_DOCS") return fault(error.pos[0], "Rojo takes one document from a file");
  if (error) return fault(error.pos[0], error.message);

  let loop: number | undefined;
  visit(document, {
    Alias(_, alias, ancestors) {
      const anchored = alias.resolve(document);
      if (anchored && ancestors.includes(anchored)) loop ??= alias.range?.[0] ?? 0;
    },
  });
  if (loop !== undefined) return fault(loop, "an alias is inside its own anchor");
  return { kind: "data", value: document.toJS({ mapAsMap: true }) };
}
