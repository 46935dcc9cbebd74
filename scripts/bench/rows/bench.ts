import type { Site } from "../document";
import type { Command } from "../process";
import type { Sites } from "../sites";
import { figure, median, printHeading, printRow, ratio } from "../table";

export interface Contender {
  readonly name: string;
  readonly check: Command;
  readonly serve: Command;
}

/** What is measured, and how often. */
export interface Bench {
  readonly folder: string;
  readonly dist: string;
  readonly runs: number;
  /** How many edits the heap is watched over. */
  readonly edits: number;
  /** How many modules the generated game has. */
  readonly modules: number;
  readonly us: Contender;
  /** The peer with each of its solvers, or nothing. */
  readonly peers: readonly Contender[];
  readonly sites: Sites;
  /** Where edits are made. */
  site(): Site;
}

/** The results of each contender, ours first. They take turns, so that a change in the machine's load falls on all. */
export async function inTurn<T>(bench: Bench, measure: (contender: Contender) => T | Promise<T>): Promise<T[][]> {
  const entries = [bench.us, ...bench.peers].map((contender) => ({ contender, results: new Array<T>() }));
  for (let run = 0; run < bench.runs; run++) {
    for (const { contender, results } of entries) results.push(await measure(contender));
  }
  return entries.map(({ results }) => results);
}

export function printContenders(title: string, { us, peers }: Bench): void {
  const names = [us, ...peers].map(({ name }) => name);
  printHeading(title, names, peers.length > 0 ? "Against the better solver" : "");
}

/** Prints each contender's median, and ours against the least of the others. */
export function printComparison(label: string, unit: string, most: number, all: (number | undefined)[][]): void {
  const [ours, ...theirs] = all.map(median);
  const known = theirs.filter((value) => value !== undefined);
  const cells = [ours, ...theirs].map((value) => figure(value, unit));
  printRow(label, cells, ratio(ours, known.length > 0 ? Math.min(...known) : undefined, most));
}
