/** One run of the checker on one module, with every fault contained. */
import type { CheckedModule, ModuleExports, ModuleInput, RequireResult } from "../inference/contract";
import type { Diagnostic, DiagnosticCode } from "../inference/diagnostics/diagnostic";
import type { Environment } from "../inference/environment";
import type { Call, Mode } from "../syntax/ast";
import { errorType } from "../types/create";
import type { LoadedEnvironment } from "./environments";
import type { LinkedModule } from "./graph";
import { errorAt, internalError } from "./problems";
import { DYNAMIC } from "./requires/target";

export type CheckModule = (input: ModuleInput, previous?: CheckedModule) => CheckedModule;

export interface ModuleCheck {
  readonly mode: Mode;
  readonly environment: Environment;
  readonly requires: ReadonlyMap<Call, RequireResult>;
  readonly module: CheckedModule;
  /** What a require of it gives. */
  readonly result: RequireResult;
  diagnostics(): readonly Diagnostic[];
  draft(text: string): readonly Diagnostic[] | undefined;
}

export const NO_ENVIRONMENT: Environment = {
  global: () => undefined,
  type: () => undefined,
  globalNames: () => [],
  typeNames: () => [],
};

/** `typeErrors: false` leaves these as errors: they mean that the file does not run, or was not checked. */
const ALWAYS_ERRORS = new Set<DiagnosticCode>(["syntax-error", "limit-exceeded", "unreadable-file", "internal-error"]);

function softened(diagnostic: Diagnostic): Diagnostic {
  const stays = diagnostic.severity !== "error" || ALWAYS_ERRORS.has(diagnostic.code);
  return stays ? diagnostic : { ...diagnostic, severity: "warning" };
}

function moduleWithoutCode(diagnostics: () => readonly Diagnostic[]): CheckedModule {
  return { exports: { value: errorType, types: new Map() }, imports: new Map(), diagnostics, facts: undefined };
}

function definitionDiagnostics({ file, context }: LinkedModule, loaded: LoadedEnvironment): Diagnostic[] {
  const found = loaded.diagnostics(context.path);
  const syntax = file.source.problems
    .filter((problem) => !found.some(({ start, code }) => start === problem.start && code === problem.code))
    .map((problem) => errorAt(problem, problem.code, problem.message));
  return [...syntax, ...found].sort((a, b) => a.start - b.start);
}

/** A Wally link module is a lone `return require(…)` into `_Index`. It stands for the package, types and all. */
function exportsOf({ file }: LinkedModule, module: CheckedModule, requires: ModuleCheck["requires"]): ModuleExports {
  const [statement] = file.source.body.statements;
  const value = statement?.kind === "Return" ? statement.values[0] : undefined;
  const linked = value?.kind === "Call" ? requires.get(value) : undefined;
  return linked?.kind === "module" && linked.path.includes("/_Index/") ? linked.exports : module.exports;
}

export interface CheckRequest {
  readonly linked: LinkedModule;
  readonly requires: ReadonlyMap<Call, RequireResult>;
  /** A function, since loading it can fail. */
  readonly environment: () => LoadedEnvironment;
  readonly keepFacts: boolean;
  /** The last check, if nothing but the text has changed since. */
  readonly previous: ModuleCheck | undefined;
}

function inputOf({ linked, requires, keepFacts }: CheckRequest, mode: Mode, environment: Environment): ModuleInput {
  const { source, bindings } = linked.file;
  const { path, configuration, script, game, strictInstances, warnsOfUnchecked } = linked.context;
  const { globals } = configuration;
  const hasPlainEnvironment = linked.context.definitions.length === 0 && linked.context.engineTypes.size === 0;
  return {
    path,
    source,
    bindings,
    mode,
    environment,
    globals,
    script,
    game,
    strictInstances,
    warnsOfUnchecked,
    hasPlainEnvironment,
    requires,
    keepFacts,
  };
}

export function runCheck(request: CheckRequest, checkModule: CheckModule): ModuleCheck {
  const { linked, requires, previous } = request;
  const { source, failure, isDefinition } = linked.file;
  const { path, configuration } = linked.context;
  const mode = source.mode ?? configuration.mode;
  let environment = NO_ENVIRONMENT;
  let module: CheckedModule;
  let result: RequireResult = DYNAMIC;
  try {
    const loaded = request.environment();
    environment = loaded.environment;
    if (failure || isDefinition) {
      module = moduleWithoutCode(() => (failure ? [failure] : definitionDiagnostics(linked, loaded)));
    } else {
      module = checkModule(inputOf(request, mode, environment), previous?.mode === mode ? previous.module : undefined);
      result = { kind: "module", path, exports: exportsOf(linked, module, requires) };
    }
  } catch (error) {
    // At once, so that an overflow is noted even in a module that is only required.
    const fault = internalError(error);
    module = moduleWithoutCode(() => [fault]);
  }
  const diagnostics = (): readonly Diagnostic[] => {
    try {
      return configuration.typeErrors ? module.diagnostics() : module.diagnostics().map(softened);
    } catch (error) {
      return [internalError(error)];
    }
  };
  const draft = (text: string): readonly Diagnostic[] | undefined => {
    const found = module.draft?.(text);
    return configuration.typeErrors ? found : found?.map(softened);
  };
  return { mode, environment, requires, module, result, diagnostics, draft };
}
