import { createEnvironment, runBy } from "../library/environment";
import type { EngineTypes } from "../library/roblox/ids";
import type { SourceFile } from "../syntax/ast";
import type { ModuleContext } from "./context";
import { describeEngineTypes, sameEngineTypes } from "./engine-types";
import type { Sources } from "./sources";

export type LoadedEnvironment = ReturnType<typeof createEnvironment>;

/** One environment for each platform and list of definition files, rebuilt when one of those, or a bound id, is edited. */
export class Environments {
  private readonly loaded = new Map<
    string,
    { sources: readonly SourceFile[]; engineTypes: EngineTypes; result: LoadedEnvironment }
  >();

  constructor(private readonly sources: Sources) {}

  of({ platform, runner, definitions: paths, namedDefinitions, engineTypes }: ModuleContext): LoadedEnvironment {
    const definitions = paths.flatMap((path) => {
      const file = this.sources.parse(path, true);
      return file ? [{ path, source: file.source, isFound: !namedDefinitions.includes(path) }] : [];
    });
    const key = [
      platform,
      ...definitions.map(({ path, isFound }) => `${isFound} ${path}`),
      ...describeEngineTypes(engineTypes),
    ].join("\0");
    const known = this.loaded.get(key);
    const hasSameSources = known?.sources.every((source, index) => source === definitions[index]?.source);
    if (known && hasSameSources && sameEngineTypes(known.engineTypes, engineTypes)) return runBy(runner, known.result);
    const result = createEnvironment(platform, definitions, engineTypes);
    this.loaded.set(key, { sources: definitions.map(({ source }) => source), engineTypes, result });
    return runBy(runner, result);
  }
}
