import { declarationsOf, type Declarations } from "../declarations";
import { TYPE } from "./type";
import { TYPELIB, TYPES } from "./types";

/** What the body of a type function sees besides the standard globals. */
export const TYPE_FUNCTION_API: Declarations = declarationsOf(
  "type-functions",
  { types: TYPES, typelib: TYPELIB },
  { type: TYPE },
);

/** The globals of the standard library that the body of a type function may use. */
export const TYPE_FUNCTION_GLOBALS: readonly string[] = [
  ...["bit32", "buffer", "math", "string", "table", "utf8"],
  ...["assert", "error", "pcall", "xpcall", "print", "select", "unpack", "next", "ipairs", "pairs"],
  ...["getmetatable", "setmetatable", "rawequal", "rawget", "rawlen", "rawset"],
  ...["tonumber", "tostring", "type", "typeof"],
];
