// Bundles the product into dist/. `node esbuild.mjs cli` builds only the command; with no argument, everything.
// `--out=FOLDER` writes somewhere else.
import { writeFile } from "node:fs/promises";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { build } from "esbuild";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { out: { type: "string", default: "dist" } },
});

async function bundle(name, entry, options = {}) {
  const { metafile } = await build({
    absWorkingDir: import.meta.dirname,
    entryPoints: [entry],
    outfile: `${values.out}/${name}.js`,
    bundle: true,
    platform: "node",
    target: "node20",
    format: "cjs",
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

/** Gives the language server files of its own, so that `check` never loads the protocol library. */
const separateServer = {
  name: "separate-server",
  setup(builder) {
    builder.onResolve({ filter: /\/server\/stdio(\.[jt]s)?$/ }, async () => {
      await Promise.all([bundle("stdio", "checker/server/stdio.ts"), TARGETS.worker()]);
      return { path: "./stdio.js", external: true };
    });
  },
};

let worker;
const TARGETS = {
  cli: () => bundle("cli", "checker/cli/main.ts", { plugins: [separateServer] }),
  worker: () => (worker ??= bundle("worker", "checker/server/worker.ts")),
  extension: () => bundle("extension", "extension/main.ts", { external: ["vscode"] }),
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
