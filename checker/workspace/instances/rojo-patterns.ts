/** A project's `globIgnorePaths` and `syncRules`. Their patterns start at the project's folder. */
import picomatch from "picomatch";
import type { PathMatcher } from "../configuration/globs";
import type { Value, ValueReader } from "../configuration/values";
import { ARGON_KINDS, FILE_KINDS, type FileKind } from "./file-rules";

export interface IgnoreRule {
  readonly matches: PathMatcher;
  /** It takes back what earlier rules ignore. */
  readonly isNegated: boolean;
}

export interface SyncRule {
  readonly matches: PathMatcher;
  /** In Argon, the names of the files that stand for their folder. */
  readonly matchesInit: PathMatcher | undefined;
  readonly kind: FileKind;
  /** What to take off the file's name, instead of its extension. */
  readonly suffix: string | undefined;
}

/** In Rojo `*` matches `/` too, and a folder is not among its own contents. */
const OPTIONS = { bash: true, strictSlashes: true, dot: true, nonegate: true, noextglob: true, windows: false };
const CLIMB = /^(?:\.\.\/)+/;

function matcherOf(glob: string | undefined): PathMatcher {
  if (!glob) return () => false;
  // An accent is one character or two, depending on the system that saved the name.
  const matches = picomatch(glob.normalize(), OPTIONS);
  // A wildcard of Rojo's matches `..`, and picomatch's does not.
  const isWild = glob.startsWith("*");
  return (path) => matches((isWild ? path.replace(CLIMB, "") : path).normalize());
}

export function readIgnoreRules(list: Value | undefined, what: string, reader: ValueReader): IgnoreRule[] {
  return reader.strings(list, what).map((glob) => ({
    matches: matcherOf(glob.replace(/^!|^\\(?=!)/, "")),
    isNegated: glob.startsWith("!"),
  }));
}

function readSyncRule(item: Value, reader: ValueReader): SyncRule | [] {
  const fields = reader.record(item, "Each item of 'syncRules'");
  const text = (name: string): string | undefined => reader.string(fields.get(name), `'${name}'`);
  const kind = FILE_KINDS.find((each) => each === text("use")) ?? ARGON_KINDS.get(text("type") ?? "");
  const exclude = fields.get("exclude");
  const excluded = (exclude?.kind === "list" ? reader.strings(exclude, "'exclude'") : [text("exclude")]).map(matcherOf);
  const [included, init] = [matcherOf(text("pattern")), text("child_pattern")];
  // A later Rojo may know a kind that we do not, so that is no fault.
  if (kind === undefined) return [];
  return {
    matches: (path) => included(path) && !excluded.some((matches) => matches(path)),
    matchesInit: init === undefined ? undefined : matcherOf(init),
    kind,
    suffix: text("suffix"),
  };
}

export function readSyncRules(list: Value | undefined, reader: ValueReader): SyncRule[] {
  return reader.items(list, "'syncRules'").flatMap((item) => readSyncRule(item, reader));
}
