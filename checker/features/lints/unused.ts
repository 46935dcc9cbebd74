/** Locals, functions and requires that nothing reads. */
import type { Diagnostic, DiagnosticCode } from "../../inference/diagnostics/diagnostic";
import type { Local, Name, Node, Span } from "../../syntax/ast";
import type { Analysis } from "../../workspace/analysis";
import { isRequire } from "../imports/header";
import { hint } from "./catalogue";

interface Declaration {
  readonly name: Local | Name;
  readonly code: DiagnosticCode;
}

const NOUNS: Partial<Record<DiagnosticCode, string>> = { "unused-function": "function", "unused-require": "module" };

export class Usage {
  private readonly declarations: Declaration[] = [];
  private readonly isRead: Uint8Array;
  private readonly readGlobals = new Set<string>();
  private readonly broken: Span[] = [];

  constructor(private readonly analysis: Analysis) {
    this.isRead = new Uint8Array(analysis.source.locals.length);
  }

  read({ local, name }: Name): void {
    if (local === undefined) this.readGlobals.add(name);
    else this.isRead[local.index] = 1;
  }

  note(node: Node): void {
    if (node.kind === "LocalStatement" && !node.isExported) {
      node.locals.forEach((name, index) => {
        const value = node.values[index];
        this.declarations.push({
          name,
          code: value?.kind === "Call" && isRequire(value) ? "unused-require" : "unused-local",
        });
      });
    } else if (node.kind === "LocalFunction" && !node.isExported) {
      this.declarations.push({ name: node.local, code: "unused-function" });
    } else if (node.kind === "FunctionStatement" && node.target.kind === "Name" && node.target.local === undefined) {
      this.declarations.push({ name: node.target, code: "unused-function" });
    } else if (node.kind === "ErrorStatement" || node.kind === "ErrorExpression") this.broken.push(node);
  }

  /** The words in code that could not be parsed, any of which may be a use. */
  private doubtfulWords(): Set<string> {
    const { source, lines } = this.analysis;
    const faultyLines = new Set(source.problems.map(({ start }) => lines.positionAt(start).line));
    const faulty = [...faultyLines].map((line) => lines.lineSpan(line));
    return new Set(
      [...this.broken, ...faulty].flatMap(({ start, end }) => source.text.slice(start, end).match(/\w+/g) ?? []),
    );
  }

  /** A global that the host declares is one that the host may call. */
  private isUsed(name: Local | Name): boolean {
    if (name.kind === "Local") return this.isRead[name.index] === 1;
    const { environment, context } = this.analysis;
    return (
      this.readGlobals.has(name.name) ||
      context.configuration.globals.includes(name.name) ||
      environment.global(name.name) !== undefined
    );
  }

  findings(): Diagnostic[] {
    const doubtful = this.doubtfulWords();
    return this.declarations
      .filter(({ name }) => !this.isUsed(name) && /^[^_]/.test(name.name) && !doubtful.has(name.name))
      .map(({ name, code }) => hint(name, code, `The ${NOUNS[code] ?? "local"} '${name.name}' is never used.`));
  }
}
