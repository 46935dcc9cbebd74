import type { Bindings } from "../binding/bindings";
import type { CheckedModule, RequireResult } from "../inference/contract";
import type { Diagnostic } from "../inference/diagnostics/diagnostic";
import type { Environment } from "../inference/environment";
import type { Call, Mode, SourceFile } from "../syntax/ast";
import type { LineMap } from "../syntax/lines";
import type { ModuleContext } from "./context";

/** All that is known about one version of one file. */
export interface Analysis {
  readonly path: string;
  readonly source: SourceFile;
  readonly bindings: Bindings;
  readonly lines: LineMap;
  readonly mode: Mode;
  /** Always the current one, since an analysis outlives changes that its check does not depend on. */
  readonly context: ModuleContext;
  readonly environment: Environment;
  readonly requires: ReadonlyMap<Call, RequireResult>;
  readonly module: CheckedModule;
  /** In source order. */
  readonly diagnostics: readonly Diagnostic[];
}
