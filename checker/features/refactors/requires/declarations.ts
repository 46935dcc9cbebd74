/** The top-level locals that hold a service or a module. */
import type { Call, Expression, Local, LocalStatement } from "../../../syntax/ast";
import { calledGlobal } from "../../../syntax/nodes";
import { withoutCasts } from "../../../syntax/queries";
import type { Analysis } from "../../../workspace/analysis";
import { globalPathOf } from "../code/built-ins";
import { isBrokenAround } from "../code/places";
import { Loading, type Loads } from "./loading";

export interface Import {
  readonly statement: LocalStatement;
  readonly local: Local;
  readonly kind: "service" | "module";
  readonly call: Call;
  readonly loading: Loading;
}

function isService({ bindings }: Analysis, { callee, args }: Call): boolean {
  const isMethod = callee.kind === "Member" && callee.isMethod && callee.name.text === "GetService";
  return (
    isMethod && globalPathOf(bindings, callee.object) === "game" && args.length === 1 && args[0]?.kind === "String"
  );
}

/** Also those that take a field of the module, as in `require(path).name`. */
export function importsOf(loads: Loads, analysis: Analysis): Import[] {
  const { source, path } = analysis;
  const targets = loads.workspace.requiresOf(path)?.targets;
  return source.body.statements.flatMap((statement): Import[] => {
    if (statement.kind !== "LocalStatement" || statement.isExported) return [];
    const [[local, otherLocal], [value, otherValue]] = [statement.locals, statement.values];
    if (!local || !value || otherLocal || otherValue) return [];
    let call: Expression = withoutCasts(value);
    while (call.kind === "Member") call = withoutCasts(call.object);
    if (call.kind !== "Call" || isBrokenAround(source, statement)) return [];
    const isWhole = call === withoutCasts(value);
    if (isWhole && isService(analysis, call))
      return [{ statement, local, call, kind: "service", loading: Loading.Builds }];
    if (calledGlobal(call) !== "require") return [];
    const own = loads.of(targets?.get(call));
    // A field may be one that another module sets.
    const loading = own === Loading.Builds && !isWhole ? Loading.Reads : own;
    return [{ statement, local, call, kind: "module", loading }];
  });
}
