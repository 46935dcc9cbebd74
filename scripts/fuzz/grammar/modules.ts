import type { Random } from "../random";
import { expression } from "./expressions";
import { FIELDS, Scope, type TypeName } from "./scope";
import { statement, typeDeclaration } from "./statements";

export interface GeneratedModule {
  readonly name: string;
  readonly text: string;
  readonly types: readonly TypeName[];
}

const MODES = ["strict", "strict", "strict", "strict", "strict", "strict", "nonstrict", "nonstrict", "nocheck"];

/** A module that parses, though it may assign to a constant. It requires `imports` and uses names in scope. */
function generateModule(random: Random, name: string, imports: readonly GeneratedModule[]): GeneratedModule {
  const scope = new Scope(random);
  const lines = [`--!${random.pick(MODES)}`];
  for (const imported of imports) {
    lines.push(`local ${imported.name} = require("./${imported.name}")`);
    scope.values.push(imported.name);
    scope.functions.push(`${imported.name}.${scope.field()}`);
    scope.types.push(...imported.types.map((type) => ({ ...type, name: `${imported.name}.${type.name}` })));
  }
  const importedCount = scope.types.length;
  // Type names are hoisted, so this one lets declarations refer to each other.
  const hoisted = random.chance(20) ? ["export type Last = "] : [];
  if (hoisted.length > 0) scope.types.push({ name: "Last", arity: 0 });
  lines.push(...random.list(1, 3, () => typeDeclaration(scope, "export ")));
  const types = scope.types.slice(importedCount);
  for (const { name: type, arity } of types) {
    const args =
      arity === 0 ? "" : `<${random.list(arity, arity, () => random.pick(["number", '"a"', "{ x: string }"]))}>`;
    lines.push(`local ${scope.declare()}: ${type}${args} = ${random.pick(["nil :: any", "nil :: any", "1", "{}"])}`);
  }
  lines.push(...random.list(1, 5, () => statement(scope, 2)));
  lines.push(...hoisted.map((head) => `${head}{ next: typeof(${random.pick(scope.values)}), x: Last? }`));
  const fields = FIELDS.map((field) => `${field} = ${random.pick(scope.values)}`);
  lines.push(`return ${random.chance(80) ? `{ ${fields.join(", ")} }` : expression(scope, 1)}`);
  return { name, text: `${lines.join("\n")}\n`, types };
}

/** Each module requires some of those before it. */
export function generateModules(random: Random, count: number): GeneratedModule[] {
  const modules: GeneratedModule[] = [];
  while (modules.length < count) {
    const imports = modules.filter(() => random.chance(80));
    modules.push(generateModule(random, `m${modules.length}`, imports));
  }
  return modules;
}
