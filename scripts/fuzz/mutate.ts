import type { Random } from "./random";

const INTRUDERS = [
  ...'( ) { } [ ] < > << >> , ; : :: . .. ... ? | & -> = == " ` [[ --[[ \\ @ \0 é 😀'.split(" "),
  ..."end function local type distinct export is infer typeof return if then else do nil any never".split(" "),
  "--@distinct",
  "--@means ",
  "--[[@means any]]",
  "\n",
];

/** Words, runs of space and single marks, which join to the text again. */
export function piecesOf(text: string): string[] {
  return text.match(/\w+|\s+|[^]/gu) ?? [];
}

function isWord(piece: string): boolean {
  return /^\w/.test(piece);
}

/** Puts one of the text's names in place of another, which mostly leaves it parsing. */
function swapName(random: Random, text: string): string {
  const pieces = piecesOf(text);
  const isName = (piece: string): boolean => isWord(piece) && !INTRUDERS.includes(piece);
  const places = pieces.flatMap((piece, index) => (isName(piece) ? [index] : []));
  return places.length === 0 ? text : pieces.with(random.pick(places), random.pick(pieces.filter(isName))).join("");
}

function splice(random: Random, parts: readonly string[], inserted: readonly string[], joint: string): string {
  return parts.toSpliced(random.below(parts.length), random.below(3), ...inserted).join(joint);
}

function stretchOf(random: Random, parts: readonly string[]): string[] {
  const start = random.below(parts.length);
  return parts.slice(start, start + random.below(8));
}

/** The text with one piece of damage, which may graft in some of `donor`. */
export function mutate(random: Random, text: string, donor: string): string {
  return random.weighted([
    [8, () => swapName(random, text)],
    [2, () => text.slice(0, random.below(text.length))],
    [3, () => splice(random, piecesOf(text), [random.pick(INTRUDERS)], "")],
    [2, () => splice(random, piecesOf(text), stretchOf(random, piecesOf(donor)), "")],
    [2, () => splice(random, text.split("\n"), stretchOf(random, donor.split("\n")), "\n")],
    [2, () => splice(random, text.split("\n"), stretchOf(random, text.split("\n")), "\n")],
  ]);
}
