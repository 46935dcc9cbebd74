/** A result of `type` or `typeof` that is compared with a name which it never gives. */
import type { StringLiteral } from "../../syntax/ast";
import { fromByteString } from "../../syntax/bytes";
import { calledGlobal } from "../../syntax/nodes";
import { mend, replacement } from "../edits";
import { similarNames } from "../quick-fixes/similar";
import type { Fix } from "../results";
import { hint, type Lint } from "./catalogue";
import type { Survey } from "./survey";

/** What `type` can give. */
export const PRIMITIVES = "nil boolean number integer string table function thread userdata buffer vector".split(" ");

function corrections(literal: StringLiteral, names: Iterable<string>): Fix[] {
  return similarNames(literal.value, names).map((name) =>
    mend(`Change to "${name}"`, replacement(literal, `"${name}"`)),
  );
}

export function* unknownTypeNames(survey: Survey): Iterable<Lint> {
  const { environment } = survey.analysis;
  for (const { operator, left, right } of survey.all("Binary")) {
    if (operator !== "==" && operator !== "~=") continue;
    const [call, literal] = right.kind === "String" ? [left, right] : [right, left];
    const asker = calledGlobal(call);
    if (call.kind !== "Call" || literal.kind !== "String" || (asker !== "type" && asker !== "typeof")) continue;
    if (PRIMITIVES.includes(literal.value)) continue;
    const message = `'${asker}' never gives "${fromByteString(literal.value)}".`;
    if (environment.type(literal.value) === undefined) {
      yield hint(literal, "unknown-type-name", message, () =>
        corrections(literal, asker === "type" ? PRIMITIVES : [...PRIMITIVES, ...environment.typeNames()]),
      );
    } else if (asker === "type") {
      yield hint(literal, "unknown-type-name", `${message} Only 'typeof' knows the host's types.`, () => [
        mend("Change to 'typeof'", replacement(call.callee, "typeof")),
      ]);
    }
  }
}
