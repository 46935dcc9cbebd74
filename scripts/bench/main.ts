/** Measures the built checker on a workspace, beside luau-lsp if one is given. */
import { spawnSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { cpus, totalmem } from "node:os";
import { join, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { CACHE_VARIABLE, NO_CACHE } from "../../checker/server/cache/folder";
import { KEEPS_DEFAULTS } from "../../checker/server/engine";
import { reasonOf } from "../../checker/workspace/problems";
import { chosen, wholeNumber } from "../options";
import { main } from "../run";
import type { Site } from "./document";
import { distFolder } from "./process";
import { activation } from "./rows/activation";
import type { Bench, Contender } from "./rows/bench";
import { coldCheck, copies } from "./rows/cold";
import { bodyEdit, hubEdit } from "./rows/dependents";
import { editing, requests } from "./rows/editing";
import { heap } from "./rows/heap";
import { large } from "./rows/large";
import { navigation } from "./rows/navigation";
import { vscode } from "./rows/vscode";
import { Sites } from "./sites";
import { measureSizes } from "./sizes";

const ROWS: readonly { readonly name: string; readonly measure: (bench: Bench) => void | Promise<void> }[] = [
  { name: "cold", measure: coldCheck },
  { name: "editing", measure: editing },
  { name: "large", measure: large },
  { name: "vscode", measure: vscode },
  { name: "copies", measure: copies },
  { name: "requests", measure: requests },
  { name: "navigation", measure: navigation },
  { name: "rechecks", measure: bodyEdit },
  { name: "hub", measure: hubEdit },
  { name: "heap", measure: heap },
  { name: "activation", measure: activation },
];

const USAGE = `Usage: npm run bench -- WORKSPACE [OPTION ...]
       npm run bench -- --sizes [--only SHAPE] [--dist FOLDER] [--node NODE]
  --peer LUAU_LSP     A luau-lsp binary to run in turn with ours, with each of its solvers.
  --definitions FILE  The Roblox definitions for it.
  --file FILE         The file to edit, from the workspace (the longest).
  --line N            The line above which to add a statement (in a function near the middle).
  --runs N            How many runs each median is taken over (5).
  --edits N           How many edits the heap is watched over (5000).
  --modules N         How many modules of 250 lines the game of the row 'large' has (2000).
  --only ROW          One of ${ROWS.map(({ name }) => name).join(", ")}. It may be repeated.
                      The six targets against luau-lsp are in the rows 'cold' and 'editing'.
  --node NODE         The Node binary that runs our command (this one). VS Code always runs on this one.
  --dist FOLDER       The build to measure (a new one).
  --sizes             Measure generated programs of great size instead.
Peak memory needs GNU time.`;

const OPTIONS = {
  peer: { type: "string" },
  definitions: { type: "string" },
  file: { type: "string" },
  line: { type: "string" },
  runs: { type: "string", default: "5" },
  edits: { type: "string", default: "5000" },
  modules: { type: "string", default: "2000" },
  node: { type: "string", default: process.execPath },
  only: { type: "string", multiple: true },
  dist: { type: "string" },
  sizes: { type: "boolean" },
  help: { type: "boolean" },
} as const;

function existing(path: string): string {
  if (!existsSync(path)) throw new Error(`There is no file or folder '${path}'.`);
  return realpathSync(path);
}

function versionOf(node: string): string {
  const version = spawnSync(node, ["--version"], { encoding: "utf8" }).stdout?.trim();
  if (!/^v\d+\./.test(version)) throw new Error(`'${node}' is not a Node binary: '--version' gave no version.`);
  return version;
}

function peersOf(folder: string, peer: string | undefined, definitions: string | undefined): Contender[] {
  if (peer === undefined && definitions !== undefined) throw new Error("'--definitions' needs '--peer'.");
  if (peer === undefined) return [];
  const program = existing(peer);
  const platform = definitions === undefined ? [] : [`--definitions:@roblox=${existing(definitions)}`];
  const sourcemap = existsSync(join(folder, "sourcemap.json")) ? ["--sourcemap=sourcemap.json"] : [];
  return [false, true].map((isNew) => {
    const flags = [...platform, `--flag:LuauSolverV2=${isNew}`];
    return {
      name: isNew ? "new solver" : "old solver",
      check: [program, "analyze", ...sourcemap, ...flags, "."],
      serve: [program, "lsp", "--stdio", ...flags],
    };
  });
}

function siteOf(sites: Sites, folder: string, file: string | undefined, line: string | undefined): Site {
  const path = file === undefined ? sites.longestFile() : existing(resolve(folder, file));
  const site = line === undefined ? sites.insideFunction(path) : { path, line: wholeNumber("line", line) - 1 };
  const length = sites.lineCount(path);
  if (site.line >= length) throw new Error(`'${path}' has only ${length} lines.`);
  console.log(`\nEdits go above line ${site.line + 1} of the ${length} in ${relative(folder, path)}.`);
  return site;
}

main(async () => {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (values.help) return console.log(USAGE);
  process.env[CACHE_VARIABLE] = NO_CACHE;
  const [workspace, extra] = positionals;
  if (extra !== undefined || (workspace === undefined) !== (values.sizes === true)) throw new Error(USAGE);
  const node = existing(values.node);
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  console.log(`${cpus().length} × ${cpus()[0]?.model}, ${memory}, ${process.platform}, Node ${versionOf(node)}`);
  if (workspace === undefined) {
    if (!measureSizes(node, values.dist, values.only)) process.exitCode = 1;
    return;
  }

  const rows = chosen("row", ROWS, values.only);
  const [runs, edits] = [wholeNumber("runs", values.runs), wholeNumber("edits", values.edits, 10)];
  const modules = wholeNumber("modules", values.modules);
  const folder = existing(workspace);
  const peers = peersOf(folder, values.peer, values.definitions);
  const sites = new Sites(folder);
  const dist = distFolder(values.dist);
  const cli = [node, KEEPS_DEFAULTS, join(dist, "cli.js")] as const;
  const us: Contender = { name: "ours", check: [...cli, "check"], serve: [...cli, "lsp", "--stdio"] };
  let edited: Site | undefined;
  const site = (): Site => (edited ??= siteOf(sites, folder, values.file, values.line));
  console.log(`${sites.files.length} files. Medians are of ${runs} runs.`);
  for (const { name, measure } of rows) {
    try {
      await measure({ folder, dist, runs, edits, modules, us, peers, sites, site });
    } catch (error) {
      console.error(`\nThe row '${name}' could not be measured. ${reasonOf(error)}`);
      process.exitCode = 1;
    }
  }
});
