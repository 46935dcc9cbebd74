/** The folder that holds what one run leaves for the next. Nothing here throws: a cache that fails only costs time. */
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join, resolve } from "node:path";
import { threadId } from "node:worker_threads";

/** A digest of the sources, which the bundler puts in. Code that runs from its sources has none, and so no cache. */
declare const BUILD_DIGEST: string | undefined;

export const CACHE_VARIABLE = "DISTINCT_LUAU_CACHE";
export const NO_CACHE = "off";

export interface Bounds {
  readonly bytes: number;
  readonly files: number;
}

const BOUNDS: Bounds = { bytes: 256 * 2 ** 20, files: 200 };
const HEADER = Buffer.from("distinct-luau cache 1\n");
const CHECKSUM_BYTES = 32;
/** The user may name a folder that holds other things, so only files with such a name are ever deleted. */
const OURS = /^[0-9a-f]{32}\.dlcache(?:\.\d+-\d+)?$/;

function checksumOf(bytes: Uint8Array): Buffer {
  return createHash("sha256").update(bytes).digest();
}

function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export class CacheFolder {
  constructor(
    readonly path: string,
    private readonly build: string,
    private readonly bounds = BOUNDS,
  ) {}

  /** Undefined unless the file is whole, and of this build. */
  read(name: string): Buffer | undefined {
    const file = this.fileOf(name);
    const bytes = attempt(() => fs.readFileSync(file));
    const start = HEADER.length + CHECKSUM_BYTES;
    const content = bytes?.subarray(start);
    if (!content || !bytes?.subarray(0, start).equals(Buffer.concat([HEADER, checksumOf(content)]))) return undefined;
    // The files that were used longest ago are the first to go.
    attempt(() => fs.utimesSync(file, new Date(), new Date()));
    return content;
  }

  /** A reader sees the old file or the new one. Of two writers, the last wins. */
  write(name: string, content: Uint8Array): void {
    if (content.length > this.bounds.bytes) return;
    const file = this.fileOf(name);
    const temporary = `${file}.${process.pid}-${threadId}`;
    attempt(() => {
      fs.mkdirSync(this.path, { recursive: true, mode: 0o700 });
      fs.writeFileSync(temporary, Buffer.concat([HEADER, checksumOf(content), content]), { mode: 0o600 });
      fs.renameSync(temporary, file);
    });
    attempt(() => fs.unlinkSync(temporary));
    attempt(() => this.trim());
  }

  private fileOf(name: string): string {
    const identity = JSON.stringify([this.build, process.versions.v8, process.arch, name]);
    return join(this.path, `${checksumOf(Buffer.from(identity)).toString("hex", 0, 16)}.dlcache`);
  }

  private trim(): void {
    const files = fs.readdirSync(this.path).flatMap((name) => {
      const path = join(this.path, name);
      const stats = OURS.test(name) ? attempt(() => fs.statSync(path)) : undefined;
      return stats ? [{ path, size: stats.size, usedAt: stats.mtimeMs }] : [];
    });
    let total = 0;
    for (const [index, { path, size }] of files.sort((left, right) => right.usedAt - left.usedAt).entries()) {
      total += size;
      if (index >= this.bounds.files || total > this.bounds.bytes) attempt(() => fs.unlinkSync(path));
    }
  }
}

export function cachePathOf(env: NodeJS.ProcessEnv, platform: NodeJS.Platform, home: string): string | undefined {
  const chosen = env[CACHE_VARIABLE];
  if (chosen) return chosen === NO_CACHE ? undefined : resolve(chosen);
  const usual = platform === "win32" ? "AppData/Local" : platform === "darwin" ? "Library/Caches" : ".cache";
  const named = platform === "win32" ? env.LOCALAPPDATA : env.XDG_CACHE_HOME;
  // A relative path would lead into the project.
  const base = [named, join(home, usual)].find((path) => path !== undefined && isAbsolute(path));
  return base && join(base, "distinct-luau", "checks");
}

/** Undefined when the cache is turned off. */
export function usersCacheFolder(): CacheFolder | undefined {
  const path = cachePathOf(process.env, process.platform, attempt(homedir) ?? "");
  return path === undefined || typeof BUILD_DIGEST !== "string" ? undefined : new CacheFolder(path, BUILD_DIGEST);
}
