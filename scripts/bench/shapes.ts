/** Programs of great size. Each holds a mistake, whose report shows that all of it was checked. */
import type { DiagnosticCode } from "../../checker/inference/diagnostics/diagnostic";

export interface Shape {
  readonly name: string;
  readonly size: number;
  /** By file name. All are to be checked in strict mode. */
  files(size: number): Record<string, string>;
  /** Whether these are the right errors, in the order of the files. */
  accepts(codes: readonly DiagnosticCode[], size: number): boolean;
}

export function times(count: number, make: (index: number) => string): string[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

function lone(...lines: (string | string[])[]): Record<string, string> {
  return { "main.luau": `${lines.flat().join("\n")}\n` };
}

function oneMismatch(codes: readonly DiagnosticCode[]): boolean {
  return codes.join() === "type-mismatch";
}

/** Modules that each require the next. */
function chain(size: number, last: string): Record<string, string> {
  const link = (index: number): string =>
    `local next = require("./m${index + 1}")\nreturn { depth = next.depth + 1 }\n`;
  return Object.fromEntries(times(size, link).map((text, index) => [`m${index}.luau`, index < size - 1 ? text : last]));
}

/** Tests for each member of a union but the last, which `otherwise` gets. */
function ladder(keyword: string, size: number, otherwise: string): Record<string, string> {
  return lone(
    `${keyword} Kind = ${times(size, (index) => `"k${index}"`).join(" | ")}`,
    "return function(kind: Kind)",
    times(size - 1, (index) => `${index > 0 ? "else" : ""}if kind == "k${index}" then print(kind)`),
    `else ${otherwise} end`,
    "end",
  );
}

/** Five statements, with two ways out of the round. */
function jumps(index: number): string {
  return `\tif not counts.k${index} then continue end
\tif counts.k${index} > 1 then label = "s${index}" break end`;
}

/** Ten statements. */
function stretch(index: number): string {
  return `	if limit > ${index} then total += 1 else label = nil end
	for step = 1, limit do
		if label then total += #label + step end
	end
	while total > ${index} do total -= 1; label = "s${index}" end
	print(total, label)`;
}

function doubling(prefix: string, size: number, leaf: string): string[] {
  const step = (index: number): string =>
    `type ${prefix}${index + 1} = { left: ${prefix}${index}, right: ${prefix}${index} }`;
  return [`type ${prefix}0 = ${leaf}`, ...times(size, step)];
}

export const SHAPES: readonly Shape[] = [
  {
    name: "data-list",
    size: 200_000,
    files: (size) =>
      lone(
        "local data = {",
        times(size, (index) => `\t{ id = ${index}, name = "n${index}", tags = { "a", "b" } },`),
        "}",
        "local _wrong: string = data[1].id",
      ),
    accepts: oneMismatch,
  },
  {
    name: "data-map",
    size: 200_000,
    files: (size) =>
      lone(
        "local data = {",
        times(size, (index) => `\tk${index} = { id = ${index}, name = "n${index}" },`),
        "}",
        `local _wrong: string = data.k${size - 1}.id`,
      ),
    accepts: oneMismatch,
  },
  {
    name: "annotated-map",
    size: 200_000,
    files: (size) =>
      lone(
        "local data: { [string]: { id: number } } = {",
        times(size, (index) => `\tk${index} = { id = ${index} },`),
        "}",
        "for _, row in pairs(data) do local _wrong: string = row.id end",
      ),
    accepts: oneMismatch,
  },
  {
    name: "linked-rows",
    size: 10_000,
    files: (size) =>
      lone(
        "local rows = {}",
        times(size, (index) => `rows[${index + 1}] = { id = ${index}, before = rows[${index}], f${index % 5} = true }`),
        "local _wrong: string = rows[1].id",
      ),
    accepts: oneMismatch,
  },
  {
    name: "union",
    size: 900,
    files: (size) => ladder("type", size, `local _last: "k${size - 1}" = kind local _wrong: "k0" = kind`),
    accepts: oneMismatch,
  },
  {
    name: "distinct-union",
    size: 900,
    files: (size) => ladder("distinct type", size, "local _last: Kind = kind local _wrong: string = #(kind :: string)"),
    accepts: oneMismatch,
  },
  {
    name: "conditional",
    size: 900,
    files: (size) =>
      lone(
        "type Value<K> =",
        times(size, (index) => `\tK is "k${index}" ? "v${index}" :`),
        "\tnever",
        times(size, (index) => `type _V${index} = Value<"k${index}">`),
        `local _wrong: _V${size - 1} = "v0"`,
      ),
    accepts: oneMismatch,
  },
  {
    name: "keyof",
    size: 10_000,
    files: (size) =>
      lone(
        "type Wide = {",
        times(size, (index) => `\tf${index}: number,`),
        "}",
        `local _last: keyof<Wide> = "f${size - 1}"`,
        'local _wrong: keyof<Wide> = "absent"',
      ),
    accepts: oneMismatch,
  },
  {
    name: "parentheses",
    size: 900,
    files: (size) => lone(`local _wrong: string = ${"(".repeat(size)}1${")".repeat(size)}`),
    accepts: oneMismatch,
  },
  {
    name: "concatenation",
    size: 900,
    files: (size) => lone('local part = "a"', `local _wrong: number = ${times(size, () => "part").join(" .. ")}`),
    accepts: oneMismatch,
  },
  {
    name: "method-chain",
    size: 900,
    files: (size) =>
      lone(
        "type Builder = { add: (self: Builder, amount: number) -> Builder }",
        "return function(builder: Builder): number",
        "\treturn builder",
        times(size, (index) => `\t\t:add(${index})`),
        "end",
      ),
    accepts: oneMismatch,
  },
  {
    name: "long-function",
    size: 10_000,
    files: (size) =>
      lone(
        "return function(limit: number, label: string?): string",
        "\tlocal total = 0",
        times(size / 10, stretch),
        "\treturn total",
        "end",
      ),
    accepts: oneMismatch,
  },
  {
    name: "long-loop",
    size: 10_000,
    files: (size) =>
      lone(
        "return function(all: { { [string]: number? } }): number",
        '\tlocal label = "none"',
        "\tfor _, counts in all do",
        times(size / 5, jumps),
        "\tend",
        "\treturn label",
        "end",
      ),
    accepts: oneMismatch,
  },
  {
    name: "require-chain",
    size: 5000,
    files: (size) => ({
      ...chain(size, "return { depth = 0 }\n"),
      ...lone('local _wrong: string = require("./m0").depth'),
    }),
    accepts: oneMismatch,
  },
  {
    name: "require-cycle",
    size: 5000,
    files: (size) => chain(size, 'return require("./m0")\n'),
    accepts: (codes, size) => codes.length === size && codes.every((code) => code === "require-cycle"),
  },
  {
    name: "doubling-aliases",
    size: 50,
    files: (size) =>
      lone(
        doubling("A", size, "number"),
        doubling("B", size, "number"),
        doubling("C", size, "string"),
        `return function(a: A${size}) local _same: B${size} = a local _wrong: C${size} = a end`,
      ),
    accepts: oneMismatch,
  },
  {
    name: "doubling-generics",
    size: 50,
    files: (size) =>
      lone(
        "type Pair<T> = { left: T, right: T }",
        "type A0<T> = T",
        "type B0<T> = T",
        ["A", "B"].flatMap((name) => times(size, (index) => `type ${name}${index + 1}<T> = ${name}${index}<Pair<T>>`)),
        `return function(a: A${size}<number>) local _same: B${size}<number> = a local _wrong: B${size}<string> = a end`,
      ),
    accepts: oneMismatch,
  },
  {
    name: "endless-generic",
    size: 50,
    files: (size) =>
      lone(
        "type Endless<T> = { value: T, next: Endless<{ T }> }",
        "return function(numbers: Endless<number>)",
        times(size, (index) => `\tlocal _deep${index} = numbers${".next".repeat(index)}`),
        "end",
      ),
    accepts: (codes) => codes.join() === "invalid-declaration",
  },
];
