import { applyEdits, sortEdits } from "../../../checker/features/edits";
import { analyzeExactly, type Search } from "../../../checker/features/navigation/project";
import type { Location } from "../../../checker/types/model";
import { Workspace } from "../../../checker/workspace/workspace";
import { memoryFiles } from "../../support/memory-files";

export type Files = string | Record<string, string>;

export const USE = 'local Lib = require("./lib")\n';

const MARKS = /[‸«»]|[⟦⟧]/g;

/**
 * A project under `/p`, in strict mode unless a file says otherwise. `‸` marks the cursor, `«…»` each place that is
 * expected, and `⟦…⟧` each that is expected to be in doubt.
 */
export function marked(files: Files) {
  const written = Object.entries(typeof files === "string" ? { "main.luau": files } : files);
  const texts = Object.fromEntries(written.map(([name, text]) => [`/p/${name}`, text.replace(MARKS, "")]));
  const workspace = new Workspace(memoryFiles({ "/p/.luaurc": '{"languageMode":"strict"}', ...texts }), ["/p"]);
  const [name, text] = written.find(([, text]) => text.includes("‸")) ?? written[0]!;
  const path = `/p/${name}`;
  return {
    project: { workspace, openPaths: [] },
    path,
    offset: text.split("‸")[0]!.replace(MARKS, "").length,
    analysis: () => analyzeExactly(workspace, path)!,
    expected: Object.fromEntries(written.map(([name, text]) => [`/p/${name}`, text.replace("‸", "")])),
    /** The files with these places marked. */
    show(places: readonly Location[], doubtful: readonly Location[] = []) {
      const around = (file: string, list: readonly Location[], [open, close]: string) =>
        list
          .filter((place) => place.path === file)
          .map((place) => ({ ...place, text: open + texts[file]!.slice(place.start, place.end) + close }));
      return Object.fromEntries(
        Object.entries(texts).map(([file, text]) => [
          file,
          applyEdits(text, sortEdits([...around(file, places, "«»"), ...around(file, doubtful, "⟦⟧")])),
        ]),
      );
    },
  };
}

export function runToEnd<Result>(search: Search<Result>): Result {
  for (;;) {
    const step = search.next();
    if (step.done === true) return step.value;
  }
}
