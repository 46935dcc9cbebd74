/** Finishes a module's check and turns what it found into its diagnostics. */
import type { IgnoreDirective, SourceFile } from "../../syntax/ast";
import { LineMap } from "../../syntax/lines";
import { grouped } from "../../types/grouped";
import type { Checker } from "../checker";
import type { Finding, Frame, PendingBody } from "../frame";
import type { Diagnostic } from "./diagnostic";
import * as messages from "./messages";
import { unusedMarkWarnings } from "./unused-marks";

/** `skipped` are function bodies that are known to have nothing to report. */
export function finishDiagnostics(cx: Checker, skipped?: ReadonlySet<PendingBody>): Diagnostic[] {
  const { source, mode } = cx.input;
  const syntax = source.problems.map((problem): Diagnostic => ({
    ...problem,
    severity: "error",
    related: [],
    cause: undefined,
  }));
  if (mode === "nocheck" && cx.facts === undefined) return syntax;
  checkRemainder(cx, skipped);
  if (mode === "nocheck") return syntax;

  const findings = [...cx.declarationFindings];
  for (const frame of [cx.top, ...cx.detachedFrames]) gather(frame, findings);
  const unique = new Map<string, Diagnostic>();
  const found = findings.flatMap((finding) => finding() ?? []);
  cx.reported = found;
  for (const diagnostic of found) {
    const { start, end, code, message } = diagnostic;
    const key = `${start} ${end} ${code} ${code === "type-function-print" ? message : ""}`;
    // What is found in broken code follows from the syntax error there.
    const isBroken = source.problems.some((problem) => problem.start <= end && start <= problem.end);
    if (!isBroken && !unique.has(key)) unique.set(key, diagnostic);
  }
  const reported = [...unique.values(), ...unusedMarkWarnings(source)];
  return [...syntax, ...applyIgnores(source, reported)].sort((a, b) => a.start - b.start || a.end - b.end);
}

/** Each step may add to the others' lists. */
export function checkRemainder(cx: Checker, skipped?: ReadonlySet<PendingBody>): void {
  for (const child of cx.top.children) if (skipped?.has(child) !== true) child.check();
  for (let [work, detached] = [0, 0]; work < cx.postponed.length || detached < cx.detachedFrames.length;) {
    if (work < cx.postponed.length) cx.postponed[work++]?.();
    else for (const child of cx.detachedFrames[detached++]?.children ?? []) child.check();
  }
  cx.postponed.length = 0;
}

function gather(root: Frame, findings: Finding[]): void {
  const frames = [root];
  for (const frame of frames) {
    for (const finding of frame.findings) findings.push(finding);
    for (const child of frame.children) if (child.frame !== undefined) frames.push(child.frame);
  }
}

function applyIgnores({ ignores, text }: SourceFile, diagnostics: Diagnostic[]): Diagnostic[] {
  if (ignores.length === 0) return diagnostics;
  const lines = new LineMap(text);
  const byLine = grouped(ignores, ({ target }) => target.start);
  const used = new Set<IgnoreDirective>();
  const kept = diagnostics.filter(({ start, code }) => {
    const silencing = (byLine.get(start - lines.positionAt(start).character) ?? []).filter(
      ({ codes }) => codes.length === 0 || codes.includes(code),
    );
    for (const ignore of silencing) used.add(ignore);
    return silencing.length === 0;
  });
  for (const { start, end, codes } of ignores.filter((ignore) => !used.has(ignore))) {
    kept.push({
      start,
      end,
      code: "unused-ignore",
      severity: "warning",
      message: messages.unusedIgnore(codes),
      related: [],
      cause: undefined,
    });
  }
  return kept;
}
