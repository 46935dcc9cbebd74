import { codeActions } from "./code-actions";
import { documentSync } from "./document-sync";
import type { Handler } from "./handler";
import { watchedFiles } from "./watched-files";
import { workspaceFolders } from "./workspace-folders";

export const HANDLERS: readonly Handler[] = [codeActions, documentSync, watchedFiles, workspaceFolders];
