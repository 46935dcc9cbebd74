/** The `string` library. */
import { libraryFault } from "../runtime/failures";
import { MOST_RESULTS, type Invocation } from "../runtime/invocation";
import { SIZE } from "../runtime/meter";
import { stringOfBytes } from "../runtime/strings";
import { Table } from "../runtime/table";
import type { Value } from "../runtime/values";
import { format } from "./format";
import { pack, packsize, unpack } from "./pack";
import { absolutePosition, findPlain, startOffset } from "./positions";
import { find, gmatch, gsub, match } from "./search";
import type { Members } from "./shared";

function sub(call: Invocation): Value {
  const text = call.string(1);
  return call.meter.keep(text.slice(startOffset(call.whole(2), text), absolutePosition(call.whole(3, -1), text)));
}

function rep(call: Invocation): Value {
  const [text, count] = [call.string(1), Math.max(call.whole(2), 0)];
  call.meter.allocateString(text.length * count);
  call.meter.charge(33 - Math.clz32(count));
  return text.repeat(count);
}

function byte(call: Invocation): Value[] {
  const text = call.string(1);
  const first = absolutePosition(call.whole(2, 1), text);
  const slice = text.slice(Math.max(first, 1) - 1, absolutePosition(call.whole(3, first), text));
  if (slice.length + call.count > MOST_RESULTS) throw libraryFault("stack overflow (string slice too long)");
  call.meter.charge(slice.length);
  return bytesOf(slice);
}

function char(call: Invocation): Value {
  const bytes = call.each((position) => {
    const code = call.whole(position);
    if (code < 0 || code > 255) throw call.invalid(position, "invalid value");
    return code;
  });
  return stringOfBytes(bytes, call.meter);
}

function bytesOf(text: string): number[] {
  const bytes: number[] = [];
  for (let index = 0; index < text.length; index++) bytes.push(text.charCodeAt(index));
  return bytes;
}

function reverse(call: Invocation): Value {
  const text = call.string(1);
  call.meter.charge(text.length);
  return stringOfBytes(bytesOf(text).reverse(), call.meter);
}

/** Only ASCII letters have a case. */
function changeCase(call: Invocation, letters: RegExp, change: (run: string) => string): Value {
  const text = call.string(1);
  call.meter.charge(10 + 5 * text.length);
  return call.meter.keep(text.replace(letters, change));
}

function split(call: Invocation): Value {
  const [text, separator] = [call.string(1), call.string(2, ",")];
  const parts: string[] = [];
  for (let start = 0; start < text.length || (start === text.length && separator !== "");) {
    const end = separator === "" ? start + 1 : (findPlain(text, separator, start, call.meter) ?? text.length);
    call.meter.allocate(SIZE.slot);
    parts.push(call.meter.keep(text.slice(start, end)));
    start = end + separator.length;
  }
  return Table.ofList(parts, call.meter);
}

export function stringLibrary(): Members {
  return {
    len: (call) => call.string(1).length,
    lower: (call) => changeCase(call, /[A-Z]+/g, (run) => run.toLowerCase()),
    upper: (call) => changeCase(call, /[a-z]+/g, (run) => run.toUpperCase()),
    sub,
    rep,
    byte,
    char,
    reverse,
    split,
    find,
    match,
    gmatch,
    gsub,
    format,
    pack,
    packsize,
    unpack,
  };
}
