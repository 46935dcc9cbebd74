/** The locals and globals that can be named at the cursor. */
import * as make from "../../types/create";
import type { Type } from "../../types/model";
import { explainGlobal } from "../documentation/explain";
import { explainDeclaration } from "../documentation/values";
import { leavesOf } from "../guesses/receivers";
import { isDeprecated } from "../lints/deprecated";
import { visibleLocals } from "../locals";
import { callSnippetOf, wantsCall } from "./calls";
import { commonness } from "./common-names";
import type { Cursor } from "./cursor";
import { givesExpected } from "./expected";
import { type CallSnippet, RANK, type Suggestion } from "./suggestion";
import { environmentAt } from "./type-names";

type CallOf = (type: Type) => CallSnippet | undefined;

function locals({ analysis, word, nodes }: Cursor, expected: Type | undefined, callOf: CallOf): Suggestion[] {
  const { module } = analysis;
  const wall = nodes.find((node) => node.kind === "TypeFunction")?.start ?? 0;
  // A `local` statement that ends at the cursor does not yet declare its names there.
  const statement = nodes[nodes.findIndex((node) => node.kind === "Block") - 1];
  const isInside = (start: number): boolean => statement?.kind === "LocalStatement" && start >= statement.start;
  return [...visibleLocals(analysis, word.start).values()]
    .filter(({ name, start }) => name !== "" && start >= wall && !isInside(start))
    .reverse()
    .map((local) => {
      const type = module.facts?.types.get(local) ?? make.anyType;
      const plain = local.isConst ? "constant" : "variable";
      return {
        label: local.name,
        kind: module.imports.has(local) ? "module" : type.kind === "function" ? "function" : plain,
        rank: local.name === "_" ? RANK.unlikely : givesExpected(type, expected) ? RANK.expected : RANK.near,
        isDeprecated: isDeprecated(type),
        call: callOf(type),
        declaredAt: [{ path: analysis.path, start: local.start }],
        explain: () => explainDeclaration(analysis, local),
      };
    });
}

function globals(cursor: Cursor, expected: Type | undefined, callOf: CallOf): Suggestion[] {
  // A data type such as `Vector3` is made by the global of its name.
  const wanted = leavesOf(expected ?? make.neverType).flatMap((leaf) => (leaf.kind === "extern" ? leaf.name : []));
  const { bindings, context, module } = cursor.analysis;
  const environment = environmentAt(cursor);
  const builtIn = [...environment.globalNames()].map((label): Suggestion => {
    const type = environment.global(label) ?? make.anyType;
    const deprecated = isDeprecated(type);
    return {
      label,
      kind: type.kind === "table" ? "module" : type.kind === "function" ? "function" : "variable",
      rank: deprecated ? RANK.unlikely : wanted.includes(label) ? RANK.expected : RANK.far,
      order: wanted.includes(label) ? undefined : commonness("global", label),
      call: callOf(type),
      isDeprecated: deprecated,
      explain: () => explainGlobal(label, type),
    };
  });
  if (environment !== cursor.analysis.environment) return builtIn;
  const own = [...new Set([...bindings.assignedGlobals.keys(), ...context.configuration.globals])];
  const defined = own.map((label): Suggestion => {
    const func = bindings.assignedGlobals.get(label);
    const type = (func && module.facts?.types.get(func)) ?? make.anyType;
    return {
      label,
      kind: func ? "function" : "variable",
      rank: RANK.usual,
      call: callOf(type),
      declaredAt: [type.kind === "function" ? type.location : undefined],
      explain: () => explainGlobal(label, type),
    };
  });
  return [...defined, ...builtIn];
}

export function nameSuggestions(cursor: Cursor, expected: Type | undefined): Suggestion[] {
  const isCalled = wantsCall(cursor, expected);
  const callOf: CallOf = (type) => (isCalled ? callSnippetOf(type, false) : undefined);
  return [...locals(cursor, expected, callOf), ...globals(cursor, expected, callOf)];
}
