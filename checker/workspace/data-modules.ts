import type { RequireResult } from "../inference/contract";
import { jsonExports } from "../inference/json";
import { LineMap } from "../syntax/lines";
import { readPlainJson } from "./configuration/json";
import { ValueReader } from "./configuration/values";
import { dataFormatOf } from "./file-names";
import type { FileView } from "./file-view";
import type { ParsedData } from "./formats/data";
import { tomlParser, yamlParser } from "./formats/on-demand";
import { nameOf } from "./paths";
import { reasonOf } from "./problems";
import { unknownModule } from "./requires/target";

function parseData(path: string, text: string): ParsedData {
  const format = dataFormatOf(path);
  if (format === "toml") return tomlParser().parseToml(text);
  if (format === "yaml") return yamlParser().parseYaml(text);
  const reader = new ValueReader();
  const value = readPlainJson(text, reader);
  if (!reader.problem) return { kind: "data", value };
  const { start, message } = reader.problem;
  return { kind: "fault", line: new LineMap(text).positionAt(start).line + 1, message };
}

function load(path: string, text: string): RequireResult {
  try {
    const data = parseData(path, text);
    if (data.kind === "data") return { kind: "module", path, exports: jsonExports(data.value) };
    return unknownModule(`Cannot load '${nameOf(path)}', at line ${data.line}. ${data.message}`);
  } catch (error) {
    return unknownModule(`Cannot load '${nameOf(path)}'. This file cannot be understood: ${reasonOf(error)}`);
  }
}

/** The JSON, TOML and YAML files that Rojo turns into modules. */
export class DataModules {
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
