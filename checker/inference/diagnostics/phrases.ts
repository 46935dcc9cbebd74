/** Pieces of sentences. */
import { fromByteString } from "../../syntax/bytes";
import type { Argument } from "../../types/model";

/** Gives a type's name in quotes. */
export type Namer = (type: Argument) => string;

export function count(amount: number, noun: string): string {
  return `${amount === 0 ? "no" : amount} ${noun}${amount === 1 ? "" : "s"}`;
}

export function field(name: string): string {
  return `'${fromByteString(name).replace(/\p{Cc}/gu, "?")}'`;
}

export function areGiven(amount: number): string {
  return `${amount === 0 ? "none" : amount} ${amount === 1 ? "is" : "are"} given`;
}
