import assert from "node:assert/strict";
import { test } from "node:test";
import { selfContainedReadme } from "../../scripts/extension-page";

test("the README gains the pages that it leads to, once each, and code is left as it is", () => {
  const files = {
    "README.md": "# Top\r\n![shot](docs/a.png) [`check`](docs/a.md#--fix) [web](https://example.test) [schema](s.json)",
    "docs/a.md": "## `--fix`\n[back](../README.md) [here](#--fix) `t[i](x.md)`\n```sh\n# no heading [a](b.md)\n```",
    "docs/a.png": "png",
  };
  assert.deepEqual(
    selfContainedReadme((path) => Buffer.from(files[path]))
      .split("\n")
      .filter(Boolean),
    [
      '<a id="readme-md"></a>',
      '# <a id="readme-md--top"></a>Top',
      "![shot](data:image/png;base64,cG5n) [`check`](#docs-a-md----fix) [web](https://example.test) schema",
      "---",
      '<a id="docs-a-md"></a>',
      '## <a id="docs-a-md----fix"></a>`--fix`',
      "[back](#readme-md) [here](#docs-a-md----fix) `t[i](x.md)`",
      "```sh",
      "# no heading [a](b.md)",
      "```",
    ],
  );
});
