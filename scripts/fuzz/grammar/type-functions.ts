/** Type functions, whose bodies the sandbox runs. In a template, `T` stands for a type value and `V` for any value. */
import type { Scope, TypeName } from "./scope";

const LEAVES = ["types.number", "types.string", "types.boolean", "types.any", "types.unknown", "types.never"];
const TYPES = [
  "types.singleton(V)",
  "types.unionof(T, T)",
  "types.intersectionof(T, T)",
  "types.negationof(T)",
  "types.optional(T)",
  "types.copy(T)",
  "types.generic('G', V)",
  "types.newtable()",
  "types.newtable({ [types.singleton('x')] = T })",
  "types.newtable(nil, { index = T, readresult = T, writeresult = T }, T)",
  "types.newfunction({ head = { T }, tail = T }, { head = { T } })",
  "(T:readproperty(types.singleton('x')) or T)",
  "(if T:is('union') then T:components()[1] else T)",
  "T:inner()",
  "(T:metatable() or T)",
];
const CONSTANTS = ["nil", "true", "false", "0", "1", "-1", "0.5", "1e9", "0/0", "'x'", "'table'", "'%s(.-)'", "{}"];
const VALUES = [
  ...["tag", "isstring()", "istable()", "getprops()"].map((member) => `T.${member}`),
  ...["properties", "indexer", "components", "parameters", "returns", "generics", "value", "name", "arguments"].map(
    (method) => `T:${method}()`,
  ),
  "T == T",
  "T:is(V)",
  "T:issubtypeof(T)",
  "(V + V)",
  "(V .. V)",
  "(V and V or V)",
  "#(V)",
  "{ V, x = V }",
  "tostring(V)",
  "string.rep(V, V)",
  "string.gsub(V, V, V)",
  "string.format(V, V)",
  "table.concat(V, V)",
  "table.create(V, V)",
  "select(V, V)",
  "buffer.create(V)",
  "setmetatable({}, { __index = function(self, key) return V end })",
];
const STATEMENTS = [
  "held = T",
  "built:setproperty(types.singleton('x'), T)",
  "built:setreadproperty(T, T)",
  "built:setindexer(T, T)",
  "built:setmetatable(T)",
  "pcall(function() T:setreturns({ T }, T) end)",
  "pcall(function() T:setgenerics({ T }) end)",
  "pcall(function() return V end)",
  "print(pcall(function() return V end))",
  "if V then return T end",
  "if T:is('table') then for key, slot in T:properties() do built:setproperty(key, slot.read) end end",
  "for _ = 1, 8 do held = T end",
];
/** Each runs until a limit stops it, which is slow, so they are rare. */
const RUNAWAYS = ["while true do held = T end", "local function again() return again() + 1 end again()"];

export function typeFunction(scope: Scope, declared: TypeName, prefix: string): string {
  const { random } = scope;
  const parameters = ["first", "second"].slice(0, declared.arity);
  // An imported type is named through a local, which a type function cannot see.
  const aliases = scope.types
    .filter(({ name }) => !name.includes("."))
    .map(({ name, arity }) => (arity === 0 ? name : `${name}(${Array(arity).fill("T")})`));
  const atoms = [...parameters, ...parameters, "built", "held", random.pick(LEAVES)];
  const expand = (template: string, depth: number): string =>
    template.replace(/\b[TV]\b/g, (hole) => {
      if (depth === 0 || random.chance(55)) return random.pick(hole === "T" ? atoms : CONSTANTS);
      return expand(random.pick(hole === "V" ? VALUES : [...TYPES, ...aliases.slice(-2)]), depth - 1);
    });
  const body = random.list(0, 4, () => expand(random.pick(random.below(1000) === 0 ? RUNAWAYS : STATEMENTS), 2));
  scope.types.push(declared);
  return [
    `${prefix}${random.maybe(15, () => "distinct ")}type function ${declared.name}(${parameters.join(", ")})`,
    "local built, held = types.newtable(), types.number",
    ...body,
    expand("return T", 2),
    "end",
  ].join("\n");
}
