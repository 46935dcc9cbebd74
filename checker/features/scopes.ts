/** The type names that are in force at a place. They are known only in an analysis with facts. */
import type { TypeScope } from "../inference/annotations/scope";
import type { Node } from "../syntax/ast";
import { pathTo } from "../syntax/walk";
import type { Analysis } from "../workspace/analysis";

/** The innermost scope on a path from the root. */
export function scopeAlong({ module }: Analysis, path: readonly Node[]): TypeScope | undefined {
  return path.flatMap((node) => module.facts?.scopes.get(node) ?? []).at(-1);
}

export function scopeAt(analysis: Analysis, offset: number): TypeScope | undefined {
  return scopeAlong(analysis, pathTo(analysis.source.body, offset));
}
