/** Checks one module: first what its exports need, and the rest only when its diagnostics are asked for. */
import type { Block, Local } from "../syntax/ast";
import { withoutCasts } from "../syntax/queries";
import * as make from "../types/create";
import { ANY } from "../types/dynamic";
import { widen } from "../types/literals";
import type { Type } from "../types/model";
import { asType } from "../types/query";
import { union } from "../types/union";
import { declareTypes } from "./annotations/declarations";
import type { TypeDefinition } from "./annotations/scope";
import { Checker } from "./checker";
import type { CheckedModule, ModuleExports, ModuleInput } from "./contract";
import type { Diagnostic } from "./diagnostics/diagnostic";
import { checkRemainder, finishDiagnostics } from "./diagnostics/findings";
import { Drafts } from "./drafts/drafts";
import { finishExports } from "./exports/finish";
import { declaredTypeOf } from "./expressions/names";
import type { PendingBody } from "./frame";
import { unaffectedBodies } from "./reuse";
import { checkStatements } from "./statements/block";
import { completeSetters } from "./stores/setters";

const checkers = new WeakMap<CheckedModule, Checker>();

/** `previous` is the module's last check, if only its own text has changed since. It is not kept. */
export function checkModule(input: ModuleInput, previous?: CheckedModule): CheckedModule {
  const cx = new Checker(input);
  const exports = cx.reductions.run(() => checkExports(cx));
  const imports = new Map<Local, ModuleExports>();
  for (const [local, result] of cx.imports) if (result.kind === "module") imports.set(local, result.exports);
  const skipped = skippableBodies(cx, previous);
  let hasFacts = false;
  let diagnostics: readonly Diagnostic[] | undefined;
  let drafts: Drafts | undefined;
  const module: CheckedModule = {
    exports,
    imports,
    diagnostics: () => (diagnostics ??= cx.reductions.run(() => finishDiagnostics(cx, skipped))),
    draft: (text) => (drafts ??= new Drafts(cx, module.diagnostics())).of(text),
    get facts() {
      if (cx.facts !== undefined && !hasFacts) {
        hasFacts = true;
        module.diagnostics();
        cx.reductions.run(() => finishFacts(cx));
      }
      return cx.facts;
    },
  };
  checkers.set(module, cx);
  return module;
}

function finishFacts(cx: Checker): void {
  checkRemainder(cx);
  for (const work of cx.afterwards.splice(0)) work();
}

function skippableBodies(cx: Checker, previous: CheckedModule | undefined): ReadonlySet<PendingBody> | undefined {
  const old = previous && checkers.get(previous);
  return old && cx.reductions.run(() => unaffectedBodies(old, cx));
}

function checkExports(cx: Checker): ModuleExports {
  const { body } = cx.input.source;
  findImports(cx);
  declareTypes(cx, body, cx.topScope);
  checkStatements(cx, body);
  for (const child of cx.top.children) if (child.shapesExports) child.check();
  completeSetters(cx);
  const value = exportedValue(cx, body);
  const returnsNothing = value === undefined && cx.top.flow.isReachable && cx.input.source.problems.length === 0;
  const exports = finishExports(cx, {
    value: value ?? ANY.brokenModule,
    types: exportedTypes(cx, body),
    returnsNothing,
  });
  for (const frame of [cx.top, ...cx.detachedFrames]) frame.sealTables();
  cx.hasExported = true;
  return exports;
}

function findImports(cx: Checker): void {
  const { source, requires } = cx.input;
  if (requires.size === 0) return;
  for (const local of source.locals) {
    const { initializer } = cx.factsOfLocal(local);
    const call = initializer && withoutCasts(initializer);
    const result = call?.kind === "Call" ? requires.get(call) : undefined;
    if (result !== undefined) cx.imports.set(local, result);
  }
}

function exportedValue(cx: Checker, body: Block): Type | undefined {
  const locals = body.statements.flatMap((node) => {
    if (node.kind === "LocalFunction") return node.isExported ? [node.local] : [];
    return node.kind === "LocalStatement" && node.isExported ? node.locals : [];
  });
  if (locals.length > 0) {
    const fields = locals.map(
      (local) => [local.name, make.property(widen(declaredTypeOf(cx, local)), undefined, cx.locate(local))] as const,
    );
    return make.tableType(make.members(new Map(fields)), "inferred", make.NO_VARIABLES);
  }
  if (cx.top.returns.length === 0) return undefined;
  return widen(union(cx.top.returns.map(({ values }) => asType(values))));
}

function exportedTypes(cx: Checker, body: Block): Map<string, TypeDefinition> {
  const types = new Map<string, TypeDefinition>();
  for (const node of body.statements) {
    if ((node.kind !== "TypeAlias" && node.kind !== "TypeFunction") || !node.isExported) continue;
    const definition = cx.topScope.definitions.get(node.name.text);
    if (definition !== undefined) types.set(node.name.text, definition);
  }
  return types;
}
