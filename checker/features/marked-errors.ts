/** Tells the diagnostics that marks cause where no rule can, by checking the same code again as Luau reads it. */
import type { Diagnostic } from "../inference/diagnostics/diagnostic";
import { tokenize } from "../syntax/lexer";
import { marksIn } from "../syntax/marks/words";
import { forEveryNode } from "../syntax/nodes";
import type { Analysis } from "../workspace/analysis";
import type { Workspace } from "../workspace/workspace";
import { applyEdits, replacement } from "./edits";
import { typeIn } from "./flows/places";
import { nominalsIn } from "./flows/sources";

const MEANS = /@means/i;
const ANY_MARK = /@(?:means|distinct|unique)/i;

/** Luau has another code for each of these, where it reports them at all. */
const NOMINAL_CODES: ReadonlySet<string> = new Set(["nominal-mismatch", "nominal-operator"]);
/** These may be about a nominal type, and do not record the types that they are about. */
const VAGUE_CODES: ReadonlySet<string> = new Set([...NOMINAL_CODES, "invalid-operator", "never-parameter"]);

/** Every offset stays as it was. */
function withoutMarks(text: string): string {
  const marks = tokenize(text).comments.flatMap((comment) => marksIn(text, comment));
  return applyEdits(
    text,
    marks.map((mark) => replacement(mark, "_".repeat(mark.end - mark.start))),
  );
}

function withAllRequired(workspace: Workspace, path: string): Set<string> {
  const paths = new Set([path]);
  for (const each of paths) for (const required of workspace.scriptsRequiredBy(each)) paths.add(required);
  return paths;
}

/** Luau forgets the `T` of a `Component<T>` that is only a `number`, so an error of any kind may rest on one. */
function holdsGenericNominal(analysis: Analysis): boolean {
  let isFound = false;
  forEveryNode(analysis.source.body, (node) => {
    isFound ||= nominalsIn(typeIn(analysis, node)).some(({ args }) => args.length > 0);
  });
  return isFound;
}

function isSameFault(ours: Diagnostic, plain: Diagnostic): boolean {
  return NOMINAL_CODES.has(ours.code)
    ? plain.start < ours.end && ours.start < plain.end
    : plain.start === ours.start && plain.code === ours.code;
}

/**
 * Those of `found` that the file would not have if it, and all that it requires, had no marks. That takes a second check
 * of all those files, so it is made only where a mark may have played a part that the diagnostics do not show.
 */
export function causedByMarks(workspace: Workspace, analysis: Analysis, found: readonly Diagnostic[]): Diagnostic[] {
  if (found.length === 0) return [];
  const { path } = analysis;
  const texts = [...withAllRequired(workspace, path)].map((each) => [each, workspace.textOf(each) ?? ""] as const);
  const mentions = (mark: RegExp): boolean => texts.some(([, text]) => mark.test(text));
  if (!mentions(ANY_MARK)) return [];
  if (!mentions(MEANS) && !found.some(({ code }) => VAGUE_CODES.has(code)) && !holdsGenericNominal(analysis)) return [];
  const twin = workspace.twin();
  for (const [each, text] of texts)
    twin.setOverlay(each, ANY_MARK.test(text) ? withoutMarks(text) : workspace.overlayOf(each));
  const plain = twin.analyze(path)?.diagnostics ?? [];
  return found.filter((diagnostic) => !plain.some((other) => isSameFault(diagnostic, other)));
}
