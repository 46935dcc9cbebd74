import type { Diagnostic } from "../../inference/diagnostics/diagnostic";
import type { FileView } from "../file-view";
import { FILE_START, reasonOf, unreadable } from "../problems";
import { ValueReader } from "./values";

export type ReadFile<T> = (text: string, reader: ValueReader) => T | undefined;

interface Reading<T> {
  readonly text: string | undefined;
  readonly value: T | undefined;
  readonly lastGood: T | undefined;
  readonly problem: Diagnostic | undefined;
}

export interface Log {
  readonly sources: Set<string>;
  report(path: string, problem: Diagnostic): void;
}

/** Which files a layout of the workspace was drawn from, and what is wrong with them. */
export class ConfigurationLog implements Log {
  readonly sources = new Set<string>();
  /** At most one for each file. */
  readonly problems = new Map<string, Diagnostic>();

  report(path: string, problem: Diagnostic): void {
    const known = this.problems.get(path);
    if (!known || (known.severity !== "error" && problem.severity === "error")) this.problems.set(path, problem);
  }

  /** The same log, for files whose faults are only warnings. */
  lenient(): Log {
    const report: Log["report"] = (path, problem) => this.report(path, { ...problem, severity: "warning" });
    return { sources: this.sources, report };
  }
}

/** The same log, for files whose faults are another tool's to report. */
export function quiet({ sources }: Log): Log {
  return { sources, report: () => undefined };
}

/** The configuration files of one format. While one is broken, its last good version stands, else what can be read. */
export class ConfigurationStore<T> {
  private readonly readings = new Map<string, Reading<T>>();

  constructor(
    private readonly view: FileView,
    private readonly readFile: ReadFile<T>,
  ) {}

  load(path: string, log: Log): T | undefined {
    const content = this.view.read(path);
    log.sources.add(path);
    if (content.kind === "missing") {
      this.readings.delete(path);
      return undefined;
    }
    let reading = this.readings.get(path);
    const lastGood = reading?.lastGood;
    if (content.kind === "unreadable") {
      reading = { text: undefined, value: lastGood, lastGood, problem: unreadable("file", content.reason) };
    } else if (reading?.text !== content.text) {
      const { value, problem } = readSafely(content.text, this.readFile);
      reading = { text: content.text, value, lastGood: problem ? lastGood : value, problem };
    }
    this.readings.set(path, reading);
    if (reading.problem) log.report(path, reading.problem);
    return reading.lastGood ?? reading.value;
  }
}

/** Turns what a reader throws, such as a stack overflow on absurd nesting, into a problem with the file. */
export function readSafely<T>(text: string, readFile: ReadFile<T>): Pick<Reading<T>, "value" | "problem"> {
  const reader = new ValueReader();
  let value: T | undefined;
  try {
    value = readFile(text, reader);
  } catch (error) {
    reader.complain(FILE_START, `This file cannot be understood: ${reasonOf(error)}`);
  }
  return { value, problem: reader.problem };
}
