// Bundles the product into dist/. `node esbuild.mjs cli` builds only the command; with no argument, everything.
// `--out=FOLDER` writes somewhere else.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { build } from "esbuild";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { out: { type: "string", default: "dist" } },
});

/** Names this build in the cache, so that no other reads what it has left there. */
function digestOfSources() {
  const sources = readdirSync(resolve(import.meta.dirname, "checker"), { recursive: true })
    .filter((name) => /\.(?:ts|json|luau)$/.test(name))
    .map((name) => `checker/${name}`);
  const hash = createHash("sha256");
  for (const name of [...sources.sort(), "package.json", "package-lock.json", "esbuild.mjs"])
    hash.update(readFileSync(resolve(import.meta.dirname, name)));
  return hash.digest("hex");
}

const define = { BUILD_DIGEST: JSON.stringify(digestOfSources()) };

async function bundle(name, entry, options = {}) {
  const { metafile } = await build({
    absWorkingDir: import.meta.dirname,
    entryPoints: [entry],
    outfile: `${values.out}/${name}.js`,
    bundle: true,
    platform: "node",
    target: "node20",
    format: "cjs",
    define,
    // jsonc-parser's `main` is a UMD file whose requires no bundler can follow.
    mainFields: ["module", "main"],
    // Turns `import()` into `require`, which spares the start-up of Node's ES module loader.
    supported: { "dynamic-import": false },
    // V8 scans all of a file before it runs any of it. Names stay, so that stack traces can be read.
    minifyWhitespace: true,
    lineLimit: 200,
    sourcemap: "linked",
    sourcesContent: false,
    logLevel: "warning",
    metafile: true,
    ...options,
  });
  // Packaging reads from this whose licences to include.
  await writeFile(resolve(import.meta.dirname, values.out, `${name}.meta.json`), JSON.stringify(metafile));
}

/** The parts that have files of their own, by how they are imported, so that a run scans only the code that it uses. */
const PARTS = [
  { filter: /\/server\/stdio$/, name: "stdio", entry: "checker/server/stdio.ts" },
  { filter: /^\.\/main$/, name: "command", entry: "checker/cli/main.ts" },
  { filter: /^\.\/worker$/, name: "server", entry: "checker/server/worker.ts" },
  { filter: /\/roblox\/descriptions$/, name: "descriptions", entry: "checker/library/roblox/descriptions.ts" },
  ...["model", "toml", "yaml"].map((name) => ({
    filter: new RegExp(`^\\./${name}$`),
    name,
    entry: `checker/workspace/formats/${name}.ts`,
  })),
];

const started = new Map();

function bundleOnce(name, entry, options) {
  if (!started.has(name)) started.set(name, bundle(name, entry, { plugins: [separateParts], ...options }));
  return started.get(name);
}

const separateParts = {
  name: "separate-parts",
  setup(builder) {
    for (const { filter, name, entry } of PARTS) {
      builder.onResolve({ filter }, async ({ kind }) => {
        if (kind !== "dynamic-import" && kind !== "require-call") return undefined;
        await bundleOnce(name, entry);
        return { path: `./${name}.js`, external: true };
      });
    }
  },
};

const TARGETS = {
  cli: () => Promise.all([bundleOnce("cli", "checker/cli/launch.ts"), TARGETS.worker()]),
  worker: () => bundleOnce("worker", "checker/server/start.ts"),
  extension: () => bundleOnce("extension", "extension/main.ts", { external: ["vscode"] }),
};

const names = positionals.length > 0 ? positionals : Object.keys(TARGETS);
const unknown = names.find((name) => !Object.hasOwn(TARGETS, name));
if (unknown !== undefined) {
  console.error(`There is no target '${unknown}'. The targets are ${Object.keys(TARGETS).join(", ")}.`);
  process.exit(2);
}

const failures = (await Promise.allSettled(names.map((name) => TARGETS[name]()))).filter(
  (result) => result.status === "rejected",
);
// esbuild has already printed the errors that it found in the source.
for (const { reason } of failures) if (!reason.errors) console.error(reason);
if (failures.length > 0) process.exit(1);
