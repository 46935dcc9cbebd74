/** Builds the tables that all evaluations share. They are frozen, so none can leave a trace in them. */
import { Meter } from "../runtime/meter";
import { Table } from "../runtime/table";
import { Native, type NativeBody, type Value } from "../runtime/values";

export type Members = Readonly<Record<string, NativeBody | Value>>;

/** `prefix` goes before the name of each function in messages. */
export function sharedTable(members: Members, prefix = ""): Table {
  const table = new Table();
  const meter = new Meter(Infinity);
  for (const [name, member] of Object.entries(members)) {
    table.set(name, typeof member === "function" ? new Native(prefix + name, member) : member, meter);
  }
  table.isFrozen = true;
  return table;
}
