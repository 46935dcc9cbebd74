/** What the editor marks in a file besides its diagnostics. */
import type { NominalCast } from "../inference/contract";
import type { CastKind } from "../types/crossings";
import { widen } from "../types/literals";
import { printType } from "../types/print";
import type { Analysis } from "../workspace/analysis";
import { nominalCastsOf } from "./casts/reinterpretations";
import { reductionDecorations } from "./reductions";
import type { Decoration } from "./results";

const CAST_DESCRIPTIONS: Readonly<Record<CastKind, (from: string, to: string) => string>> = {
  wrap: (from, to) => `Wraps '${from}' as '${to}'.`,
  unwrap: (from, to) => `Unwraps '${from}' to '${to}'.`,
  reinterpret: (from, to) => `Reinterprets '${from}' as '${to}', an unrelated nominal type.`,
};

function markCast({ node, kind, from, to }: NominalCast): Decoration {
  const description = CAST_DESCRIPTIONS[kind](printType(widen(from)), printType(to));
  return { kind, start: node.operatorStart, end: node.end, description };
}

export function decorationsOf(analysis: Analysis): Decoration[] {
  const { facts } = analysis.module;
  if (facts === undefined) return [];
  const names = [...facts.nominalNames].map(([{ start, end }, { name, flavor }]): Decoration => ({
    kind: "nominal",
    start,
    end,
    description: `'${name}' is a ${flavor} type.`,
  }));
  // On the last character alone: the rest of a use has hovers of its own, which say more.
  const reductions = reductionDecorations(analysis).map((found): Decoration => ({
    ...found,
    start: found.end - 1,
    kind: "reduction",
  }));
  return [...names, ...nominalCastsOf(analysis).map(markCast), ...reductions].sort(
    (left, right) => left.start - right.start,
  );
}
