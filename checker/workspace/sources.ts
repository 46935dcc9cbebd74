import { bind } from "../binding/bind";
import type { Bindings } from "../binding/bindings";
import type { Diagnostic } from "../inference/diagnostics/diagnostic";
import type { SourceFile } from "../syntax/ast";
import { LineMap } from "../syntax/lines";
import { parse } from "../syntax/parse";
import type { FileView } from "./file-view";
import { internalError, unreadable } from "./problems";

export interface ParsedFile {
  readonly text: string;
  readonly isDefinition: boolean;
  readonly source: SourceFile;
  readonly bindings: Bindings;
  /** Why the file could not be read or parsed, in which case `source` is empty. */
  readonly failure: Diagnostic | undefined;
}

function parseFile(text: string, isDefinition: boolean): ParsedFile {
  const source = parse(text, { isDefinition });
  return { text, isDefinition, source, bindings: bind(source), failure: undefined };
}

function parseSafely(text: string, isDefinition: boolean): ParsedFile {
  try {
    return parseFile(text, isDefinition);
  } catch (error) {
    return { ...parseFile("", isDefinition), text, failure: internalError(error) };
  }
}

/** The syntax trees and line maps of files, each kept for as long as its text stays the same. */
export class Sources {
  private readonly parsed = new Map<string, ParsedFile>();
  private readonly lines = new Map<string, { readonly text: string; readonly map: LineMap }>();

  constructor(private readonly view: FileView) {}

  /** Undefined when there is no such file. */
  parse(path: string, isDefinition: boolean): ParsedFile | undefined {
    const content = this.view.read(path);
    if (content.kind === "missing") return undefined;
    let file = this.parsed.get(path);
    if (content.kind === "unreadable") {
      const failure = unreadable("file", content.reason);
      if (file?.failure?.message !== failure.message) file = { ...parseFile("", isDefinition), failure };
    } else if (file?.text !== content.text || file.isDefinition !== isDefinition || file.failure) {
      file = parseSafely(content.text, isDefinition);
    }
    this.parsed.set(path, file);
    return file;
  }

  linesOf(path: string): LineMap | undefined {
    const content = this.view.read(path);
    if (content.kind === "missing") return undefined;
    const text = content.kind === "text" ? content.text : "";
    let lines = this.lines.get(path);
    if (lines?.text !== text) lines = { text, map: new LineMap(text) };
    this.lines.set(path, lines);
    return lines.map;
  }

  /** Lets go of the files that no longer exist. */
  prune(): void {
    for (const cache of [this.parsed, this.lines]) {
      for (const path of cache.keys()) if (!this.view.isFile(path)) cache.delete(path);
    }
  }
}
