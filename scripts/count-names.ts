/**
 * `node --import tsx scripts/count-names.ts FOLDER...`: counts the built-in names in some projects, one to a folder, and
 * writes the most used to the list by which completion ranks them.
 */
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { format } from "prettier";
import { LUAU } from "../checker/library/luau";
import { ROBLOX } from "../checker/library/roblox";
import type { Node } from "../checker/syntax/ast";
import { parse } from "../checker/syntax/parse";
import { forEachChild } from "../checker/syntax/walk";
import { isDefinitionFile, isScript } from "../checker/workspace/file-names";
import { main, ROOT } from "./run";

const OUTPUT = join(ROOT, "checker/features/completion/common-names.json");
const LIST_LENGTH = 250;
/** A name that fewer projects use is a habit of theirs. */
const LEAST_PROJECTS = 3;

type Role = "global" | "member" | "method" | "type" | "class";

const LIBRARIES = [LUAU, ROBLOX];
const GLOBALS = new Set(LIBRARIES.flatMap((library) => [...library.globalNames()]));
const TYPES = new Set(LIBRARIES.flatMap((library) => [...library.typeNames()]));
const MEMBERS = new Set(
  LIBRARIES.flatMap((library) => [
    ...[...GLOBALS].map((name) => library.global(name)),
    ...[...TYPES].map((name) => library.type(name)),
  ]).flatMap((text) => [...(text ?? "").matchAll(/^[^(\n]*?(\w+)[:(<]/gm)].map(([, name]) => name)),
);

function useIn(node: Node): [Role, string] | undefined {
  if (node.kind === "Name" && !node.local && GLOBALS.has(node.name)) return ["global", node.name];
  if (node.kind === "Member" && MEMBERS.has(node.name.text))
    return [node.isMethod ? "method" : "member", node.name.text];
  if (node.kind === "TypeReference" && !node.prefix && TYPES.has(node.name.text)) return ["type", node.name.text];
  const first = node.kind === "Call" && node.callee.kind === "Member" ? node.args[0] : undefined;
  return first?.kind === "String" && /^[A-Z]/.test(first.value) && TYPES.has(first.value)
    ? ["class", first.value]
    : undefined;
}

/** For each role and name, the share of the project's files that use it. */
function sharesIn(folder: string): Map<string, number> {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((name) => join(folder, name))
    .filter((path) => isScript(path) && !isDefinitionFile(path) && statSync(path).isFile());
  const shares = new Map<string, number>();
  for (const path of files) {
    const uses = new Set<string>();
    const pending: Node[] = [parse(readFileSync(path, "utf8")).body];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      const use = useIn(node);
      if (use) uses.add(use.join(" "));
      forEachChild(node, (child) => void pending.push(child));
    }
    for (const use of uses) shares.set(use, (shares.get(use) ?? 0) + 1 / files.length);
  }
  return shares;
}

main(async () => {
  const projects = process.argv.slice(2).map(sharesIn);
  if (projects.length < LEAST_PROJECTS) throw new Error(`Name the folders of at least ${LEAST_PROJECTS} projects.`);
  // The root lets use in many projects count for more than heavy use in one.
  const scoreOf = (use: string): number => projects.reduce((sum, shares) => sum + Math.sqrt(shares.get(use) ?? 0), 0);
  const uses = [...new Set(projects.flatMap((shares) => [...shares.keys()]))]
    .filter((use) => projects.filter((shares) => shares.has(use)).length >= LEAST_PROJECTS)
    .sort()
    .sort((left, right) => scoreOf(right) - scoreOf(left));
  const lists = ["global", "member", "method", "type", "class"].map((role) => {
    const names = uses.filter((use) => use.startsWith(`${role} `)).map((use) => use.slice(role.length + 1));
    return [role, names.slice(0, LIST_LENGTH).join(" ")];
  });
  writeFileSync(OUTPUT, await format(JSON.stringify(Object.fromEntries(lists)), { parser: "json" }));
});
