/** Binds a nominal type that is named as one of the engine's ids to that id. */
import { applyEdits as applyJsonEdits, modify, parse, type ParseError } from "jsonc-parser";
import { ID_ROLES, type IdRole } from "../../inference/roblox/roles";
import { SETTINGS_FILE } from "../../workspace/file-names";
import { childOf, relativePath } from "../../workspace/paths";
import type { Workspace } from "../../workspace/workspace";
import type { FileEdits } from "../results";
import { AdoptionError } from "./adopted-type";

/** The role that the type could be bound to, and is not. */
export function unboundRole(workspace: Workspace, path: string, name: string): IdRole | undefined {
  const role = ID_ROLES.find((each) => each === name);
  const analysis = role && workspace.analyze(path);
  if (!role || !analysis || analysis.context.platform !== "roblox" || analysis.context.engineTypes.has(role))
    return undefined;
  const alias = analysis.source.body.statements
    .filter((node) => node.kind === "TypeAlias")
    .find((node) => node.name.text === name);
  return alias?.value.kind === "TypeReference" && alias.value.name.text === "number" ? role : undefined;
}

export function bindingAdvice(workspace: Workspace, path: string, name: string): string | undefined {
  const role = unboundRole(workspace, path, name);
  return (
    role &&
    `The engine has a ${role} too. Bind it under 'engineTypes' in ${SETTINGS_FILE}, and its values need no casts.`
  );
}

/** The edit to the settings in `folder`. Its `text` is empty where that file is yet to be made. */
export function bindingEdit(workspace: Workspace, folder: string, path: string, role: IdRole): FileEdits {
  const settings = childOf(folder, SETTINGS_FILE);
  const text = workspace.textOf(settings) ?? "";
  const problems: ParseError[] = [];
  parse(text, problems, { allowTrailingComma: true, allowEmptyContent: true });
  if (problems.length > 0) throw new AdoptionError(`'${settings}' is not valid JSON`);
  const formattingOptions = { insertSpaces: !/^\t/m.test(text), tabSize: /^ +/m.exec(text)?.[0].length ?? 2 };
  const changes = modify(text, ["engineTypes", role], relativePath(folder, path), { formattingOptions });
  if (text === "")
    return { path: settings, text, edits: [{ start: 0, end: 0, text: `${applyJsonEdits(text, changes)}\n` }] };
  return {
    path: settings,
    text,
    edits: changes.map(({ offset, length, content }) => ({ start: offset, end: offset + length, text: content })),
  };
}
