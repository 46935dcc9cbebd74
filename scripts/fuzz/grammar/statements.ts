import { call, condition, expression, expressions, name, place } from "./expressions";
import type { Scope } from "./scope";
import { typeFunction } from "./type-functions";
import { alias, generics, pack, type } from "./types";

function annotation(scope: Scope, percent: number): string {
  return scope.random.maybe(percent, () => `: ${type(scope, 1)}`);
}

function block(scope: Scope, depth: number, returnPercent = 15): string {
  const { random } = scope;
  const lines = random.list(depth < 0 ? 0 : 1, depth < 0 ? 1 : 3, () => statement(scope, depth));
  if (random.chance(returnPercent)) lines.push(`return ${expressions(scope, random.chance(90) ? 1 : 0, 1)}`);
  else if (scope.inLoop && random.chance(25)) lines.push(random.pick(["break", "continue"]));
  return `\n${lines.join("\n")}\n`;
}

/** All that follows a function's name. */
export function functionBody(outer: Scope, depth: number, isMethod = false): string {
  const { random } = outer;
  const scope = outer.inner({ inLoop: false, hasVarargs: random.chance(15) });
  const head = generics(scope, random.chance(30) ? 1 + random.below(2) : 0);
  const percent = head === "" ? random.pick([0, 50, 100]) : 100;
  const parameters = random.list(0, 2, () => annotation(scope, percent)).map((text) => scope.declare("p") + text);
  if (scope.hasVarargs) parameters.push(`...${annotation(scope, percent)}`);
  if (isMethod) scope.values.push("self");
  const results = random.maybe(percent / 2, () => `: ${pack(scope, 1)}`);
  return `${head}(${parameters.join(", ")})${results}${block(scope, depth - 1, 80)}end`;
}

function guard(outer: Scope, depth: number): string {
  const { random } = outer;
  const scope = outer.inner({ inLoop: false, hasVarargs: false });
  const [parameter, declared] = [scope.declare("p"), outer.declare("f")];
  const claim = `${random.pick(["", "", "implies ", "asserts "])}${parameter} is ${type(scope, 1)}`;
  const results = random.pick([`: ${claim}`, `: boolean --[[@means ${claim}]]`, ""]);
  const body = random.chance(70) ? `\nreturn ${condition(scope, 1)}\n` : block(scope, depth - 1, 80);
  outer.functions.push(declared);
  return `local function ${declared}(${parameter}${annotation(scope, 70)})${results}${body}end`;
}

function storedTest(scope: Scope): string {
  const test = condition(scope, 1);
  return `local ${scope.declare()} = ${test}`;
}

function local(scope: Scope): string {
  const { random } = scope;
  const annotations = random.list(1, random.chance(15) ? 2 : 1, () => annotation(scope, 45));
  const values = random.maybe(90, () => ` = ${expressions(scope, 1, 2)}`);
  const keyword = values !== "" && random.chance(5) ? "const" : "local";
  return `${keyword} ${annotations.map((text) => scope.declare() + text).join(", ")}${values}`;
}

function localFunction(scope: Scope, depth: number): string {
  const declared = scope.declare("f");
  scope.functions.push(declared);
  return `local function ${declared}${functionBody(scope, depth)}`;
}

function method(scope: Scope, owner: string, depth: number): string {
  const isMethod = scope.random.chance(60);
  return `function ${owner}${isMethod ? ":" : "."}${scope.field()}${functionBody(scope, depth, isMethod)}`;
}

function classDeclaration(scope: Scope, depth: number): string {
  const { random } = scope;
  const base = random.chance(25) ? `setmetatable({}, ${name(scope)})` : "{}";
  const [owner, instance] = [scope.declare("C"), scope.fresh("I")];
  const shape = random.pick([
    `typeof(${owner}.new())`,
    `typeof(setmetatable({} :: { x: ${type(scope, 1)} }, ${owner}))`,
  ]);
  scope.types.push({ name: instance, arity: 0 });
  scope.functions.push(`${owner}.new`);
  return [
    `local ${owner} = ${base}`,
    `${owner}.__index = ${owner}`,
    `${random.maybe(20, () => "distinct ")}type ${instance} = ${shape}`,
    `function ${owner}.new(value)${random.maybe(30, () => `: ${instance}`)}`,
    `local self = setmetatable({}, ${owner})`,
    `self.${scope.field()} = ${random.chance(50) ? "value" : expression(scope.inner({ hasVarargs: false }), 1)}`,
    "return self\nend",
    ...random.list(1, 2, () => method(scope, owner, depth)),
    `local ${scope.declare()} = ${owner}.new(${random.pick(["1", '"a"', owner])})`,
  ].join("\n");
}

function branches(scope: Scope, depth: number): string {
  const { random } = scope;
  const clauses = random.list(1, 2, () => `${condition(scope, 1)} then${block(scope.inner(), depth - 1)}`);
  return `if ${clauses.join("elseif ")}${random.maybe(40, () => `else${block(scope.inner(), depth - 1)}`)}end`;
}

function loop(outer: Scope, depth: number): string {
  const { random } = outer;
  const scope = outer.inner({ inLoop: true });
  const body = (): string => block(scope, depth - 1);
  const source = (): string => `${random.pick(["", "", "pairs", "ipairs"])}(${expression(outer, 1)})`;
  return random.weighted([
    [2, () => `while ${condition(outer, 1)} do${body()}end`],
    [1, () => `repeat${body()}until ${condition(scope, 1)}`],
    [1, () => `for ${scope.declare()} = 1, ${expression(outer, 0)} do${body()}end`],
    [3, () => `for ${scope.declare()}, ${scope.declare()} in ${source()} do${body()}end`],
  ]);
}

export function typeDeclaration(scope: Scope, prefix = ""): string {
  const { random } = scope;
  const declared = { name: scope.fresh("T"), arity: random.pick([0, 0, 0, 1, 1, 2]) };
  if (random.chance(85)) return alias(scope, declared, prefix);
  return typeFunction(scope, { ...declared, arity: Math.max(1, declared.arity) }, prefix);
}

export function statement(scope: Scope, depth: number): string {
  const { random } = scope;
  const deep = depth > 0 ? 1 : 0;
  if (depth < 0) return `${place(scope)} = ${expression(scope, 0)}`;
  return random.weighted([
    [10, () => local(scope)],
    [6, () => `${place(scope)} = ${expression(scope, 1)}`],
    [1, () => `${place(scope)}, ${place(scope)} = ${expressions(scope, 1, 1)}`],
    [1, () => `${place(scope)} ${random.pick(["+=", "..=", "*="])} ${expression(scope, 1)}`],
    [5, () => call(scope, 2) + random.maybe(2, () => " --@ignore")],
    [1, () => `assert(${condition(scope, 1)})`],
    [deep, () => typeDeclaration(scope)],
    [5 * deep, () => localFunction(scope, depth)],
    [2 * deep, () => method(scope, name(scope), depth)],
    [deep, () => guard(scope, depth)],
    [1, () => storedTest(scope)],
    [2 * deep, () => classDeclaration(scope, 1)],
    [4 * deep, () => branches(scope, depth)],
    [3 * deep, () => loop(scope, depth)],
  ]);
}
