import { addTo } from "../../checker/types/grouped";
import { type Api, describe, type Members } from "./api";

/**
 * Reads one file of the supplement: Luau definitions with one statement or member to a line. An extern type or a global
 * table lists only the members that it adds or replaces. A `---` line describes what follows it, and a line
 * `--@service` or `--@creatable` marks the class that follows it.
 */
export function addSupplement(api: Api, file: string, text: string): void {
  const reader: Reader = { api, block: undefined, description: undefined, marks: [] };
  text.split(/\r?\n/).forEach((line, index) => {
    if (!readLine(reader, line.trim())) {
      throw new Error(`${file}:${index + 1}: expected one whole declaration or member, not '${line.trim()}'.`);
    }
  });
  if (reader.block !== undefined) throw new Error(`${file}: '${reader.block.owner}' lacks its '${reader.block.end}'.`);
}

interface Reader {
  readonly api: Api;
  block: Block | undefined;
  description: string | undefined;
  marks: Set<string>[];
}

interface Block {
  readonly owner: string;
  readonly members: Members;
  readonly end: string;
}

const EXTERN_TYPE = /^declare extern type (\w+)(?: extends (\w+))? with( end)?$/;
const TABLE = /^(?:declare (\w+):|type (\w+)(<.*>)? =) \{$/;
const GLOBAL = /^(?:@\w+ )?declare (?:function (\w+)[(<]|(\w+): )/;
const MEMBER = /^(?:@(?:\w+|\[.*?\]) )*(?:function (\w+)[(<]|(?:read |write )?(\w+|\[.*?\]): )/;

function readLine(reader: Reader, line: string): boolean {
  if (line === "--@service") reader.marks.push(reader.api.services);
  else if (line === "--@creatable") reader.marks.push(reader.api.creatable);
  else if (line.startsWith("--- ")) reader.description = line.slice(4);
  else if (line === reader.block?.end) reader.block = undefined;
  else if (line !== "" && !line.startsWith("-- ")) {
    const { api, block, description } = reader;
    const name = block === undefined ? readStatement(reader, line) : readMember(block, line);
    if (name === undefined) return false;
    describe(api, block?.owner ?? name, block === undefined ? "" : name, description);
    for (const marked of reader.marks.splice(0)) marked.add(name);
    reader.description = undefined;
  }
  return true;
}

function readStatement(reader: Reader, line: string): string | undefined {
  const { api } = reader;
  const [, extern, parent, end] = EXTERN_TYPE.exec(line) ?? [];
  if (extern !== undefined) {
    const earlier = api.externTypes.get(extern);
    const members = earlier?.members ?? new Map<string, string[]>();
    api.externTypes.set(extern, { parent: parent ?? earlier?.parent, members });
    if (end === undefined) reader.block = { owner: extern, members, end: "end" };
    return extern;
  }
  const [, library, table, generics = ""] = TABLE.exec(line) ?? [];
  const owner = library ?? table;
  if (owner !== undefined) {
    const members: Members = new Map();
    if (library === undefined) api.tableTypes.set(owner, { generics, members });
    else api.libraries.set(owner, members);
    reader.block = { owner, members, end: "}" };
    return owner;
  }
  const [, functionName, valueName] = GLOBAL.exec(line) ?? [];
  const global = functionName ?? valueName;
  if (global !== undefined) api.globals.set(global, line);
  return global;
}

function readMember({ members }: Block, line: string): string | undefined {
  const [, method, property] = MEMBER.exec(line) ?? [];
  const name = method ?? property;
  if (name !== undefined) addTo(members, name, line.replace(/,$/, ""));
  return name;
}
