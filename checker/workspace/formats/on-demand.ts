/** The parsers that most projects never need. Each is bundled as a file of its own, and loaded on its first use. */
/* eslint-disable @typescript-eslint/no-require-imports -- A check cannot wait for an `import()`. */
import type * as Model from "./model";
import type * as Toml from "./toml";
import type * as Yaml from "./yaml";

export const modelParser = (): typeof Model => require("./model");
export const tomlParser = (): typeof Toml => require("./toml");
export const yamlParser = (): typeof Yaml => require("./yaml");
