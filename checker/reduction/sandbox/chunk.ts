/** Runs a whole file, such as a configuration, and gives what it returns as plain data. */
import type { FunctionLiteral, SourceFile, Span } from "../../syntax/ast";
import { fromByteString } from "../../syntax/bytes";
import { LineMap } from "../../syntax/lines";
import { routineOf } from "./compiler/functions";
import { builtIns } from "./globals";
import { locateFault } from "./runtime/blame";
import { Fault, LimitExceeded } from "./runtime/failures";
import type { Chunk } from "./runtime/frame";
import { Machine } from "./runtime/machine";
import { Meter } from "./runtime/meter";
import { Table } from "./runtime/table";
import { Closure, typeNameOf, type Value } from "./runtime/values";

export type Datum =
  | { readonly kind: "scalar"; readonly value: string | number | boolean }
  | { readonly kind: "list"; readonly items: readonly Datum[] }
  | { readonly kind: "table"; readonly fields: ReadonlyMap<string, Datum> }
  | { readonly kind: "opaque" };

export type ChunkRun =
  | { readonly kind: "result"; readonly value: Datum | undefined }
  | { readonly kind: "failure"; readonly message: string; readonly span: Span | undefined };

/** A few hundredths of a second. Reading the result counts too. */
const MOST_STEPS = 2_000_000;
/** No setting lies deeper, and a table may hold itself. */
const MOST_DEPTH = 6;
const LONGEST_MESSAGE = 200;

function datumOf(value: Value, meter: Meter, depth: number): Datum {
  meter.charge(1);
  if (typeof value === "string") return { kind: "scalar", value: fromByteString(meter.keep(value)) };
  if (typeof value === "number" || typeof value === "boolean") return { kind: "scalar", value };
  if (!(value instanceof Table) || depth > MOST_DEPTH) return { kind: "opaque" };
  const pairs = [...value.pairs(meter)];
  if (pairs.length > 0 && pairs.length === value.length) {
    return { kind: "list", items: pairs.map((_, index) => datumOf(value.get(index + 1, meter), meter, depth + 1)) };
  }
  const fields = new Map<string, Datum>();
  for (const [key, item] of pairs) {
    if (typeof key !== "string") return { kind: "opaque" };
    fields.set(fromByteString(key), datumOf(item, meter, depth + 1));
  }
  return { kind: "table", fields };
}

function asFunction({ body }: SourceFile): FunctionLiteral {
  const signature = { attributes: [], generics: [], self: undefined, parameters: [], vararg: undefined };
  return {
    kind: "Function",
    start: body.start,
    end: body.end,
    ...signature,
    returns: undefined,
    parametersEnd: 0,
    body,
  };
}

/** The file has the standard library of type functions, and so cannot reach the host. It must have no syntax error. */
export function runChunk(source: SourceFile): ChunkRun {
  const { globals, metatables } = builtIns();
  const lines = new LineMap(source.text);
  const chunk: Chunk = {
    name: "",
    path: "",
    global: (name) => (name === "types" ? undefined : globals.field(name)),
    lineAt: (offset) => lines.positionAt(offset).line + 1,
  };
  const machine = new Machine(new Meter(MOST_STEPS), metatables, 0);
  try {
    const [result] = machine.call(new Closure(routineOf(asFunction(source), source.text), [], chunk), []);
    return { kind: "result", value: result === undefined ? undefined : datumOf(result, machine.meter, 0) };
  } catch (failure) {
    if (failure instanceof LimitExceeded) return { kind: "failure", message: `it ${failure.excess}.`, span: undefined };
    if (!(failure instanceof Fault)) throw failure;
    const { value } = failure;
    const text =
      typeof value === "string" ? fromByteString(value.slice(0, LONGEST_MESSAGE)) : `it raised a ${typeNameOf(value)}`;
    return { kind: "failure", message: text.replace(/\.?$/, "."), span: locateFault(failure, machine.frame) };
  }
}
