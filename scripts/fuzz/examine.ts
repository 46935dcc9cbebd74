/** Does to one input all that the editor and the command would, and says what went wrong. */
import * as speller from "../../checker/features/casts/spell";
import { decorationsOf } from "../../checker/features/decorations";
import { applyEdits } from "../../checker/features/edits";
import { fixAll, fixesFor } from "../../checker/features/fixes";
import { diagnosticsOf } from "../../checker/features/lints";
import { checkModule } from "../../checker/inference/module";
import { lowerFile } from "../../checker/lowering/lower";
import { parse } from "../../checker/syntax/parse";
import { printType } from "../../checker/types/print";
import type { Analysis } from "../../checker/workspace/analysis";
import type { CheckModule } from "../../checker/workspace/module-check";
import { Workspace } from "../../checker/workspace/workspace";
import { memoryFiles } from "../../test/support/memory-files";
import { draftsOf } from "./drafts";
import type { Input } from "./inputs";
import { checkAdoption, checkOrderAndCache, type Opener, summaryOf } from "./projects";
import { Random } from "./random";
import { silentErrors } from "./silent-errors";

export interface Fault {
  /** The same for inputs that fail in the same way. */
  readonly kind: string;
  readonly detail: string;
}

function faultOf(error: unknown): Fault {
  if (!(error instanceof Error)) return { kind: "Something other than an error was thrown", detail: String(error) };
  const detail = error.stack ?? error.message;
  const frames = [...detail.matchAll(/^ +at (?:new )?([\w.]+) /gm)].map(([, name]) => name);
  if (!error.message.includes("call stack")) return { kind: `${error.message.split("\n")[0]} in ${frames[0]}`, detail };
  // A stack overflows anywhere, so it is known by a function that recurs.
  const recurring = frames.filter((name, index) => frames.indexOf(name) < index - 1 && !name?.startsWith("Array."));
  return { kind: `Stack overflow through ${recurring.sort()[0]}`, detail };
}

/** The workspace turns an exception into a diagnostic, which has no stack. This keeps the exception too. */
function recording(check: CheckModule, thrown: unknown[]): CheckModule {
  const watched = <T>(work: () => T): T => {
    try {
      return work();
    } catch (error) {
      thrown.push(error);
      throw error;
    }
  };
  return (input) => {
    const module = watched(() => check(input));
    return { ...module, diagnostics: () => watched(() => module.diagnostics()) };
  };
}

function checkDiagnostics(analysis: Analysis): void {
  const { source } = analysis;
  for (const diagnostic of diagnosticsOf(analysis)) {
    const { start, end, code, message } = diagnostic;
    if (code === "internal-error") throw new Error(message);
    if (!(0 <= start && start <= end && end <= source.text.length)) throw new Error(`A ${code} is outside its file`);
    fixesFor(analysis, diagnostic);
  }
  const edits = fixAll(analysis);
  if (edits.length === 0 || source.problems.length > 0) return;
  const fixed = applyEdits(source.text, edits);
  if (parse(fixed).problems.length > 0) throw new Error(`Fixing made a syntax error\n${fixed}`);
}

function printTypes({ source, module }: Analysis): void {
  for (const local of source.locals) {
    const type = module.facts?.types.get(local);
    if (type) printType(type, { expands: true });
  }
}

function checkFile(workspace: Workspace, path: string): void {
  const plain = workspace.analyze(path);
  const withFacts = workspace.analyze(path, { keepFacts: true });
  if (!plain || !withFacts) throw new Error("A listed file has no analysis");
  checkDiagnostics(withFacts);
  const [before, after] = [summaryOf(plain.diagnostics), summaryOf(withFacts.diagnostics)];
  if (before !== after) throw new Error(`A second check, with facts, gave other diagnostics\n${before}\n---\n${after}`);
  const silent = silentErrors(workspace, path);
  if (silent.length > 0) throw new Error(`The error type appears with no diagnostic\n${silent.join("\n")}`);
  decorationsOf(withFacts);
  const lowered = lowerFile(workspace, path, speller);
  if (lowered?.kind === "failed" && lowered.problem.code === "internal-error") throw new Error(lowered.problem.message);
  printTypes(withFacts);
}

export function examine(input: Input, check: CheckModule = checkModule): Fault | undefined {
  const thrown: unknown[] = [];
  const files = memoryFiles(Object.fromEntries(Object.entries(input).map(([name, text]) => [`/p/${name}`, text])));
  try {
    const open: Opener = (keeping) => new Workspace(files, ["/p"], recording(check, thrown), keeping);
    const workspace = open();
    const paths = workspace.sourceFiles();
    for (const path of paths) checkFile(workspace, path);
    if (paths.length > 1) checkOrderAndCache(workspace, open);
    checkAdoption(workspace);
    for (const path of paths.slice(-1))
      draftsOf(workspace, path, new Random(1, workspace.textOf(path)?.length ?? 0), 1);
  } catch (error) {
    thrown.push(error);
  }
  return thrown.length === 0 ? undefined : faultOf(thrown[0]);
}
