/**
 * The output folder, and the rule that a build changes only what a build wrote. The manifest names a file's new content
 * before that is written, so wherever a build is killed, the next one knows every file there for its own.
 */
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { disk } from "../../server/disk";
import { writeManifest } from "../../workspace/configuration/manifest";
import { MANIFEST_FILE } from "../../workspace/file-names";
import { memoize } from "../../workspace/memo";
import { childOf, relativePath, resolvePath } from "../../workspace/paths";
import { reasonOf } from "../../workspace/problems";
import type { Folders } from "./folders";
import type { Listing } from "./listing";
import { loadManifest } from "./manifest-file";
import { removeLeftovers, writeAtomically } from "./staging";

export const PERMISSIONS = 0o777;

export interface Product {
  readonly bytes: Uint8Array;
  readonly mode: number;
}

function hashOf(bytes: Uint8Array): string {
  return createHash("sha256").update(bytes).digest("hex");
}

function parentName(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf("/")));
}

/** One build's work on the folder. Names are relative to it. */
export class OutputFolder {
  written = 0;
  removed = 0;
  /** What could not be done, by name. */
  readonly failures = new Map<string, string>();
  private readonly out: string;
  private readonly source: string;
  private readonly files: Map<string, readonly string[]>;
  private readonly folders: Set<string>;
  private readonly pending = new Map<string, Product & { readonly hash: string }>();
  private saved: string | undefined;
  /** Whether a name is a folder, with no link on the way to it. Its answers are dropped when folders are created. */
  private isRealFolder = this.realFolders();

  /** Throws if the folder cannot be used at all. */
  constructor({ realOut, realSource }: Folders) {
    const manifest = loadManifest(realOut);
    const earlier = manifest && resolvePath(realOut, manifest.source);
    if (earlier !== undefined && disk.kindOf(earlier) === "folder" && disk.realPath(earlier) !== realSource) {
      throw new Error(`it holds the build of '${earlier}', and each source needs a folder of its own.`);
    }
    this.out = realOut;
    this.source = relativePath(realOut, realSource);
    this.files = new Map(manifest?.files);
    this.folders = new Set(manifest?.folders);
    this.saved = manifest && writeManifest(manifest);
    fs.mkdirSync(realOut, { recursive: true });
    removeLeftovers(realOut);
    this.save();
  }

  /** Removes the outputs whose source is gone. One that has been edited since is left, and no longer ours. */
  removeStale(listing: Listing): void {
    const present = new Set(listing.files);
    const presentFolders = new Set(listing.folders);
    const isUnknown = (name: string): boolean =>
      listing.failures.has(name) || (name !== "" && isUnknown(parentName(name)));
    for (const [name, hashes] of this.files) {
      if (present.has(name) || isUnknown(name)) continue;
      this.attempt(name, () => {
        if (this.statOf(name)?.isFile() && hashes.includes(hashOf(fs.readFileSync(this.pathOf(name))))) {
          fs.unlinkSync(this.pathOf(name));
          this.removed++;
        }
        this.files.delete(name);
      });
    }
    for (const name of [...this.folders].sort().reverse()) {
      if (presentFolders.has(name) || isUnknown(name)) continue;
      this.attempt(name, () => {
        const isFolder = this.statOf(name)?.isDirectory() === true;
        if (isFolder && fs.readdirSync(this.pathOf(name)).length > 0) return;
        if (isFolder) fs.rmdirSync(this.pathOf(name));
        this.folders.delete(name);
      });
    }
  }

  /** Empty folders count, since Rojo makes an instance of each. */
  createFolders(names: readonly string[]): void {
    const missing = names.filter((name) => !this.statOf(name));
    for (const name of missing) this.folders.add(name);
    this.save();
    const blocked = new Set<string>();
    for (const name of names) {
      if (!blocked.has(parentName(name))) {
        this.attempt(name, () => {
          const stats = fs.lstatSync(this.pathOf(name), { throwIfNoEntry: false });
          if (!stats) fs.mkdirSync(this.pathOf(name));
          else if (!stats.isDirectory()) throw new Error("a file or link is in the place of this folder");
        });
      }
      if (blocked.has(parentName(name)) || this.failures.has(name)) blocked.add(name);
    }
    this.isRealFolder = this.realFolders();
  }

  /** Notes what a file must hold. Nothing is written before `finish`. */
  offer(name: string, product: Product): void {
    // A folder that could not be made has been reported.
    if (!this.isRealFolder(parentName(name))) return;
    this.attempt(name, () => {
      const [stats, hash] = [this.statOf(name), hashOf(product.bytes)];
      const present = stats?.isFile() ? hashOf(fs.readFileSync(this.pathOf(name))) : undefined;
      const isOurs = present !== undefined && this.files.get(name)?.includes(present) === true;
      if (stats && present === hash) {
        if (this.files.has(name)) this.files.set(name, [hash]);
        if (isOurs && (stats.mode & PERMISSIONS) !== product.mode) fs.chmodSync(this.pathOf(name), product.mode);
        return;
      }
      if (stats && !isOurs) {
        const what = this.files.has(name) ? "it has been edited since it was built" : "it was not written by a build";
        throw new Error(`${what}. Move or delete it`);
      }
      this.files.set(name, present === undefined ? [hash] : [present, hash]);
      this.pending.set(name, { ...product, hash });
    });
  }

  finish(): void {
    this.save();
    for (const [name, { bytes, mode, hash }] of this.pending) {
      this.attempt(name, () => {
        writeAtomically(this.out, name, bytes, mode);
        this.files.set(name, [hash]);
        this.written++;
      });
    }
    this.save();
  }

  private pathOf(name: string): string {
    return childOf(this.out, name);
  }

  private realFolders(): (name: string) => boolean {
    return memoize((name) => name === "" || this.statOf(name)?.isDirectory() === true);
  }

  /** What lies behind a symbolic link is not in the folder. */
  private statOf(name: string): fs.Stats | undefined {
    return this.isRealFolder(parentName(name)) ? fs.lstatSync(this.pathOf(name), { throwIfNoEntry: false }) : undefined;
  }

  private attempt(name: string, work: () => void): void {
    try {
      work();
    } catch (error) {
      this.failures.set(name, reasonOf(error));
    }
  }

  private save(): void {
    const text = writeManifest({ source: this.source, files: this.files, folders: this.folders });
    if (text !== this.saved) writeAtomically(this.out, MANIFEST_FILE, text);
    this.saved = text;
  }
}
