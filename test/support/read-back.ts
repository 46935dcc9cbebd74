import type { CheckedModule, ModuleExports, ModuleInput } from "../../checker/inference/contract";
import { Shelf } from "../../checker/inference/exports/shelf";
import { checkModule } from "../../checker/inference/module";

/** A `checkModule` whose modules export what has been written and read back. `onRead` sees both forms. */
export function checkingThroughText(onRead: (path: string, original: ModuleExports, read: ModuleExports) => void) {
  const shelves = new Map<ModuleExports, Shelf>();
  return (input: ModuleInput): CheckedModule => {
    const module = checkModule(input);
    const surroundings = { environment: input.environment, definitions: [], script: input.script, game: input.game };
    const required = [...input.requires.values()].flatMap((result) =>
      result.kind === "module" ? (shelves.get(result.exports) ?? []) : [],
    );
    const { text, links } = Shelf.of(module.exports, surroundings, required);
    const copy = new Shelf(text, links, () => surroundings);
    shelves.set(copy.exports, copy);
    onRead(input.path, module.exports, copy.exports);
    return Object.create(module, { exports: { value: copy.exports } });
  };
}
