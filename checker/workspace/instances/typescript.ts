/** Where the `tsconfig.json` of a roblox-ts project says that its sources and its output are. */
import { readJson } from "../configuration/json";
import type { ValueReader } from "../configuration/values";
import { isWithin, relativePath, resolvePath } from "../paths";

/** As written. */
export interface Compilation {
  readonly source: string;
  readonly out: string;
}

export function readCompilation(text: string, reader: ValueReader): Compilation | undefined {
  const options = reader.record(readJson(text, reader), "The configuration").get("compilerOptions");
  const fields = reader.record(options, "'compilerOptions'");
  const [source, out] = ["rootDir", "outDir"].map((name) => reader.string(fields.get(name), `'${name}'`));
  return source && out ? { source, out } : undefined;
}

/** Undefined for a path outside the output. */
export function sourceOfCompiled(compilation: Compilation, folder: string, path: string): string | undefined {
  const [source, out] = [resolvePath(folder, compilation.source), resolvePath(folder, compilation.out)];
  return isWithin(path, out) ? resolvePath(source, relativePath(out, path)) : undefined;
}
