/** The `Color3` values that are written out in a file, for an editor's colour picker. */
import type { Call, Expression, Node, Span } from "../syntax/ast";
import { forEachChild } from "../syntax/walk";
import type { Analysis } from "../workspace/analysis";
import { quoteOf } from "./imports/header";

/** Each from 0 to 1. */
export interface Color {
  readonly red: number;
  readonly green: number;
  readonly blue: number;
}

type Triple = readonly [number, number, number];

const CONSTRUCTORS = ["fromRGB", "new", "fromHSV", "fromHex"] as const;
type Constructor = (typeof CONSTRUCTORS)[number];

/** Enough to tell all 256 levels of a channel apart, also by way of a hue. */
const DECIMALS = 4;

function numberIn(node: Expression | undefined): number | undefined {
  if (node?.kind === "Number") return node.value;
  if (node?.kind !== "Binary" || node.operator !== "/") return undefined;
  const { left, right } = node;
  return left.kind === "Number" && right.kind === "Number" && right.value !== 0 ? left.value / right.value : undefined;
}

function fromHsv([hue, saturation, value]: Triple): Triple {
  const channel = (shift: number): number => {
    const sector = (shift + hue * 6) % 6;
    return value * (1 - saturation * Math.max(0, Math.min(sector, 4 - sector, 1)));
  };
  return [channel(5), channel(3), channel(1)];
}

function toHsv({ red, green, blue }: Color): Triple {
  const value = Math.max(red, green, blue);
  const range = value - Math.min(red, green, blue);
  if (range === 0) return [0, 0, value];
  const sector =
    value === red ? (green - blue) / range : value === green ? 2 + (blue - red) / range : 4 + (red - green) / range;
  return [((sector + 6) % 6) / 6, range / value, value];
}

function fromHex(text: string): Triple | undefined {
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(text)?.[1];
  if (digits === undefined) return undefined;
  const whole = Number.parseInt(digits.length === 3 ? digits.replace(/./g, "$&$&") : digits, 16);
  return [(whole >> 16) / 255, ((whole >> 8) & 255) / 255, (whole & 255) / 255];
}

function channelsOf(name: Constructor, args: readonly Expression[]): Triple | undefined {
  const [first] = args;
  if (name === "fromHex") return first?.kind === "String" && args.length === 1 ? fromHex(first.value) : undefined;
  // With no arguments the colour is black.
  const [a, b, c] = args.length === 0 && name !== "fromHSV" ? [0, 0, 0] : args.map(numberIn);
  if (a === undefined || b === undefined || c === undefined || args.length > 3) return undefined;
  return name === "fromHSV" ? fromHsv([a, b, c]) : name === "fromRGB" ? [a / 255, b / 255, c / 255] : [a, b, c];
}

function colorOf({ source: { text } }: Analysis, { callee, args, hasParentheses, end }: Call): Color | undefined {
  if (callee.kind !== "Member" || callee.isMethod || (hasParentheses && text[end - 1] !== ")")) return undefined;
  const { object } = callee;
  const name = CONSTRUCTORS.find((each) => each === callee.name.text);
  const channels =
    name && object.kind === "Name" && object.name === "Color3" && !object.local && channelsOf(name, args);
  if (!channels) return undefined;
  const [red = 0, green = 0, blue = 0] = channels.map((channel) => Math.min(channel, 1));
  return { red, green, blue };
}

/** In source order. */
export function colorsIn(analysis: Analysis): (Span & { readonly color: Color })[] {
  const { source, context } = analysis;
  if (context.platform !== "roblox" || !source.text.includes("Color3")) return [];
  const found: (Span & { readonly color: Color })[] = [];
  const pending: Node[] = [source.body];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    const color = node.kind === "Call" ? colorOf(analysis, node) : undefined;
    if (color) found.push({ start: node.start, end: node.end, color });
    else forEachChild(node, (child) => void pending.push(child));
  }
  return found.sort((left, right) => left.start - right.start);
}

/** The ways to write a colour in place of the one at `start`, its present way first. */
export function spellingsOf({ source: { text } }: Analysis, { start, end }: Span, color: Color): string[] {
  const old = text.slice(start, end);
  const channels = [color.red, color.green, color.blue];
  const bytes = channels.map((channel) => Math.round(channel * 255));
  const fractions = (values: readonly number[]): string =>
    values.map((each) => Number(each.toFixed(DECIMALS))).join(", ");
  const mark = /["']/.exec(old)?.[0] ?? quoteOf(text);
  const hex = bytes.map((byte) => byte.toString(16).padStart(2, "0").toUpperCase()).join("");
  const written: Record<Constructor, string> = {
    fromRGB: bytes.join(", "),
    new: fractions(channels),
    fromHSV: fractions(toHsv(color)),
    fromHex: `${mark}#${hex}${mark}`,
  };
  const present = /\.\s*(\w+)/.exec(old)?.[1];
  return CONSTRUCTORS.toSorted((left, right) => Number(right === present) - Number(left === present)).map(
    (name) => `Color3.${name}(${written[name]})`,
  );
}
