/** An untyped local that a `type` test shows to be a number would take a cast at every use. One at its value will do. */
import type { Local } from "../../syntax/ast";
import { forEveryNode } from "../../syntax/nodes";
import { grouped } from "../../types/grouped";
import { isUntyped } from "../../types/query";
import type { Analysis } from "../../workspace/analysis";
import type { Maker } from "../casts/makers";
import { typeIn } from "../flows/places";
import { onlyValueOf } from "../locals";
import type { AdoptedType } from "./adopted-type";

function isNeverAnythingElse(adopted: AdoptedType, file: Analysis, local: Local): boolean {
  let isSo = true;
  forEveryNode(file.bindings.locals[local.index]?.owner ?? file.source.body, (node) => {
    const type = node.kind === "Name" && node.local === local ? typeIn(file, node) : undefined;
    if (type !== undefined && !isUntyped(type) && !adopted.isRepresentation(type)) isSo = false;
  });
  return isSo;
}

export function mergeCasts(adopted: AdoptedType, casts: readonly Maker[]): Maker[] {
  const byLocal = grouped(casts, ({ expression, target }) =>
    expression.kind === "Name" && adopted.isIn(target) && !expression.local?.annotation ? expression.local : undefined,
  );
  return [...byLocal].flatMap(([local, uses]) => {
    const file = uses[1]?.file;
    const value = local && file && onlyValueOf(file, local);
    const type = file && value && value.kind !== "Call" && value.kind !== "Varargs" ? typeIn(file, value) : undefined;
    const isMerged = local && file && value && type && isUntyped(type) && isNeverAnythingElse(adopted, file, local);
    return isMerged ? [{ file, expression: value, target: adopted.type }] : uses;
  });
}
