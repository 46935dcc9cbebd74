import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { slugOf } from "../../scripts/extension-page";
import { ROOT } from "../../scripts/run";

const proseOf = (page: string) => readFileSync(page, "utf8").replace(/^```[^]*?^```/gm, "");
const anchorsOf = (page: string) => [...proseOf(page).matchAll(/^#+ (.+)/gm)].map(([, heading]) => slugOf(heading!));

test("each link of the manual leads to a file, and to a heading that it has", () => {
  const names = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
  const links = [join(ROOT, "README.md"), ...names.map((name) => join(ROOT, "docs", name))].flatMap((page) =>
    [...proseOf(page).matchAll(/\]\(([^):\s]+)\)/g)].map(([, link]) => ({ page, link: link! })),
  );
  assert.ok(links.length > names.length);
  const broken = links.filter(({ page, link }) => {
    const [file, anchor] = link.split("#");
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  });
  assert.deepEqual(broken, []);
});
