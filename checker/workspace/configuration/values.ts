/** Configuration as plain values that remember where they were written, whether in JSON or in Luau. */
import type { Diagnostic } from "../../inference/diagnostics/diagnostic";
import type { Span } from "../../syntax/ast";
import { errorAt } from "../problems";

/** What `decode` makes of a byte that is not UTF-8. A path that has one would match nothing. */
const STRAY_BYTE = /\p{Cs}/u;

export interface Field {
  readonly name: string;
  readonly nameSpan: Span;
  readonly value: Value;
}

export type Value = Span &
  (
    | { readonly kind: "scalar"; readonly value: string | number | boolean | null }
    | { readonly kind: "list"; readonly items: readonly Value[] }
    | { readonly kind: "table"; readonly fields: readonly Field[] }
    /** A value of Luau's that no setting takes, such as a function; or one that a failed run left unknown. */
    | { readonly kind: "opaque"; readonly failure?: string }
  );

/** Reads what it can of one file, and keeps the first fault. An absent value is never a fault. */
export class ValueReader {
  problem: Diagnostic | undefined;

  complain(span: Span, message: string): void {
    this.problem ??= errorAt(span, "invalid-configuration", message);
  }

  fields(value: Value | undefined, what: string): readonly Field[] {
    if (value?.kind === "table") return value.fields;
    this.expected(value, what, "a table of names and values");
    return [];
  }

  /** The fields by name. With `allowed`, any other name is a fault. */
  record(value: Value | undefined, what: string, allowed?: readonly string[]): ReadonlyMap<string, Value> {
    const fields = this.fields(value, what);
    const stray = allowed && fields.find((field) => !allowed.includes(field.name));
    if (stray) this.complain(stray.nameSpan, `'${stray.name}' is not a setting. The settings are ${quoted(allowed)}.`);
    return new Map(fields.map((field) => [field.name, field.value]));
  }

  items(value: Value | undefined, what: string): readonly Value[] {
    if (value?.kind === "list") return value.items;
    // Luau's `{}` is both.
    if (value?.kind !== "table" || value.fields.length > 0) this.expected(value, what, "a list");
    return [];
  }

  string(value: Value | undefined, what: string): string | undefined {
    if (value?.kind !== "scalar" || typeof value.value !== "string") this.expected(value, what, "a string");
    else if (!STRAY_BYTE.test(value.value)) return value.value;
    else this.complain(value, `${what} has a character in an unknown encoding. Save this file as UTF-8.`);
    return undefined;
  }

  strings(value: Value | undefined, what: string): string[] {
    return this.items(value, what).flatMap((item) => this.string(item, `Each item of ${what}`) ?? []);
  }

  boolean(value: Value | undefined, what: string): boolean | undefined {
    if (value?.kind === "scalar" && typeof value.value === "boolean") return value.value;
    this.expected(value, what, "true or false");
    return undefined;
  }

  choice<T extends string>(value: Value | undefined, what: string, choices: readonly T[]): T | undefined {
    const chosen = choices.find((choice) => value?.kind === "scalar" && value.value === choice);
    if (chosen === undefined) this.expected(value, what, `one of ${quoted(choices)}`);
    return chosen;
  }

  private expected(value: Value | undefined, what: string, wanted: string): void {
    if (value?.kind === "opaque" && value.failure) this.complain(value, `${what} cannot be computed: ${value.failure}`);
    else if (value) this.complain(value, `${what} must be ${wanted}.`);
  }
}

function quoted(names: readonly string[]): string {
  return names.map((name) => `'${name}'`).join(", ");
}
