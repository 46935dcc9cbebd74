import { createEnvironment, runBy } from "../library/environment";
import type { SourceFile } from "../syntax/ast";
import type { ModuleContext } from "./context";
import type { Sources } from "./sources";

export type LoadedEnvironment = ReturnType<typeof createEnvironment>;

/** One environment for each platform and list of definition files, rebuilt when one of those is edited. */
export class Environments {
  private readonly loaded = new Map<string, { sources: readonly SourceFile[]; result: LoadedEnvironment }>();

  constructor(private readonly sources: Sources) {}

  of({ platform, runner, definitions: paths, namedDefinitions }: ModuleContext): LoadedEnvironment {
    const definitions = paths.flatMap((path) => {
      const file = this.sources.parse(path, true);
      return file ? [{ path, source: file.source, isFound: !namedDefinitions.includes(path) }] : [];
    });
    const key = [platform, ...definitions.map(({ path, isFound }) => `${isFound} ${path}`)].join("\0");
    const known = this.loaded.get(key);
    if (known?.sources.every((source, index) => source === definitions[index]?.source))
      return runBy(runner, known.result);
    const result = createEnvironment(platform, definitions);
    this.loaded.set(key, { sources: definitions.map(({ source }) => source), result });
    return runBy(runner, result);
  }
}
