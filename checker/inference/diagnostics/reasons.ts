/** Puts into words why one type does not fit another. */
import { canCast } from "../../types/cast";
import { representationOf } from "../../types/create";
import { printKey } from "../../types/print";
import type { Mismatch, Step } from "../../types/relation/mismatch";
import { count, field, type Namer } from "./phrases";

export function describeReason(mismatch: Mismatch, name: Namer, isWhole: boolean): string {
  const { actual, expected, reason, path } = mismatch;
  const place = path.length === 0 ? "" : `In ${describePath(path)}, `;
  const sentence = (text: string): string =>
    place === "" ? text.replace(/^./, (first) => first.toUpperCase()) : place + text;
  switch (reason.kind) {
    case "missing":
      return sentence(`field ${field(reason.name)} is missing.`);
    case "read-only":
    case "write-only":
      return sentence(`field ${field(reason.name)} is ${reason.kind}.`);
    case "no-indexer":
      return sentence("the table has named fields, not the indexer that is required.");
    case "no-guard":
      return sentence("the function is not a guard for that type.");
    case "too-complex":
      return "The types are too complex to compare.";
    case "invariant":
      return sentence(`${name(actual)} must be exactly ${name(expected)}, since it can be written to.`);
    case "count":
      return sentence(`the function has ${count(reason.actual, reason.of)} where ${reason.expected} would fit.`);
    case "different":
      return [isWhole ? "" : sentence(`${name(actual)} is not ${name(expected)}.`), describeWall(mismatch, name)]
        .join(" ")
        .trim();
  }
}

function describePath(path: readonly Step[]): string {
  const phrases: string[] = [];
  let fields: string[] = [];
  const flush = (): void => {
    if (fields.length > 0) phrases.unshift(`field '${fields.map(printKey).join(".")}'`);
    fields = [];
  };
  for (const step of path) {
    if (step.kind === "property") {
      fields.push(step.name);
      continue;
    }
    flush();
    if ("index" in step) phrases.unshift(`${step.kind} ${step.index + 1}`);
    else phrases.unshift(step.kind === "metatable" ? "the metatable" : `the ${step.kind}s`);
  }
  flush();
  return phrases.slice(0, 3).join(" of ");
}

function describeWall({ actual, expected }: Mismatch, name: Namer): string {
  const [from, to] = [actual, expected].map((type) => (type.kind === "nominal" ? type : undefined));
  if (from && to) {
    if (from.declaration.key === to.declaration.key) {
      return canCast(from, to)
        ? "A field that can be written holds the type argument, so only a cast widens it."
        : "Their type arguments differ.";
    }
    const { flavor } = from.declaration;
    const areAlike = flavor === to.declaration.flavor && representationOf(from) === representationOf(to);
    return areAlike
      ? `Both are ${flavor} types over ${name(representationOf(from))}.`
      : "They are different nominal types.";
  }
  if (to) return `${name(to)} is a ${to.declaration.flavor} type, so only a cast makes one.`;
  return from?.declaration.flavor === "distinct" && expected.kind !== "never"
    ? `${name(from)} is a distinct type, so only a cast unwraps it.`
    : "";
}
