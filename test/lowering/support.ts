import assert from "node:assert/strict";
import { Config, formatCode, LuaVersion, OutputVerification } from "@johnnymorganz/stylua";
import * as speller from "../../checker/features/casts/spell";
import { lowerFile } from "../../checker/lowering/lower";
import { Workspace } from "../../checker/workspace/workspace";
import { diskOf, type Project } from "../workspace/project";

export function loweredIn(workspace: Workspace, path: string) {
  const lowered = lowerFile(workspace, path, speller)!;
  assert.equal(lowered.kind === "failed" && lowered.problem.message, false, workspace.textOf(path));
  assert.ok(lowered.kind === "text");
  return lowered.text;
}

export function lower(text: string, others: Project = {}) {
  return loweredIn(new Workspace(diskOf({ ...others, "main.luau": text }), ["/p"]), "/p/main.luau");
}

/** Throws unless StyLua, whose parser shares nothing with ours, reads the text as Luau. */
export function parseElsewhere(text: string) {
  const config = Config.new();
  config.syntax = LuaVersion.Luau;
  formatCode(text, config, undefined, OutputVerification.None);
}

export const lineEndsOf = (text: string) => text.match(/\r\n?|\n/g) ?? [];
