/** The command, installed into a project elsewhere in each of the ways that the docs give. */
import assert from "node:assert/strict";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import spawn from "cross-spawn";
import { version } from "../../package.json";
import { ROOT, run } from "../../scripts/run";

const scratch = mkdtempSync(join(tmpdir(), "distinct-luau-install-"));
after(() => rmSync(scratch, { recursive: true, force: true }));

const quietly = (program: string, args: string[], cwd: string) => run(program, args, { cwd, stdio: "pipe" });

function installAndUse(name: string, specifier: string) {
  const project = join(scratch, name);
  mkdirSync(join(project, "src"), { recursive: true });
  writeFileSync(join(project, "package.json"), '{ "private": true }');
  const source = "--!strict\ndistinct type Id = number\nlocal id: Id = workspace.Gravity\nreturn id\n";
  writeFileSync(join(project, "src", "main.luau"), source);
  writeFileSync(join(project, "distinct-luau.json"), '{ "platform": "roblox" }');
  quietly("npm", ["install", "--save-dev", "--prefer-offline", "--no-audit", "--no-fund", specifier], project);

  const modules = join(project, "node_modules");
  assert.deepEqual(
    readdirSync(modules).filter((each) => !each.startsWith(".")),
    ["distinct-luau"],
  );
  assert.match(readFileSync(join(modules, "distinct-luau/dist/third-party-notices.txt"), "utf8"), /CC BY 4\.0/);
  const command = (args: string) =>
    spawn.sync(join(modules, ".bin", "distinct-luau"), args.split(" "), { cwd: project, encoding: "utf8" });

  assert.equal(command("--version").stdout, `${version}\n`);
  const checked = command("check --format json");
  assert.equal(checked.status, 1, checked.stderr);
  assert.deepEqual(
    JSON.parse(checked.stdout).diagnostics.map(({ code }: { code: string }) => code),
    ["nominal-mismatch"],
  );
  const [rule] = JSON.parse(command("check --format sarif").stdout).runs[0].tool.driver.rules;
  assert.match(rule.helpUri, /node_modules\/distinct-luau\/docs\/diagnostics.md#nominal-mismatch$/);
  assert.equal(command("check --fix").status, 0);
  assert.equal(command("build src --out out").status, 0);
  assert.doesNotMatch(readFileSync(join(project, "out", "main.luau"), "utf8"), /^distinct type/m);
  for (const file of ["dist/stdio.js", "dist/worker.js", "dist/server.js", "docs/diagnostics.md"]) {
    assert.ok(existsSync(join(modules, "distinct-luau", file)), file);
  }
}

test("from the tarball that npm pack writes", () => {
  quietly("npm", ["pack", "--pack-destination", scratch], ROOT);
  installAndUse("from-tarball", join(scratch, `distinct-luau-${version}.tgz`));
});

test("from a git URL, which holds nothing built", () => {
  // A repository of the files as they are now, so that the test sees changes that are not committed.
  const repository = join(scratch, "repository");
  const listed = spawn.sync("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], { cwd: ROOT });
  const files = listed.stdout
    .toString()
    .split("\0")
    .filter((file) => file && existsSync(join(ROOT, file)));
  for (const file of files) cpSync(join(ROOT, file), join(repository, file));
  assert.ok(existsSync(join(repository, "package.json")) && !existsSync(join(repository, "dist")));
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"];
  quietly("git", ["init"], repository);
  quietly("git", ["add", "."], repository);
  quietly("git", [...identity, "commit", "--no-verify", "--message", "Test"], repository);
  installAndUse("from-git", `git+${pathToFileURL(repository)}`);
});
