/** Assignments with more or fewer values than names. */
import { isMultiValued } from "../../syntax/queries";
import { counted } from "../counted";
import { insertion, mend } from "../edits";
import { hint, type Lint } from "./catalogue";
import type { Survey } from "./survey";

export function* unbalancedAssignments(survey: Survey): Iterable<Lint> {
  for (const statement of [...survey.all("LocalStatement"), ...survey.all("Assignment")]) {
    const { values } = statement;
    const names = (statement.kind === "Assignment" ? statement.targets : statement.locals).length;
    const last = values.at(-1);
    if (last === undefined || last.kind === "ErrorExpression" || names === values.length) continue;
    const counts = `This assigns ${counted(values.length, "value")} to ${counted(names, "name")}`;
    if (names < values.length) yield hint(statement, "unbalanced-assignment", `${counts}, and drops the rest.`);
    else if (!isMultiValued(last) && last.kind !== "Nil") {
      yield hint(statement, "unbalanced-assignment", `${counts}, so the rest are nil.`, () => [
        mend("Add the missing nil", insertion(last.end, ", nil".repeat(names - values.length))),
      ]);
    }
  }
}
