/** The project's types that `engineTypes` gives to the engine's ids. */
import type { IdRole } from "../inference/roblox/roles";
import { boundType } from "../library/engine-binding";
import type { EngineTypes } from "../library/roblox/ids";
import { parse } from "../syntax/parse";
import { errorType } from "../types/create";
import type { Type } from "../types/model";
import { Comparison } from "../types/sameness";
import type { WrittenBinding } from "./configuration/settings";
import { isDefinitionFile, isScript, SETTINGS_FILE } from "./file-names";
import type { Layout } from "./layout";
import { memoize } from "./memo";
import { childOf, folderOf, resolvePath } from "./paths";
import { errorAt } from "./problems";

const NO_ENGINE_TYPES: EngineTypes = new Map();

/** Those in force for a file. */
export function engineTypesFor(layout: Layout, path: string): EngineTypes {
  const { folder, settings } = layout.projectIn(folderOf(path));
  return folder === undefined || settings.engineTypes.length === 0 ? NO_ENGINE_TYPES : layout.engineTypesOf(folder);
}

/** Those of the project in `folder`. A broken binding is reported, and its role then causes no further errors. */
export function loadEngineTypes(layout: Layout, folder: string): EngineTypes {
  const read = memoize((path) => {
    layout.log.sources.add(path);
    const content = layout.view.read(path);
    return content.kind === "text" ? parse(content.text, { isDefinition: isDefinitionFile(path) }) : content;
  });
  const find = ({ file, name }: WrittenBinding): Type | string => {
    const path = resolvePath(folder, file);
    if (!layout.view.isFile(path)) return `There is no file '${file}'.`;
    if (!isScript(path)) return `'${file}' is not a Luau file.`;
    const source = read(path);
    if ("body" in source) return boundType(path, source, name, file);
    return `'${file}' cannot be read${source.kind === "unreadable" ? `: ${source.reason}` : "."}`;
  };
  const types = new Map<IdRole, Type>();
  for (const binding of layout.projectIn(folder).settings.engineTypes) {
    const found = find(binding);
    if (typeof found === "string")
      layout.log.report(childOf(folder, SETTINGS_FILE), errorAt(binding, "invalid-configuration", found));
    types.set(binding.role, typeof found === "string" ? errorType : found);
  }
  return types;
}

/** Tells apart the bindings of different projects. */
export function describeEngineTypes(types: EngineTypes): string[] {
  return [...types].map(([role, type]) => `${role} ${type.kind === "nominal" ? type.declaration.key : ""}`);
}

/** A declaration that has moved counts as changed, since messages point at it. */
export function sameEngineTypes(before: EngineTypes, after: EngineTypes): boolean {
  const starts = (types: EngineTypes): string =>
    [...types.values()].map((type) => (type.kind === "nominal" ? type.declaration.location.start : "")).join();
  if (before === after) return true;
  const comparison = new Comparison();
  return (
    starts(before) === starts(after) && comparison.addAll([...before.values()], [...after.values()]) && comparison.run()
  );
}
