/** Checks each shape of great size, and a tenth of it, with the built command under a small heap. */
import { join } from "node:path";
import type { DiagnosticCode } from "../../checker/inference/diagnostics/diagnostic";
import { chosen } from "../options";
import { diagnosticsIn, distFolder, runMeasured, scratchFolder, SMALL_HEAP, writeFiles } from "./process";
import { type Shape, SHAPES } from "./shapes";
import { figure, printRow } from "./table";

function tally(codes: readonly DiagnosticCode[]): string {
  const counts = [...new Set(codes)].map((code) => `${codes.filter((each) => each === code).length} ${code}`);
  return counts.join(", ") || "none";
}

function measure(node: string, dist: string, shape: Shape, size: number): boolean {
  const folder = scratchFolder();
  writeFiles(folder, { ".luaurc": '{ "languageMode": "strict" }', ...shape.files(size) });
  const run = runMeasured([node, SMALL_HEAP, join(dist, "cli.js"), "check", "--format", "json"], folder);
  const codes = diagnosticsIn(run)?.flatMap(({ severity, code }) => (severity === "error" ? [code] : []));
  const isRight = codes !== undefined && shape.accepts(codes, size);
  const failure = /.*(?:error|distinct-luau).*/i.exec(run.stderr)?.[0] ?? "";
  const outcome = codes ? tally(codes) : `ended with status ${run.status}: ${failure}`;
  printRow(shape.name, [size, figure(run.ms, "ms"), figure(run.mib, "MiB")], isRight ? outcome : `WRONG: ${outcome}`);
  return isRight;
}

/** Whether every verdict was right. */
export function measureSizes(
  node: string,
  givenDist: string | undefined,
  only: readonly string[] | undefined,
): boolean {
  const shapes = chosen("shape", SHAPES, only);
  const dist = distFolder(givenDist);
  printRow("Shape", ["Size", "Time", "Peak"], "Errors");
  return shapes
    .flatMap((shape) => [shape.size / 10, shape.size].map((size) => measure(node, dist, shape, size)))
    .every(Boolean);
}
