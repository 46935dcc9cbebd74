import { parse, TomlError } from "smol-toml";
import type { ParsedData } from "./data";

/** Rojo makes a string of a date, and a number of any integer. */
function plain(value: unknown): unknown {
  if (value instanceof Date) return value.toISOString();
  if (typeof value === "bigint") return Number(value);
  if (Array.isArray(value)) return value.map(plain);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, plain(item)]));
}

export function parseToml(text: string): ParsedData {
  try {
    return { kind: "data", value: plain(parse(text, { integersAsBigInt: "asNeeded" })) };
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const reason = error.message.split("\n")[0]?.replace(/^Invalid TOML document: /, "");
    return { kind: "fault", line: error.line, message: `This is not valid TOML: ${reason}.` };
  }
}
