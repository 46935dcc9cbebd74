const SHORTEST_MATCH = 4;
/** A length of this much goes on in the bytes that follow. */
const CONTINUED = 15;

/** The first `size` bytes of what an LZ4 block holds. Throws when the block is damaged or holds fewer. */
export function decompressLz4(block: Uint8Array, size: number): Uint8Array {
  const output = new Uint8Array(size);
  let [read, written] = [0, 0];
  const nextByte = (): number => {
    const byte = block[read++];
    if (byte === undefined) throw new Error("a compressed block ends too soon");
    return byte;
  };
  const lengthFrom = (start: number): number => {
    let length = start;
    for (let more = start === CONTINUED ? 255 : 0; more === 255; length += more) more = nextByte();
    return length;
  };
  while (written < size) {
    const token = nextByte();
    for (let left = lengthFrom(token >> 4); left > 0 && written < size; left--) output[written++] = nextByte();
    if (written === size) break;
    const distance = nextByte() + 256 * nextByte();
    if (distance === 0 || distance > written) throw new Error("a compressed block refers to bytes before its start");
    const end = Math.min(size, written + lengthFrom(token & 15) + SHORTEST_MATCH);
    for (; written < end; written++) output[written] = output[written - distance] ?? 0;
  }
  return output;
}
