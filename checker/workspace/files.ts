export type EntryKind = "file" | "folder";

export interface FolderEntry {
  readonly name: string;
  /** For a symbolic link, the kind of what it leads to. */
  readonly kind: EntryKind;
  readonly isLink: boolean;
}

/**
 * All that the checker knows of a disk. Paths are absolute and use `/`, and a Windows drive letter is in lower case.
 * Devices, pipes and broken links count as absent.
 */
export interface FileSystem {
  /** What `~` stands for in an alias. */
  readonly home?: string;
  kindOf(path: string): EntryKind | undefined;
  /** Undefined when there is no such folder. Throws when there is one that cannot be read. */
  list(folder: string): readonly FolderEntry[] | undefined;
  /** Undefined when there is no such file. Throws when there is one that cannot be read. */
  read(path: string): Uint8Array | undefined;
  /** The path with its symbolic links followed, or the path itself when that fails. */
  realPath(path: string): string;
}
