/** Roblox's binary model format, `.rbxm`: a header, then chunks that list classes, property values and parents. */
import { decompress as decompressZstd } from "fzstd";
import { decompressLz4 } from "./lz4";
import type { ModelInstance } from "./model-instance";

const SIGNATURE = "<roblox!";
const HEADER_SIZE = 32;
const ZSTD_SIGNATURE = [0x28, 0xb5, 0x2f, 0xfd];
/** A damaged size must not claim all the memory. */
const LARGEST_CHUNK = 64 * 2 ** 20;
const STRING_TYPE = 1;
/** How a chunk of names goes on after its class's number: the length of `Name`, that word, and the type of its values. */
const NAMES_HEAD = [4, 0, 0, 0, ...new TextEncoder().encode("Name"), STRING_TYPE];
const NO_PARENT = -1;

const decoder = new TextDecoder();

class Reader {
  private offset = 0;

  constructor(private readonly bytes: Uint8Array) {}

  take(count: number): Uint8Array {
    if (this.offset + count > this.bytes.length) throw new Error("it ends too soon");
    return this.bytes.subarray(this.offset, (this.offset += count));
  }

  integer(): number {
    return this.take(4).reduceRight((sum, byte) => sum * 256 + byte, 0);
  }

  string(): string {
    return decoder.decode(this.take(this.integer()));
  }

  /** Each is the difference from the last, with its sign in the lowest bit. The highest bytes of all come first. */
  referents(count: number): number[] {
    const bytes = this.take(4 * count);
    let referent = 0;
    return Array.from({ length: count }, (_, index) => {
      const coded = [0, 1, 2, 3].reduce((sum, rank) => (sum << 8) | (bytes[rank * count + index] ?? 0), 0);
      return (referent += (coded >>> 1) ^ -(coded & 1));
    });
  }
}

function startsWith(bytes: Uint8Array, start: readonly number[]): boolean {
  return start.every((byte, index) => bytes[index] === byte);
}

interface Chunk {
  readonly kind: string;
  /** Its content, or at least the first `wanted` bytes of that. */
  content(wanted?: number): Uint8Array;
}

function readChunk(file: Reader): Chunk {
  const kind = decoder.decode(file.take(4));
  const [packedSize, size] = [file.integer(), file.integer(), file.integer()];
  const stored = file.take(packedSize || size);
  const content = (wanted = size): Uint8Array => {
    if (packedSize === 0) return stored;
    if (size > LARGEST_CHUNK) throw new Error("a chunk is too large");
    if (startsWith(stored, ZSTD_SIGNATURE)) return decompressZstd(stored, new Uint8Array(size));
    return decompressLz4(stored, Math.min(wanted, size));
  };
  return { kind, content };
}

class ModelBuilder {
  readonly roots: ModelInstance[] = [];
  private readonly byClass = new Map<number, ModelInstance[]>();
  private readonly unplaced = new Set<ModelInstance>();
  private readonly byReferent = new Map<number, ModelInstance>();

  addClass(chunk: Reader): void {
    const [id, className] = [chunk.integer(), chunk.string(), chunk.take(1)];
    const instances = chunk.referents(chunk.integer()).map((referent) => {
      const instance = { name: className, className, children: [] };
      this.byReferent.set(referent, instance);
      this.unplaced.add(instance);
      return instance;
    });
    this.byClass.set(id, instances);
  }

  addNames(chunk: Reader): void {
    const [id] = [chunk.integer(), chunk.take(NAMES_HEAD.length)];
    for (const instance of this.byClass.get(id) ?? []) instance.name = chunk.string();
  }

  /** An instance is placed once, so no loop of parents can be reached from a root. */
  addParents(chunk: Reader): void {
    const [, count] = [chunk.take(1), chunk.integer()];
    const [children, parents] = [chunk.referents(count), chunk.referents(count)];
    children.forEach((referent, index) => {
      const [child, parent = NO_PARENT] = [this.byReferent.get(referent), parents[index]];
      const siblings = parent === NO_PARENT ? this.roots : this.byReferent.get(parent)?.children;
      if (child && this.unplaced.delete(child)) siblings?.push(child);
    });
  }
}

export function isBinaryModel(bytes: Uint8Array): boolean {
  return decoder.decode(bytes.subarray(0, SIGNATURE.length)) === SIGNATURE;
}

export function readBinaryModel(bytes: Uint8Array): ModelInstance[] {
  const file = new Reader(bytes);
  const model = new ModelBuilder();
  file.take(HEADER_SIZE);
  for (let chunk = readChunk(file); chunk.kind !== "END\0"; chunk = readChunk(file)) {
    if (chunk.kind === "INST") model.addClass(new Reader(chunk.content()));
    else if (chunk.kind === "PRNT") model.addParents(new Reader(chunk.content()));
    else if (chunk.kind === "PROP" && startsWith(chunk.content(4 + NAMES_HEAD.length).subarray(4), NAMES_HEAD)) {
      model.addNames(new Reader(chunk.content()));
    }
  }
  return model.roots;
}
