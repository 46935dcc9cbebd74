/** A cast to a nominal type of a value that has that type already. */
import type { ModuleFacts } from "../../inference/contract";
import type { Cast, SourceFile } from "../../syntax/ast";
import { isMultiValued, withoutGroups } from "../../syntax/queries";
import { ancestorsOf } from "../../syntax/walk";
import { signatureOf } from "../../types/create";
import { printType } from "../../types/print";
import { isSubtype } from "../../types/relation/subtype";
import { withoutNil } from "../../types/union";
import { insertion, mend, replacement } from "../edits";
import type { Fix } from "../results";
import { hint, type Lint } from "./catalogue";
import type { Survey } from "./survey";

/** A generic call or a literal takes its type from the cast, and may have another without it. */
function isGuidedByCast({ types }: ModuleFacts, { operand }: Cast): boolean {
  const node = withoutGroups(operand);
  if (node.kind !== "Call") return !["Name", "Member", "Index", "Cast"].includes(node.kind);
  const callee = types.get(node.callee);
  return callee?.kind !== "function" || signatureOf(callee).generics.length > 0;
}

function removal(source: SourceFile, node: Cast): Fix {
  const { operand, operatorStart, end } = node;
  const hasComment = source.text.slice(operand.end, operatorStart).trim() !== "";
  const span = { start: hasComment ? operatorStart : operand.end, end };
  // The cast kept a call to its first value, which parentheses now do.
  return isMultiValued(operand) && ancestorsOf(source.body, node).at(-1)?.kind !== "Group"
    ? mend("Remove the cast", insertion(operand.start, "("), replacement(span, ")"))
    : mend("Remove the cast", replacement(span, ""));
}

export function* needlessCasts(survey: Survey): Iterable<Lint> {
  const { source, module } = survey.analysis;
  const { facts } = module;
  if (facts === undefined) return;
  for (const node of survey.all("Cast")) {
    // Looking a type up is not free, and a cast to a built-in type names no declaration.
    const written = node.annotation.kind === "OptionalType" ? node.annotation.inner : node.annotation;
    if (facts.definitions.get(written)?.kind !== "alias") continue;
    const [from, to] = [facts.types.get(node.operand), facts.types.get(node.annotation)];
    if (!from || !to || withoutNil(from).kind !== "nominal" || withoutNil(to).kind !== "nominal") continue;
    if (!isSubtype(from, to) || !isSubtype(to, from) || isGuidedByCast(facts, node)) continue;
    const message = `This value has the type '${printType(to)}' already, so the cast does nothing.`;
    yield hint({ start: node.operatorStart, end: node.end }, "needless-cast", message, () => [removal(source, node)]);
  }
}
