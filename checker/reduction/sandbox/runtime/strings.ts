/** Making strings: from any value, from bytes and from pieces. */
import { libraryFault } from "./failures";
import type { Machine } from "./machine";
import { metamethodOf } from "./metatables";
import { SIZE, type Meter } from "./meter";
import { coerceToString } from "./numbers";
import { typeNameOf, type Value } from "./values";

/** Objects are numbered as they are first printed, so that their addresses are the same on every run. */
class Addresses {
  readonly byObject = new Map<object, number>();
}

function addressOf(machine: Machine, object: object): string {
  const addresses = machine.state(Addresses).byObject;
  const address = addresses.get(object) ?? addresses.size + 1;
  machine.meter.allocate(2 * SIZE.entry);
  addresses.set(object, address);
  return `0x${address.toString(16).padStart(16, "0")}`;
}

/** What `tostring` gives. */
export function display(machine: Machine, value: Value): string {
  if (typeof value !== "object") {
    return coerceToString(value, machine.meter) ?? machine.meter.keep(String(value ?? "nil"));
  }
  const handler = metamethodOf(machine, value, "__tostring");
  if (handler === undefined) return `${typeNameOf(value)}: ${addressOf(machine, value)}`;
  const text = coerceToString(machine.call(handler, [value])[0], machine.meter);
  if (text === undefined) throw libraryFault("'__tostring' must return a string");
  return text;
}

/** Arguments are passed on the host's stack. */
const BYTES_PER_CALL = 1024;

export function stringOfBytes(bytes: readonly number[] | Uint8Array, meter: Meter): string {
  meter.charge(3 * bytes.length);
  meter.allocateString(bytes.length);
  let text = "";
  for (let start = 0; start < bytes.length; start += BYTES_PER_CALL) {
    text += String.fromCharCode(...bytes.slice(start, start + BYTES_PER_CALL));
  }
  return text;
}

/** Joins pieces, and charges for each as it comes. */
export class StringBuilder {
  length = 0;
  private readonly pieces: string[] = [];

  constructor(private readonly meter: Meter) {
    meter.allocateString(0);
  }

  add(piece: string): void {
    this.meter.charge(4);
    this.meter.allocate(piece.length);
    this.length += piece.length;
    this.pieces.push(piece);
  }

  addRepeated(piece: string, count: number): void {
    this.meter.requireRoom(piece.length * count);
    this.add(piece.repeat(count));
  }

  finish(): string {
    return this.pieces.join("");
  }
}
