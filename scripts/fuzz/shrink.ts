import type { Input } from "./inputs";
import { piecesOf } from "./mutate";

type Fails<T> = (candidate: T) => Promise<boolean>;

const LONGEST_SLIDING_RUN = 8;

/** Takes out runs of parts, long ones first. Short runs are tried at every place, to catch a whole construct. */
async function withoutRuns(all: readonly string[], fails: Fails<string>, isOver: () => boolean): Promise<string> {
  let parts = all;
  for (let size = parts.length; size > 0; size = size > LONGEST_SLIDING_RUN * 2 ? size >> 1 : size - 1) {
    for (let start = 0; start < parts.length && !isOver();) {
      const fewer = parts.toSpliced(start, size);
      if (await fails(fewer.join(""))) parts = fewer;
      else start += size > LONGEST_SLIDING_RUN ? size : 1;
    }
  }
  return parts.join("");
}

/** A smaller input that still `fails`: the smallest found when nothing more can go, or when `isOver`. */
export async function shrink(original: Input, fails: Fails<Input>, isOver = (): boolean => false): Promise<Input> {
  let input = original;
  for (const name of Object.keys(original).reverse()) {
    const others = Object.fromEntries(Object.entries(input).filter(([other]) => other !== name));
    if (await fails(others)) input = others;
  }
  for (let before = ""; before !== JSON.stringify(input) && !isOver();) {
    before = JSON.stringify(input);
    for (const split of [(text: string): string[] => text.split(/(?<=\n)/), piecesOf]) {
      for (const [name, text] of Object.entries(input).filter(([name]) => name.endsWith(".luau"))) {
        const smaller = await withoutRuns(split(text), (candidate) => fails({ ...input, [name]: candidate }), isOver);
        input = { ...input, [name]: smaller };
      }
    }
  }
  return input;
}
