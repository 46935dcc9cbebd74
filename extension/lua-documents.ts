/** Gives a `.lua` file that the checker takes for Luau the language Luau, and with it the right grammar. */
import { languages, workspace } from "vscode";
import { openDocument } from "./documents";

export class LuaDocuments {
  /** A user who changes one back is not overruled. */
  private readonly taken = new WeakSet<object>();

  take(uri: string): void {
    const document = openDocument(uri);
    if (document?.languageId !== "lua" || this.taken.has(document)) return;
    const associations = workspace.getConfiguration("files", document).get<object>("associations") ?? {};
    if (Object.values(associations).includes("lua")) return;
    this.taken.add(document);
    void languages.setTextDocumentLanguage(document, "luau");
  }
}
