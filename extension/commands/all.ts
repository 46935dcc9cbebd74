/** Every command. Those in the palette are also declared in package.json. */
import { commands, Disposable, type OutputChannel, Uri, window } from "vscode";
import {
  ADD_CALL_COMMAND,
  EXPAND_TYPE_COMMAND,
  type ExpandTypeParams,
} from "../../checker/server/handlers/insight/protocol";
import {
  ADOPT_COMMAND,
  type Adoptable,
  type AdoptParams,
  OFFER_ADOPTION_COMMAND,
} from "../../checker/server/handlers/refactors/protocol";
import type { Client } from "../client";
import type { Supervisor } from "../supervisor";
import { addCall } from "./add-call";
import { buildOnce } from "./build";
import { adoptType, offerAdoption } from "./adopt";
import { fixAll } from "./fix-all";
import { addAllCasts, convertForm } from "./refactors";
import { complain } from "./replies";
import { type ListedCast, showCasts } from "./show-casts";
import { Views } from "./views";
import { markDone, openSample } from "./walkthrough";

function register<Args extends unknown[]>(id: string, run: (...args: Args) => unknown): Disposable {
  return commands.registerCommand(id, async (...args: Args) => {
    try {
      await run(...args);
    } catch (error) {
      complain(error);
    }
  });
}

/** A menu passes the file that it is for. The palette passes nothing, nor does the walkthrough, which is no editor. */
function fileOf(given: unknown): Uri {
  const editor =
    window.activeTextEditor ?? window.visibleTextEditors.find(({ document }) => document.languageId === "luau");
  const file = given instanceof Uri ? given : editor?.document.uri;
  if (!file) throw new Error("Open a Luau file first.");
  return file;
}

export function registerCommands(supervisor: Supervisor, log: OutputChannel, cli: string): Disposable {
  const client = (): Promise<Client> => supervisor.client();
  const views = new Views(client);
  return Disposable.from(
    views,
    register("distinctLuau.fixAll", fixAll),
    register("distinctLuau.addAllCasts", async () => addAllCasts(await client())),
    register(ADOPT_COMMAND, async (params?: AdoptParams) => adoptType(await client(), params)),
    register(OFFER_ADOPTION_COMMAND, (type: Adoptable) => offerAdoption(client, type)),
    register("distinctLuau.fileToCommentForm", async (file) => convertForm(await client(), "comment", fileOf(file))),
    register("distinctLuau.fileToKeywordForm", async (file) => convertForm(await client(), "keyword", fileOf(file))),
    register("distinctLuau.workspaceToCommentForm", async () => convertForm(await client(), "comment")),
    register("distinctLuau.workspaceToKeywordForm", async () => convertForm(await client(), "keyword")),
    register("distinctLuau.showLowered", async (file) => {
      await views.showLowered(fileOf(file));
      markDone("lowered");
    }),
    register(ADD_CALL_COMMAND, addCall),
    register(EXPAND_TYPE_COMMAND, (params: ExpandTypeParams) => views.expandType(params)),
    register("distinctLuau.showCasts", (_uri: string, _at: unknown, casts: ListedCast[]) => showCasts(casts)),
    register("distinctLuau.openSample", openSample),
    register("distinctLuau.build", () => buildOnce(cli, log)),
    register("distinctLuau.restart", () => supervisor.start()),
    register("distinctLuau.showLog", () => log.show()),
  );
}
