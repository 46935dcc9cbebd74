/** `npm run package`. The file's name has no version in it, so that the root never holds two. */
import { join } from "node:path";
import { main, ROOT } from "./run";
import { packageExtension } from "./vsix";

main(() => packageExtension(join(ROOT, "distinct-luau.vsix")));
