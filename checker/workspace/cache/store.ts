/** What one run leaves for the next. Everything in it is plain data, and is used only if its key is the one wanted. */
import type { Cause, Diagnostic } from "../../inference/diagnostics/diagnostic";
import type { Outline } from "../outline";

/** A file's diagnostics without the causes that hold its tree. */
export interface Findings {
  readonly diagnostics: readonly Diagnostic[];
  /** The kinds of cause that they had, apart from operands that no cast could mend. */
  readonly causes: readonly Cause["kind"][];
}

export interface StoredOutline {
  /** The digest of the file's text. */
  readonly key: string;
  readonly outline: Outline;
}

export interface StoredCheck {
  /** The digest of all that the check read. */
  readonly key: string;
  /** As `writeExports` gives them. */
  readonly exports: string;
  /** The digests of the exports that these point into. */
  readonly links: readonly string[];
  readonly digest: string;
  /** Undefined for a module that has only been required. */
  readonly findings: Findings | undefined;
}

/** By the file's path, so it holds one version of each file. */
export interface Table<Entry> {
  get(path: string): Entry | undefined;
  set(path: string, entry: Entry): void;
}

export interface CacheStore {
  readonly outlines: Table<StoredOutline>;
  readonly checks: Table<StoredCheck>;
  /** A short text that no other data gives. */
  digest(data: string | Uint8Array): string;
}
