/** Types and a type function for tests to work on. */
import { members, numberType, property, tableType } from "../../../checker/types/create";
import type { Members, TableType, Type } from "../../../checker/types/model";

export function fields(types: Record<string, Type>): Members {
  return members(new Map(Object.entries(types).map(([name, type]) => [name, property(type, type)])));
}

export function record(types: Record<string, Type>, name?: string): TableType {
  const table = tableType(fields(types));
  if (name !== undefined) table.alias = { name, args: [], location: undefined };
  return table;
}

export function recordOfNumbers(count: number): TableType {
  return record(Object.fromEntries(Array.from({ length: count }, (_, index) => [`field${index}`, numberType])));
}

/** The body of a type function of `a`. */
export const PARTIAL = `local result = types.newtable()
  for key, field in a:properties() do result:setproperty(key, types.optional(field.read)) end
  return result`;
