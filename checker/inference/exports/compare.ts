/** Whether an edit changed anything that other modules can see of a module. */
import * as make from "../../types/create";
import type { Argument, Variable } from "../../types/model";
import { Comparison } from "../../types/sameness";
import type { TypeDefinition } from "../annotations/scope";
import type { ModuleExports } from "../contract";

/** All that a use of the definition can depend on. */
export function partsOfDefinition(definition: TypeDefinition): (Argument | Variable)[] {
  switch (definition.kind) {
    case "fixed":
      return [definition.type];
    case "variable":
      return [definition.variable];
    case "function":
      return [make.computedType(definition.computation, [])];
    case "alias": {
      const fallbacks = definition.parameters.map((_, index) => definition.fallback(index));
      const given = make.singleton(fallbacks.filter((fallback) => fallback !== undefined).length);
      return [
        ...definition.parameters,
        given,
        ...fallbacks.filter((fallback) => fallback !== undefined),
        definition.body(),
      ];
    }
  }
}

export function sameExports(before: ModuleExports, after: ModuleExports): boolean {
  if (
    before.types.size !== after.types.size ||
    before.returnsNothing !== after.returnsNothing ||
    before.reachesSealed !== after.reachesSealed ||
    before.isPlain !== after.isPlain
  )
    return false;
  const comparison = new Comparison();
  comparison.add(before.value, after.value);
  for (const [name, definition] of before.types) {
    const other = after.types.get(name);
    if (other === undefined || !comparison.addAll(partsOfDefinition(definition), partsOfDefinition(other)))
      return false;
  }
  return comparison.run();
}
