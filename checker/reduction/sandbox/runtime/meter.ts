/** Counts the work and memory of one evaluation. A step is about the work of evaluating one syntax node. */
import { LimitExceeded } from "./failures";

/** All allocation counts, freed or not, so that the verdict does not depend on a garbage collector. */
const MEMORY_LIMIT = 128 * 2 ** 20;

/** How many bytes are copied or compared in the time of a step. */
const BYTES_PER_STEP = 16;

/** V8 hashes a longer string by its length alone, so that looking one up may compare it with every other key. */
const LONGEST_HASHED_KEY = 16_383;

/** The bytes charged for each thing that a program can keep, near to what it takes on the host. */
export const SIZE = { slot: 24, entry: 128, string: 24, object: 192 } as const;

export class Meter {
  stepsLeft: number;
  private bytesLeft = MEMORY_LIMIT;

  constructor(readonly granted: number) {
    this.stepsLeft = granted;
  }

  get stepsUsed(): number {
    return this.granted - Math.max(this.stepsLeft, 0);
  }

  charge(steps: number): void {
    this.stepsLeft -= steps;
    if (this.stepsLeft < 0) throw new LimitExceeded(`ran for more than ${this.granted} steps`);
  }

  /** For copying, comparing or searching that the host does in bulk. */
  chargeBytes(count: number): void {
    this.charge(Math.floor(count / BYTES_PER_STEP));
  }

  /** For looking a string up in a map. */
  chargeKey(key: string): void {
    if (key.length > LONGEST_HASHED_KEY) this.charge(4 * key.length);
    else if (key.length > BYTES_PER_STEP) this.chargeBytes(key.length);
  }

  /** Fails as `allocate` would, but takes nothing. */
  requireRoom(bytes: number): void {
    if (bytes > this.bytesLeft) throw new LimitExceeded(`allocated more than ${MEMORY_LIMIT / 2 ** 20} MB`);
  }

  /** Call it before the memory is taken. */
  allocate(bytes: number): void {
    this.requireRoom(bytes);
    this.bytesLeft -= bytes;
    this.chargeBytes(bytes);
  }

  allocateString(length: number): void {
    this.allocate(SIZE.string + length);
  }

  /** Charges for a string that is short, or no longer than one already paid for. */
  keep(text: string): string {
    this.allocateString(text.length);
    return text;
  }
}
