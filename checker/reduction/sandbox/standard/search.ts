/** The functions of the `string` library that take a pattern. */
import { libraryFault } from "../runtime/failures";
import type { Invocation } from "../runtime/invocation";
import { readIndex } from "../runtime/metatables";
import { SIZE } from "../runtime/meter";
import { coerceToString } from "../runtime/numbers";
import { StringBuilder } from "../runtime/strings";
import { Table } from "../runtime/table";
import { isFunction, isTruthy, Native, typeNameOf, type Value } from "../runtime/values";
import { Matcher } from "./matcher";
import { findPlain, startOffset } from "./positions";

interface Match {
  readonly start: number;
  readonly end: number;
}

/** A pattern at work on a text. */
class Search {
  readonly matcher: Matcher;
  readonly text: string;
  readonly isAnchored: boolean;

  constructor(
    private readonly call: Invocation,
    mayBeAnchored: boolean,
  ) {
    this.text = call.string(1);
    const pattern = call.string(2);
    this.isAnchored = mayBeAnchored && pattern.startsWith("^");
    this.matcher = new Matcher(this.text, this.isAnchored ? pattern.slice(1) : pattern, call.meter);
  }

  firstFrom(offset: number): Match | undefined {
    for (let start = offset; start <= this.text.length; start++) {
      const end = this.matcher.matchAt(start);
      if (end !== undefined) return { start, end };
      if (this.isAnchored) break;
    }
    return undefined;
  }

  textOf({ start, end }: Match): string {
    return this.call.meter.keep(this.text.slice(start, end));
  }

  /** The captures of the latest match, or its text if the pattern has none. */
  valuesOf(match: Match): Value[] {
    const captures = this.matcher.captures();
    return captures.length > 0 ? captures : [this.textOf(match)];
  }
}

/** Where the next match may start. An empty match must not be found again. */
function offsetAfter({ start, end }: Match): number {
  return end === start ? end + 1 : end;
}

export function find(call: Invocation): Value | Value[] {
  const [text, pattern] = [call.string(1), call.string(2)];
  const offset = startOffset(call.whole(3, 1), text);
  if (offset > text.length) return undefined;
  call.meter.chargeBytes(4 * pattern.length);
  if (isTruthy(call.at(4)) || !/[$%(*+\-.?[^]/.test(pattern)) {
    const start = findPlain(text, pattern, offset, call.meter);
    return start === undefined ? undefined : [start + 1, start + pattern.length];
  }
  const search = new Search(call, true);
  const found = search.firstFrom(offset);
  return found && [found.start + 1, found.end, ...search.matcher.captures()];
}

export function match(call: Invocation): Value | Value[] {
  const search = new Search(call, true);
  const found = search.firstFrom(startOffset(call.whole(3, 1), search.text));
  return found && search.valuesOf(found);
}

export function gmatch(call: Invocation): Value {
  const search = new Search(call, false);
  call.meter.allocate(2 * SIZE.object + SIZE.entry * call.string(2).length);
  let offset = 0;
  return new Native("gmatch", () => {
    const found = search.firstFrom(offset);
    if (found === undefined) return [];
    offset = offsetAfter(found);
    return search.valuesOf(found);
  });
}

/** Adds a replacement string, in which `%1` stands for a capture. */
function addTemplate(call: Invocation, output: StringBuilder, template: string, search: Search, found: Match): void {
  const whole = search.textOf(found);
  let copied = 0;
  for (let mark = template.indexOf("%"); mark >= 0; mark = template.indexOf("%", copied)) {
    output.add(template.slice(copied, mark));
    const code = template.charAt(mark + 1);
    if (code === "%") output.add(code);
    else if (code === "0") output.add(whole);
    else if (code < "1" || code > "9") throw libraryFault("invalid use of '%' in replacement string");
    else output.add(coerceToString(search.matcher.capture(Number(code), whole), call.meter) ?? "");
    copied = mark + 2;
  }
  output.add(template.slice(copied));
}

/** What a table or function puts in place of a match. */
function lookUpReplacement(call: Invocation, search: Search, found: Match): string {
  const source = call.at(3);
  const value =
    source instanceof Table
      ? readIndex(call.machine, source, search.matcher.capture(1, search.textOf(found)))
      : call.machine.call(source, search.valuesOf(found))[0];
  const text = isTruthy(value) ? coerceToString(value, call.meter) : search.textOf(found);
  if (text === undefined) throw libraryFault(`invalid replacement value (a ${typeNameOf(value)})`);
  return text;
}

export function gsub(call: Invocation): Value[] {
  const search = new Search(call, true);
  const most = Math.min(call.whole(4, search.text.length + 1), search.isAnchored ? 1 : Infinity);
  const source = call.at(3);
  const template = coerceToString(source, call.meter);
  if (template === undefined && !isFunction(source) && !(source instanceof Table)) {
    throw call.mistyped(3, "string/function/table");
  }
  const output = new StringBuilder(call.meter);
  let [count, copied] = [0, 0];
  for (let offset = 0; count < most; count++) {
    const found = search.firstFrom(offset);
    if (found === undefined) break;
    output.add(search.text.slice(copied, found.start));
    if (template === undefined) output.add(lookUpReplacement(call, search, found));
    else addTemplate(call, output, template, search, found);
    copied = found.end;
    offset = offsetAfter(found);
  }
  output.add(search.text.slice(copied));
  return [output.finish(), count];
}
