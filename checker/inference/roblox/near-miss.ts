/** Tells a misspelt member from the name of a child. */
import { editDistance } from "../../syntax/edit-distance";
import { findNamed, propertyNames } from "../../types/lookup";
import type { ExternType } from "../../types/model";
import { partsOf } from "../../types/query";
import { runtimeKindOf } from "../../types/runtime-kind";

/** Two slips in a shorter name too often give another word. */
const SHORTEST_FOR_TWO_SLIPS = 12;
/** In a shorter name, only the case can be told to be wrong. */
const SHORTEST_FOR_ONE_SLIP = 4;

const ONE_WORD = /^.[a-z]*$/;

function slipsAllowed({ length }: string): number {
  return length >= SHORTEST_FOR_TWO_SLIPS ? 2 : length >= SHORTEST_FOR_ONE_SLIP ? 1 : 0;
}

/** Children are often named as `Color2`, `Sizes` or `Game` are, which lie one slip from `Color`, `Size` and `Name`. */
function isNameOfItsOwn(written: string, member: string): boolean {
  const withoutNumber = (name: string): string => name.replace(/\d+$/, "");
  if (/\d$/.test(written) && withoutNumber(written) === withoutNumber(member)) return true;
  const isOneWord = ONE_WORD.test(member);
  const endsAlike = (skipped: number, kept: number): boolean => written.slice(skipped) === member.slice(kept);
  const startsOtherwise = written.charAt(0).toLowerCase() !== member.charAt(0).toLowerCase();
  const isOtherForm = written === `${member}s` || `${written}d` === member;
  return isOneWord && (isOtherForm || (startsOtherwise && (endsAlike(1, 1) || endsAlike(1, 0))));
}

/** Nobody who writes `Children` or `Players` means the old `children` or `players`. */
function isOldSpelling(owner: ExternType, name: string): boolean {
  const { isDeprecated = false, read } = findNamed(owner, name) ?? {};
  const isOld = isDeprecated || (read && partsOf(read).some((part) => part.kind === "function" && part.isDeprecated));
  return isOld === true && /^[a-z]/.test(name);
}

/** A method is seldom read without being called, and its one word lies near others, as `Clone` does to `Close`. */
function isShortMethod(owner: ExternType, name: string): boolean {
  const read = findNamed(owner, name)?.read;
  return ONE_WORD.test(name) && read !== undefined && runtimeKindOf(read) === "function";
}

/** The member of the class that `written` is most likely a slip for. */
export function nearlyNamed(owner: ExternType, written: string, isCalled = false): string | undefined {
  const lower = written.toLowerCase();
  let nearest: { name: string; slips: number } | undefined;
  for (const name of propertyNames(owner)) {
    const allowed = slipsAllowed(name);
    if (Math.abs(name.length - written.length) > allowed) continue;
    const slips = editDistance(lower, name.toLowerCase(), allowed);
    if (slips >= (nearest?.slips ?? allowed + 1) || isNameOfItsOwn(written, name) || isOldSpelling(owner, name))
      continue;
    if (isCalled || !isShortMethod(owner, name)) nearest = { name, slips };
  }
  return nearest?.name;
}
