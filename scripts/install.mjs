// Runs `npm ci` unless node_modules already holds what the lock file names, then generates the Roblox declarations. It
// is plain JavaScript with no dependencies, because it runs before there are any.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

if (import.meta.dirname === undefined) {
  console.error(`Building Distinct Luau needs Node 20.11 or later, and this is ${process.version}.`);
  process.exit(1);
}

const root = dirname(import.meta.dirname);
const read = (file) => JSON.parse(readFileSync(file, "utf8"));

function isInstalled([folder, { version, optional }]) {
  if (folder === "" || optional) return true;
  const manifest = join(root, folder, "package.json");
  return existsSync(manifest) && read(manifest).version === version;
}

if (!Object.entries(read(join(root, "package-lock.json")).packages).every(isInstalled)) {
  console.log("Installing dependencies.");
  // No dependency needs its install script, and our own `prepare` would come back here.
  const { status } = spawnSync("npm ci --ignore-scripts --include=dev --no-audit --no-fund", {
    cwd: root,
    stdio: "inherit",
    shell: true,
  });
  if (status !== 0) process.exit(status ?? 1);
}

const generator = ["--import", "tsx", "scripts/roblox/generate.ts"];
process.exit(spawnSync(process.execPath, generator, { cwd: root, stdio: "inherit" }).status ?? 1);
