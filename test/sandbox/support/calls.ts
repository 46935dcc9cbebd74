/** Generates calls of the standard library, with arguments that are mostly of the right type and often at an edge. */
import fc from "fast-check";

const oneOf = (choices: string) => fc.constantFrom(...choices.split(" "));
const quoted = (pieces: readonly string[], maxLength: number) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((parts) => `"${parts.join("")}"`);

const PATTERN =
  "a b . %a %d %s %W %p %u %x [ab] [^a] [%d-] [a-c] []] [%S] * + - ? ( ) () (a) (.-) (%w+) ^ $ %1 %b() %f[%w] %. % [";
const LAYOUT = "b B h H i2 i3 I2 I9 i16 j l L T f d n s1 s2 z c3 x Xi4 X < > = !4 ! q";
const CHARACTERS = [
  "a",
  "z",
  "é",
  "€",
  "😀",
  "\\128",
  "\\192\\128",
  "\\237\\160\\128",
  "\\226\\130",
  "\\0",
  "\\244\\144\\128\\128",
];

const directive = fc
  .tuple(
    quoted(["-", "+", " ", "#", "0"], 2),
    oneOf("_ _ 1 7 12"),
    oneOf("_ _ . .0 .2 .5 .17"),
    fc.constantFrom(..."diuoxXeEfgGcsq"),
  )
  .map((parts) => `"<%${parts.join("").replace(/["_]/g, "")}>"`);

/** What each letter of a signature stands for. */
const ARGUMENTS: Record<string, fc.Arbitrary<string>> = {
  n: fc.oneof(
    oneOf(
      "0 -0 1 -1 0.5 -0.5 1.5 2.5 -2.5 0.125 10 255 1e-5 99999.95 1e15 1e21 1e300 5e-324 math.huge -math.huge '0x10' '2'",
    ),
    fc.integer({ min: -2_000_000, max: 2_000_000 }).map((value) => String(value / 1000)),
  ),
  i: fc.oneof(fc.integer({ min: -3, max: 9 }).map(String), oneOf("1 2 3 1.9 -12 31 32 33 nil")),
  u: fc.oneof(
    fc.integer({ min: -(2 ** 31), max: 2 ** 31 - 1 }).map(String),
    oneOf("0 1 255 2^31 2^32 2^32+5 2^53 -1.5"),
  ),
  s: quoted(["a", "a", "b", "B", "1", " ", ",", "(", ")", ".", "ab", "\\n", "\\0", "\\200"], 9),
  p: quoted(PATTERN.split(" "), 4),
  S: quoted(["a", "a", "b", "1", "(", ")"], 10),
  P: quoted("a b . a* a- b? .- .* %w+ [ab]+ [^a]* (a*) (.) (%a+) ((a)b?) () %1 %b() %f[a]".split(" "), 4),
  r: fc.oneof(quoted(["x", "%0", "%1", "%2", "%%", "%"], 2), oneOf("7 {a=1,b=false} string.upper")),
  f: directive,
  l: quoted(LAYOUT.split(" "), 3),
  d: quoted(["\\0", "\\1", "\\2", "a", "\\255\\255", "\\0\\0\\0\\0", "abcd"], 12),
  e: quoted(CHARACTERS, 4),
  m: quoted(["1", "0", "9", "f", "z", "x", "0x", ".", "e", "p", "-", "+", " ", "inf", "nan"], 4),
  t: oneOf("{} {1} {3,1,2} {'b','a','c','d'} {1,2,3,4,5,6} {1,'x',true} {1,2,n=2} table.freeze({1,2})"),
  b: oneOf("buffer.create(0) buffer.create(9) buffer.fromstring('\\1\\2\\200\\63\\4\\5\\6\\64abc')"),
  v: oneOf("nil true false 7 'x' 3i"),
};

/** Functions, and the kinds of their arguments. */
const SIGNATURES: Record<string, string> = {
  "math.abs math.ceil math.floor math.sqrt math.deg math.rad math.sign math.round math.modf math.frexp": "n",
  "math.isnan math.isinf math.isfinite": "n",
  "math.sin math.cos math.tan math.asin math.acos math.atan math.sinh math.cosh math.tanh math.exp math.log10": "n",
  "math.atan2 math.fmod math.pow math.log": "nn",
  "math.min math.max math.clamp math.lerp math.noise": "nnn",
  "math.map": "nnnnn",
  "math.ldexp": "ni",
  "math.random": "ii",
  "bit32.bnot bit32.countlz bit32.countrz bit32.byteswap": "u",
  "bit32.band bit32.bor bit32.bxor bit32.btest": "uuu",
  "bit32.lshift bit32.rshift bit32.arshift bit32.lrotate bit32.rrotate": "ui",
  "bit32.extract": "uii",
  "bit32.replace": "uuii",
  "string.len string.lower string.upper string.reverse": "s",
  "string.sub string.byte": "sii",
  "string.rep": "si",
  "string.char": "iii",
  "string.split": "ss",
  "string.find": "spiv",
  "string.match": "spi",
  "string.gsub": "SPri",
  "string.find string.match": "SP",
  "string.format": "fn",
  "string.pack": "liis",
  "string.packsize": "l",
  "string.unpack": "ldi",
  "utf8.char": "iu",
  "utf8.len utf8.codepoint utf8.offset": "eii",
  "table.getn table.maxn table.clear table.freeze table.isfrozen table.clone rawlen": "t",
  "table.insert rawset": "tiv",
  "table.remove rawget": "ti",
  "table.concat": "tsii",
  "table.unpack unpack table.find": "tii",
  "table.move": "tiiit",
  "table.create": "iv",
  "table.pack assert rawequal": "vv",
  "buffer.create": "i",
  "buffer.fromstring": "s",
  "buffer.len buffer.tostring": "b",
  "buffer.readi8 buffer.readu8 buffer.readi16 buffer.readu16 buffer.readi32 buffer.readu32": "bi",
  "buffer.readf32 buffer.readf64 buffer.readinteger": "bi",
  "buffer.writei8 buffer.writeu8 buffer.writei16 buffer.writeu16 buffer.writei32 buffer.writeu32": "biu",
  "buffer.writef32 buffer.writef64": "bin",
  "buffer.writeinteger": "biv",
  "buffer.readstring buffer.readbits": "bii",
  "buffer.writestring": "bisi",
  "buffer.writebits": "biiu",
  "buffer.copy": "bibii",
  "buffer.fill": "biui",
  select: "ivv",
  tonumber: "mi",
  tostring: "n",
  "type typeof": "v",
};

/** The last digits of these depend on the C library. */
const INEXACT = /^math\.(a?sin|a?cos|a?tan|exp|log|pow)/;

/** Prints the results of a call and what it left in its first argument, with tables and buffers written out. */
export const CALL_HELPER = [
  "local function show(value, digits)",
  "if type(value) == 'buffer' then return buffer.tostring(value) end",
  "if type(value) == 'number' and digits and value == value then return string.format(digits, value) end",
  "if type(value) ~= 'table' then return tostring(value) end",
  "local parts = {} for key, item in value do table.insert(parts, `{key}={item}`) end",
  "table.sort(parts) return '{' .. table.concat(parts, ',') .. '}' end",
  "local function report(digits, f, ...) math.randomseed(1) local results, first = table.pack(pcall(f, ...)), ...",
  "for index = 1, results.n do results[index] = show(results[index], digits) end",
  "if type(first) == 'table' or type(first) == 'buffer' then table.insert(results, 'left ' .. show(first)) end",
  "print(unpack(results)) end",
  "local function call(...) report(nil, ...) end local function roughly(...) report('%.12g', ...) end ",
].join(" ");

export const FUNCTIONS = Object.entries(SIGNATURES).flatMap(([names, kinds]) =>
  names.split(" ").map((name) => ({ name, kinds })),
);

/** A statement that calls the function. */
export function callOf({ name, kinds }: (typeof FUNCTIONS)[number]): fc.Arbitrary<string> {
  const typical = fc.tuple(...[...kinds].map((kind) => ARGUMENTS[kind]!));
  const shortened = fc.tuple(typical, fc.nat(kinds.length)).map(([args, count]) => args.slice(0, Math.max(count, 1)));
  const odd = fc
    .tuple(typical, fc.nat(kinds.length - 1), oneOf("nil true 'x'"))
    .map(([args, at, value]) => args.with(at, value));
  return fc
    .oneof({ arbitrary: typical, weight: 6 }, { arbitrary: shortened, weight: 3 }, { arbitrary: odd, weight: 1 })
    .map((args) => `${INEXACT.test(name) ? "roughly" : "call"}(${[name, ...args].join(", ")})`);
}
