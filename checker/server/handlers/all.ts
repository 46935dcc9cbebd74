import { codeActions } from "./code-actions";
import { documentSync } from "./document-sync";
import { fileMoves } from "./file-moves";
import type { Handler } from "./handler";
import { INSIGHT_HANDLERS } from "./insight";
import { loweredForm } from "./lowered";
import { NAVIGATION_HANDLERS } from "./navigation";
import { REFACTOR_HANDLERS } from "./refactors";
import { settings } from "./settings";
import { watchedFiles } from "./watched-files";
import { workspaceFolders } from "./workspace-folders";

export const HANDLERS: readonly Handler[] = [
  codeActions,
  documentSync,
  fileMoves,
  loweredForm,
  settings,
  watchedFiles,
  workspaceFolders,
  ...INSIGHT_HANDLERS,
  ...NAVIGATION_HANDLERS,
  ...REFACTOR_HANDLERS,
];
