/** Annotations and type declarations. */
import type { Scope, TypeName } from "./scope";

const COMMON = ["number", "string", "boolean", '"a"', '"b"', "nil"];
const RARE = ["any", "unknown", "never", "true", "false", "1", '"x"', "thread", "buffer", "integer", "vector", "{}"];
const UNARY_FUNCTIONS = ["keyof", "rawkeyof", "getmetatable", "len", "unm"];
const BINARY_FUNCTIONS = ["index", "rawget", "setmetatable", "add", "mul", "concat", "lt", "eq"];

function reference(scope: Scope, depth: number): string {
  const { random } = scope;
  if (scope.types.length === 0) return random.pick(COMMON);
  const { name, arity } = random.recent(scope.types);
  const count = random.chance(97) ? arity : random.below(3);
  return count === 0 ? name : `${name}<${random.list(count, count, () => type(scope, depth - 1)).join(", ")}>`;
}

export function pack(scope: Scope, depth: number): string {
  const { random } = scope;
  const items = random.list(0, 2, () => type(scope, depth));
  if (scope.packs.length > 0 && random.chance(40)) items.push(`${random.pick(scope.packs)}...`);
  else if (random.chance(12)) items.push(`...${operand(scope, depth)}`);
  return `(${items.join(", ")})`;
}

/** Declares the parameters in `scope`. */
export function generics(scope: Scope, count: number, hasDefaults = false): string {
  const { random } = scope;
  const declared = random.list(count, count, () => {
    const fallback = hasDefaults ? ` = ${type(scope, 1)}` : "";
    const name = scope.fresh("G");
    scope.types.push({ name, arity: 0 });
    return name + fallback;
  });
  if (count > 0 && random.chance(15)) {
    const name = scope.fresh("P");
    scope.packs.push(name);
    declared.push(`${name}...${hasDefaults ? " = ...any" : ""}`);
  }
  return count === 0 ? "" : `<${declared.join(", ")}>`;
}

function table(scope: Scope, depth: number): string {
  const { random } = scope;
  const slot = (key: string): string =>
    `${random.maybe(12, () => random.pick(["read ", "write "]))}${key}: ${type(scope, depth - 1)}`;
  const fields = [...new Set(random.list(1, 3, () => scope.field()))].map(slot);
  if (random.chance(15)) fields.push(slot(`[${type(scope, 0)}]`));
  return `{ ${fields.join(", ")} }`;
}

function conditional(scope: Scope, depth: number): string {
  const { random } = scope;
  const subject = operand(scope, depth - 2);
  const matched = scope.inner();
  let pattern = operand(scope, depth - 1);
  if (random.chance(50)) {
    const name = scope.fresh("E");
    matched.types.push({ name, arity: 0 });
    const owners = scope.types.filter(({ arity }) => arity === 1).map((owner) => `${owner.name}<@>`);
    const shape = random.pick(["{ @ }", `{ ${scope.field()}: @ }`, "((...any) -> @)", "((@) -> ())", "@", ...owners]);
    pattern = shape.replace("@", `infer ${name}`);
  }
  return `${subject} is ${pattern} ? ${operand(matched, depth - 1)} : ${type(scope, depth - 1)}`;
}

function functionType(scope: Scope, depth: number): string {
  const inner = scope.inner();
  const head = generics(inner, scope.random.chance(25) ? 1 : 0);
  return `${head}${pack(inner, depth - 1)} -> ${pack(inner, depth - 1)}`;
}

function operand(scope: Scope, depth: number): string {
  const text = type(scope, depth);
  return /^[\w".]+$/.test(text) ? text : `(${text})`;
}

export function type(scope: Scope, depth: number): string {
  const { random } = scope;
  const deep = depth > 0 ? 1 : 0;
  const joined = (mark: string): string => random.list(2, 3, () => operand(scope, depth - 1)).join(mark);
  return random.weighted([
    [8, () => random.pick(COMMON)],
    [2, () => random.pick(RARE)],
    [depth < -1 ? 0 : 12, () => reference(scope, depth)],
    [scope.values.length > 0 ? 1 : 0, () => `typeof(${random.recent(scope.values)})`],
    [7 * deep, () => table(scope, depth)],
    [3 * deep, () => `{ ${type(scope, depth - 1)} }`],
    [3 * deep, () => `${operand(scope, depth - 1)}?`],
    [4 * deep, () => joined(" | ")],
    [2 * deep, () => joined(" & ")],
    [3 * deep, () => functionType(scope, depth)],
    [2 * deep, () => conditional(scope, depth)],
    [deep, () => `${random.pick(UNARY_FUNCTIONS)}<${type(scope, depth - 1)}>`],
    [deep, () => `${random.pick(BINARY_FUNCTIONS)}<${type(scope, depth - 1)}, ${type(scope, depth - 1)}>`],
  ]);
}

/** The name is in force in its own body some of the time, which makes it recursive. */
export function alias(scope: Scope, declared: TypeName, prefix: string): string {
  const { random } = scope;
  const inner = scope.inner();
  if (random.chance(35)) inner.types.push(declared);
  const head = declared.name + generics(inner, declared.arity, random.chance(15));
  const body = declared.arity > 0 && random.chance(30) ? conditional(inner, 2) : type(inner, 2);
  scope.types.push(declared);
  return random.weighted([
    [10, () => `${prefix}type ${head} = ${body}`],
    [4, () => `${prefix}distinct type ${head} = ${body}`],
    [2, () => `${prefix}type ${head}: ${body}`],
    [1, () => `${prefix}type ${head} = ${body} --@${random.pick(["distinct", "unique"])}`],
    [
      1,
      () => `${prefix}type ${head} = number --@distinct ${random.pick(["@sealed", "@quantity", "@sealed @quantity"])}`,
    ],
    [1, () => `${prefix}type ${head} = any --@means ${body}`],
    [1, () => `${prefix}distinct type function ${head} = ${functionType(inner, 1)}`],
  ]);
}
