import type { Diagnostic } from "../../inference/diagnostics/diagnostic";
import type { TypeReference } from "../../syntax/ast";
import { pathTo } from "../../syntax/walk";
import type { Analysis } from "../../workspace/analysis";

/** The reference that an `unknown-type` diagnostic is about. */
export function unknownReference({ source }: Analysis, { code, end }: Diagnostic): TypeReference | undefined {
  if (code !== "unknown-type") return undefined;
  const reference = pathTo(source.body, end).findLast((node) => node.kind === "TypeReference");
  return reference?.name.end === end ? reference : undefined;
}
