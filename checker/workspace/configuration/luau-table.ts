/** The table that a `.config.luau` returns, found by running it in the sandbox. */
import { type Datum, runChunk } from "../../reduction/sandbox/chunk";
import type { Span } from "../../syntax/ast";
import { parse } from "../../syntax/parse";
import { FILE_START } from "../problems";
import type { Value, ValueReader } from "./values";
import { writtenTable } from "./written-table";

/** Gives each part the place where it is written, or else that of the nearest part around it. */
function placed(datum: Datum, written: Value | undefined, around: Span): Value {
  const span = written ? { start: written.start, end: written.end } : around;
  if (datum.kind === "scalar" || datum.kind === "opaque") return { ...span, ...datum };
  if (datum.kind === "list") {
    const items = written?.kind === "list" ? written.items : [];
    return { ...span, kind: "list", items: datum.items.map((item, index) => placed(item, items[index], span)) };
  }
  const byName = new Map(written?.kind === "table" ? written.fields.map((field) => [field.name, field]) : []);
  const fields = [...datum.fields].map(([name, value]) => {
    const field = byName.get(name);
    return { name, nameSpan: field?.nameSpan ?? span, value: placed(value, field?.value, span) };
  });
  return { ...span, kind: "table", fields };
}

export function readLuauTable(text: string, reader: ValueReader): Value | undefined {
  const source = parse(text);
  const [problem] = source.problems;
  if (problem) {
    reader.complain(problem, problem.message);
    return writtenTable(source, undefined).value;
  }
  const run = runChunk(source);
  const written = writtenTable(source, run.kind === "failure" ? run.message : undefined);
  if (run.kind === "result" && run.value) return placed(run.value, written.value, FILE_START);
  // Other tools share this file and may give it globals of their own, so what is written out for Luau still stands.
  if (run.kind === "failure" && written.isPlain && written.value) return written.value;
  if (run.kind === "failure") reader.complain(run.span ?? FILE_START, `This file cannot be run: ${run.message}`);
  else reader.complain(FILE_START, "This file must return a table.");
  return written.value;
}
