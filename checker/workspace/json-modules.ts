import type { RequireResult } from "../inference/contract";
import { jsonExports } from "../inference/json";
import { LineMap } from "../syntax/lines";
import { readPlainJson } from "./configuration/json";
import { readSafely } from "./configuration/store";
import type { FileView } from "./file-view";
import { nameOf } from "./paths";
import { unknownModule } from "./requires/target";

function load(path: string, text: string): RequireResult {
  const { value: exports, problem } = readSafely(text, (_, reader) => jsonExports(readPlainJson(text, reader)));
  if (exports && !problem) return { kind: "module", path, exports };
  const line = new LineMap(text).positionAt(problem?.start ?? 0).line + 1;
  return unknownModule(`Cannot load '${nameOf(path)}', at line ${line}. ${problem?.message}`);
}

/** The JSON files that Rojo turns into modules. */
export class JsonModules {
  private readonly loaded = new Map<string, { readonly text: string; readonly result: RequireResult }>();

  constructor(private readonly view: FileView) {}

  require(path: string): RequireResult {
    const content = this.view.read(path);
    if (content.kind !== "text") {
      const reason = content.kind === "missing" ? "it does not exist" : content.reason;
      return unknownModule(`Cannot read '${nameOf(path)}': ${reason}.`);
    }
    let known = this.loaded.get(path);
    if (known?.text !== content.text) known = { text: content.text, result: load(path, content.text) };
    this.loaded.set(path, known);
    return known.result;
  }
}
