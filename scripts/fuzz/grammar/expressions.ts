import type { Scope } from "./scope";
import { functionBody } from "./statements";
import { type } from "./types";

const LITERALS = ["1", "0", "2.5", '"a"', '"b"', '"x"', "true", "false", "nil", "{}"];
const OPERATORS = ["+", "-", "*", "/", "//", "%", "^", "..", "..", "==", "~=", "<", ">=", "and", "or", "or"];
const KINDS = ["number", "string", "table", "function", "nil", "boolean", "userdata", "vector"];
const METAMETHODS = ["__index", "__index", "__newindex", "__call", "__add", "__mul", "__concat", "__len", "__iter"];
const STRING_METHODS = ["upper", "format", "match", "sub", "gsub"];
const LIBRARY = [
  "print assert error type typeof tostring tonumber select pcall xpcall pairs ipairs next unpack rawget rawset",
  "setmetatable getmetatable table.insert table.remove table.freeze table.clone table.pack table.sort table.find",
  "table.create math.max math.floor string.format string.match string.gmatch coroutine.wrap vector.create require",
].flatMap((line) => line.split(" "));

export function name(scope: Scope): string {
  return scope.values.length > 0 ? scope.random.recent(scope.values) : "_G";
}

/** What can be assigned to and narrowed. */
export function place(scope: Scope): string {
  const { random } = scope;
  return random.weighted([
    [10, () => name(scope)],
    [6, () => `${name(scope)}.${scope.field()}`],
    [1, () => `${name(scope)}.${scope.field()}.${scope.field()}`],
    [2, () => `${name(scope)}[${expression(scope, 0)}]`],
  ]);
}

export function expressions(scope: Scope, least: number, depth: number): string {
  return scope.random.list(least, 2, () => expression(scope, depth)).join(", ");
}

export function call(scope: Scope, depth: number): string {
  const { random, functions } = scope;
  const known = functions.length > 0 ? 1 : 0;
  const callee = random.weighted([
    [10 * known, () => random.recent(functions)],
    [known, () => `${random.recent(functions)}<<${type(scope, 1)}>>`],
    [3, () => place(scope)],
    [3, () => `${name(scope)}:${random.chance(80) ? scope.field() : random.pick(STRING_METHODS)}`],
    [6, () => random.pick(LIBRARY)],
  ]);
  return `${callee}(${expressions(scope, random.chance(80) ? 1 : 0, depth - 1)})`;
}

export function condition(scope: Scope, depth: number): string {
  const { random } = scope;
  const equals = random.pick(["==", "~="]);
  return random.weighted([
    [3, () => place(scope)],
    [3, () => `${place(scope)} ${equals} ${random.pick(LITERALS)}`],
    [3, () => `${random.pick(["type", "typeof"])}(${place(scope)}) ${equals} "${random.pick(KINDS)}"`],
    [1, () => expression(scope, 1)],
    [depth, () => `not (${condition(scope, depth - 1)})`],
    [2 * depth, () => `${condition(scope, depth - 1)} ${random.pick(["and", "or"])} ${condition(scope, depth - 1)}`],
  ]);
}

function table(scope: Scope, depth: number): string {
  const { random } = scope;
  const key = (): string =>
    random.weighted([
      [6, () => `${scope.field()} = `],
      [3, () => ""],
      [1, () => `[${expression(scope, 0)}] = `],
    ]);
  return `{ ${random.list(0, 3, () => key() + expression(scope, depth - 1)).join(", ")} }`;
}

function withMetatable(scope: Scope, depth: number): string {
  const { random } = scope;
  const handler = (): string => (random.chance(50) ? name(scope) : `function${functionBody(scope, 0)}`);
  const metatable = random.chance(40) ? name(scope) : `{ ${random.pick(METAMETHODS)} = ${handler()} }`;
  return `setmetatable(${random.chance(30) ? name(scope) : table(scope, depth)}, ${metatable})`;
}

export function expression(scope: Scope, depth: number): string {
  const { random } = scope;
  const deep = depth > 0 ? 1 : 0;
  const part = (): string => expression(scope, depth - 1);
  return random.weighted([
    [6, () => random.pick(LITERALS)],
    [6, () => name(scope)],
    [5, () => place(scope)],
    [scope.hasVarargs ? deep : 0, () => "..."],
    [7 * deep, () => call(scope, depth)],
    [6 * deep, () => table(scope, depth)],
    [5 * deep, () => `${part()} ${random.pick(OPERATORS)} ${part()}`],
    [deep, () => `${random.pick(["-", "#", "not "])}(${part()})`],
    [3 * deep, () => `((${part()}) :: ${type(scope, 1)})`],
    [2 * deep, () => `((nil :: any) :: ${type(scope, 2)})`],
    [deep, () => `(if ${condition(scope, 1)} then ${part()} else ${part()})`],
    [deep, () => `\`a{${place(scope)}}b\``],
    [2 * deep, () => withMetatable(scope, depth)],
    [2 * deep, () => `function${functionBody(scope, 0)}`],
  ]);
}
