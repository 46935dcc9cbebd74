/** The built-in globals. They are built on the first evaluation, and shared by all. */
import { typesLibrary } from "./reflection/constructors";
import { typelibLibrary } from "./reflection/draft";
import { typeMetatable } from "./reflection/methods";
import type { Metatables } from "./runtime/machine";
import type { Table } from "./runtime/table";
import { baseFunctions } from "./standard/base";
import { bit32Library } from "./standard/bit32";
import { bufferLibrary } from "./standard/buffer";
import { mathLibrary } from "./standard/math";
import { sharedTable } from "./standard/shared";
import { stringLibrary } from "./standard/string";
import { tableLibrary } from "./standard/table";
import { utf8Library } from "./standard/utf8";

interface BuiltIns {
  /** Those that Luau has too. */
  readonly globals: Table;
  readonly typelib: Table;
  readonly metatables: Metatables;
}

let built: BuiltIns | undefined;

function build(): BuiltIns {
  const string = sharedTable(stringLibrary());
  const globals = sharedTable({
    ...baseFunctions(),
    string,
    math: sharedTable(mathLibrary()),
    table: sharedTable(tableLibrary()),
    bit32: sharedTable(bit32Library()),
    utf8: sharedTable(utf8Library()),
    buffer: sharedTable(bufferLibrary()),
    types: sharedTable(typesLibrary(), "types."),
  });
  return {
    globals,
    typelib: sharedTable(typelibLibrary(), "typelib."),
    metatables: { string: sharedTable({ __index: string }), userdata: typeMetatable() },
  };
}

export function builtIns(): BuiltIns {
  return (built ??= build());
}
