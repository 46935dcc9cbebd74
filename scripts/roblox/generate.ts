import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CORRECTIONS } from "./corrections";
import { ROLE_CORRECTIONS } from "./id-roles";
import { fingerprint, GENERATOR_FOLDER, readSupplement, typingsFolder } from "./inputs";

const OUTPUT_FOLDER = join(GENERATOR_FOLDER, "../../checker/library/roblox/generated");
const DECLARATIONS = join(OUTPUT_FOLDER, "declarations.ts");
const DESCRIPTIONS = join(OUTPUT_FOLDER, "descriptions.ts");
const EDITOR_FACTS = join(OUTPUT_FOLDER, "editor-facts.ts");

async function generate(): Promise<void> {
  const stamp = `// Inputs: ${fingerprint()}\n`;
  const isCurrent = (file: string): boolean => existsSync(file) && readFileSync(file, "latin1").startsWith(stamp);
  if ([DECLARATIONS, DESCRIPTIONS, EDITOR_FACTS].every(isCurrent)) return;

  // Loading TypeScript takes longer than all the rest of a run that has nothing to do.
  const { readTypings } = await import("./typings");
  const { assemble } = await import("./assemble");
  const { findIds } = await import("./ids");
  const { declarationsModule, descriptionsModule } = await import("./output");
  const typings = readTypings(typingsFolder());
  const api = assemble(typings, readSupplement(), CORRECTIONS);
  mkdirSync(OUTPUT_FOLDER, { recursive: true });
  writeWhole(DECLARATIONS, stamp + declarationsModule(api, findIds(api, ROLE_CORRECTIONS)));
  writeWhole(DESCRIPTIONS, stamp + descriptionsModule(api));
  const { editorFactsModule } = await import("./editor-facts");
  writeWhole(EDITOR_FACTS, stamp + editorFactsModule(typings));
}

/** An interrupted run must not leave half a file under a current stamp. */
function writeWhole(file: string, text: string): void {
  const draft = `${file}.${process.pid}`;
  writeFileSync(draft, text);
  renameSync(draft, file);
}

generate().catch((error: unknown) => {
  console.error(`Cannot generate the Roblox API. ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
});
