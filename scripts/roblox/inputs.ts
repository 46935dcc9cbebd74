import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { ROLE_USES } from "../../checker/inference/roblox/roles";

export const GENERATOR_FOLDER = dirname(fileURLToPath(import.meta.url));

export const TYPINGS_FILES = [
  "include/roblox.d.ts",
  "include/generated/enums.d.ts",
  "include/generated/None.d.ts",
  "include/generated/PluginSecurity.d.ts",
];

export function typingsFolder(): string {
  try {
    return dirname(createRequire(import.meta.url).resolve("@rbxts/types/package.json"));
  } catch (cause) {
    throw new Error("The package @rbxts/types is not installed. Run 'npm ci'.", { cause });
  }
}

export function readSupplement(): Map<string, string> {
  return readFolder(join(GENERATOR_FOLDER, "supplement"), ".d.luau");
}

/** Changes whenever the package, the supplement or the generator does. */
export function fingerprint(): string {
  const hash = createHash("sha256");
  const folder = typingsFolder();
  for (const file of TYPINGS_FILES) hash.update(readFileSync(join(folder, file)));
  hash.update(JSON.stringify([...readSupplement(), ...readFolder(GENERATOR_FOLDER, ".ts")]));
  hash.update(JSON.stringify([...ROLE_USES]));
  return hash.digest("hex");
}

function readFolder(folder: string, extension: string): Map<string, string> {
  const files = readdirSync(folder).filter((file) => file.endsWith(extension));
  return new Map(files.sort().map((file) => [file, readFileSync(join(folder, file), "utf8")]));
}
