/** What describes one overload of a function, rather than all of them. */
import { describeOverload } from "../../library/roblox/editor-facts";
import type { Expression } from "../../syntax/ast";
import { pathTo } from "../../syntax/walk";
import type { Location } from "../../types/model";
import type { Analysis } from "../../workspace/analysis";
import type { Workspace } from "../../workspace/workspace";
import { describe, type Origin } from "../documentation/describe";
import { type Documentation, readDocumentation } from "../documentation/tags";
import { likelyType, receiverOf } from "../guesses/receivers";
import { bestSignature, callablesIn, signaturesOfCallee } from "./callees";
import { robloxMemberOf } from "./listeners";

/** A comment stands above the line, and the `& (` of an intersection before the function. */
function originAt(workspace: Workspace, { path, start }: Location): Origin {
  const before = workspace.textOf(path)?.slice(0, start) ?? "";
  const line = before.slice(before.lastIndexOf("\n") + 1);
  return { path, start: /^[\s&(]*$/.test(line) ? start - line.trimStart().length : start };
}

function ownDescriptions(
  workspace: Workspace,
  analysis: Analysis,
  callee: Expression,
): Promise<Documentation | undefined>[] {
  const member = robloxMemberOf(analysis, callee);
  const functions = callablesIn(receiverOf(likelyType(analysis, callee)));
  const counts = signaturesOfCallee(analysis, callee).map(({ parameters }) => parameters.head.length);
  return counts.map(async (_, index) => {
    const location = functions[index]?.location;
    if (member === undefined) return location && describe(workspace, analysis, [originAt(workspace, location)]);
    const text = describeOverload(...member, counts, index);
    return text === undefined ? undefined : readDocumentation(text);
  });
}

/** One for each of the callee's signatures. `origins` are those of the callee as a whole. */
export async function describeOverloads(
  workspace: Workspace,
  analysis: Analysis,
  callee: Expression,
  origins: readonly Origin[],
): Promise<(Documentation | undefined)[]> {
  const signatures = signaturesOfCallee(analysis, callee);
  const [shared, ...own] = await Promise.all([
    describe(workspace, analysis, origins),
    ...(signatures.length > 1 ? ownDescriptions(workspace, analysis, callee) : []),
  ]);
  // A lone comment above the first overload speaks for all of them.
  const isBorrowed = own.slice(1).some(Boolean) && own.some((each) => each?.markdown === shared?.markdown);
  return signatures.map((_, index) => own[index] ?? (isBorrowed ? undefined : shared));
}

/** For the name that ends at `end`: the description of the overload that is called there, else its usual one. */
export async function describeCalled(
  workspace: Workspace,
  analysis: Analysis,
  end: number,
  origins: readonly Origin[],
): Promise<Documentation | undefined> {
  const call = pathTo(analysis.source.body, end).findLast((node) => node.kind === "Call" && node.callee.end === end);
  const signatures = call?.kind === "Call" ? signaturesOfCallee(analysis, call.callee) : [];
  if (call?.kind !== "Call" || signatures.length < 2) return describe(workspace, analysis, origins);
  const index = bestSignature(analysis, call, signatures, call.args.length);
  return (await describeOverloads(workspace, analysis, call.callee, origins))[index];
}
