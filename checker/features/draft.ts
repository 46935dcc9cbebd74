/** Edits to many files that build on each other, tried out as unsaved text. */
import { grouped } from "../types/grouped";
import type { Workspace } from "../workspace/workspace";
import { composeEdits } from "./compose-edits";
import { applyEdits, sortEdits } from "./edits";
import type { FileEdits } from "./results";

export class Draft {
  private readonly files = new Map<string, FileEdits>();
  private readonly overlays = new Map<string, string | undefined>();

  private constructor(private readonly workspace: Workspace) {}

  /** All that `write` applies, as edits to the texts that the files have now. The workspace ends up as it was. */
  static of(workspace: Workspace, write: (draft: Draft) => void): FileEdits[] {
    const draft = new Draft(workspace);
    try {
      write(draft);
      return [...draft.files.values()];
    } finally {
      for (const [path, overlay] of draft.overlays) workspace.setOverlay(path, overlay);
    }
  }

  /** The edits are for the draft's present texts. A file may be listed more than once. */
  apply(changes: readonly FileEdits[]): void {
    const { workspace, files, overlays } = this;
    for (const [path, parts] of grouped(changes, (change) => change.path)) {
      const next = sortEdits(parts.flatMap(({ edits }) => edits));
      const present = parts[0]?.text;
      if (present === undefined || next.length === 0) continue;
      if (!overlays.has(path)) overlays.set(path, workspace.overlayOf(path));
      const { text, edits } = files.get(path) ?? { text: present, edits: [] };
      files.set(path, { path, text, edits: composeEdits(edits, next) });
      workspace.setOverlay(path, applyEdits(present, next));
    }
  }
}
