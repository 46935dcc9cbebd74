import picomatch from "picomatch";
import type { Value, ValueReader } from "./values";

/** Whether a relative path, or a folder above it, matches. */
export type PathMatcher = (relativePath: string) => boolean;

export function readGlobs(list: Value | undefined, what: string, reader: ValueReader): PathMatcher {
  const globs = reader.items(list, what).flatMap((item) => {
    const glob = reader.string(item, `Each item of ${what}`)?.replace(/^\.?\/|\/$/g, "");
    if (glob && !glob.startsWith("!")) return [glob, `${glob}/**`];
    reader.complain(item, `A pattern in ${what} cannot be empty or start with '!'.`);
    return [];
  });
  if (globs.length === 0) return () => false;
  // An accent is one character or two, depending on the system that saved the name.
  const composed = globs.map((glob) => glob.normalize());
  const matches = picomatch(composed, { dot: true, windows: false });
  return (path) => matches(path.normalize());
}
