/** Reads the format strings of `string.pack` and `string.unpack`. */
import { libraryFault } from "../runtime/failures";
import type { Invocation } from "../runtime/invocation";

export const LARGEST_SIZE = 2 ** 30;
const WIDEST_INTEGER = 16;
const OPTION_STEPS = 30;

interface Option {
  /** A `counted` string follows its length, and a `terminated` one ends in a zero byte. */
  readonly kind: "signed" | "unsigned" | "float" | "fixed" | "counted" | "terminated" | "padding";
  readonly size: number;
}

export interface Field extends Option {
  /** The padding that aligns it. */
  readonly gap: number;
  readonly isLittleEndian: boolean;
}

const NOTHING: Option = { kind: "padding", size: 0 };

const PLAIN_OPTIONS: Readonly<Record<string, Option>> = {
  b: { kind: "signed", size: 1 },
  B: { kind: "unsigned", size: 1 },
  h: { kind: "signed", size: 2 },
  H: { kind: "unsigned", size: 2 },
  j: { kind: "signed", size: 4 },
  J: { kind: "unsigned", size: 4 },
  T: { kind: "unsigned", size: 4 },
  l: { kind: "signed", size: 8 },
  L: { kind: "unsigned", size: 8 },
  f: { kind: "float", size: 4 },
  d: { kind: "float", size: 8 },
  n: { kind: "float", size: 8 },
  z: { kind: "terminated", size: 0 },
  x: { kind: "padding", size: 1 },
  X: NOTHING,
  " ": NOTHING,
};

const SIZED_KINDS: Readonly<Record<string, Option["kind"]>> = { i: "signed", I: "unsigned", s: "counted" };

export class Layout {
  private readonly format: string;
  private offset = 0;
  private isLittleEndian = true;
  private largestAlignment = 1;

  constructor(private readonly call: Invocation) {
    this.format = call.string(1);
  }

  get hasMore(): boolean {
    return this.offset < this.format.length && this.format.charAt(this.offset) !== "\0";
  }

  /** The next field, given how many bytes come before it. */
  next(position: number): Field {
    const alignsOnly = this.format.charAt(this.offset) === "X";
    const { kind, size } = this.option();
    const model = alignsOnly && this.hasMore ? this.option() : { kind, size };
    if (alignsOnly && (model.kind === "fixed" || model.size === 0)) {
      throw this.call.invalid(1, "invalid next option for option 'X'");
    }
    const alignment = kind === "fixed" ? 1 : Math.max(Math.min(model.size, this.largestAlignment), 1);
    if ((alignment & (alignment - 1)) !== 0) throw this.call.invalid(1, "format asks for alignment not power of 2");
    return { kind, size, gap: -position & (alignment - 1), isLittleEndian: this.isLittleEndian };
  }

  private option(): Option {
    this.call.meter.charge(OPTION_STEPS);
    const letter = this.format.charAt(this.offset++);
    const [plain, sized] = [PLAIN_OPTIONS[letter], SIZED_KINDS[letter]];
    if (plain !== undefined) return plain;
    if (sized !== undefined) return { kind: sized, size: this.integerSize(4) };
    if (letter === "c") {
      const size = this.number();
      if (size === undefined) throw libraryFault("missing size for format option 'c'");
      return { kind: "fixed", size };
    }
    if (letter === "!") this.largestAlignment = this.integerSize(8);
    else if ("<>=".includes(letter)) this.isLittleEndian = letter !== ">";
    else throw libraryFault(`invalid format option '${letter}'`);
    return NOTHING;
  }

  private number(): number | undefined {
    const start = this.offset;
    while (this.format.charAt(this.offset) >= "0" && this.format.charAt(this.offset) <= "9") this.offset++;
    if (this.offset === start) return undefined;
    this.call.meter.charge(this.offset - start);
    const value = Number(this.format.slice(start, this.offset));
    if (value > LARGEST_SIZE) throw libraryFault("size specifier is too large");
    return value;
  }

  private integerSize(fallback: number): number {
    const size = this.number() ?? fallback;
    if (size < 1 || size > WIDEST_INTEGER) {
      throw libraryFault(`integral size (${size}) out of limits [1,${WIDEST_INTEGER}]`);
    }
    return size;
  }
}
