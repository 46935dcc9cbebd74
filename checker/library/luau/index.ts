import { declarationsOf, type Declarations } from "../declarations";
import { BASE_GLOBALS } from "./base";
import { BIT32 } from "./bit32";
import { BUFFER } from "./buffer";
import { COROUTINE } from "./coroutine";
import { DEBUG } from "./debug";
import { INTEGER } from "./integer";
import { MATH } from "./math";
import { OS, OS_TYPES } from "./os";
import { STRING } from "./string";
import { TABLE } from "./table";
import { UTF8 } from "./utf8";
import { VECTOR, VECTOR_TYPES } from "./vector";

/**
 * The standard library of Luau 0.735. Signatures follow Luau's analyser, also where its runtime is more lenient.
 * `@[intrinsic "name"]` marks a function whose calls have a rule of their own in the checker.
 */
export const LUAU: Declarations = declarationsOf(
  "luau",
  {
    ...BASE_GLOBALS,
    bit32: BIT32,
    buffer: BUFFER,
    coroutine: COROUTINE,
    debug: DEBUG,
    integer: INTEGER,
    math: MATH,
    os: OS,
    string: STRING,
    table: TABLE,
    utf8: UTF8,
    vector: VECTOR,
  },
  { ...OS_TYPES, ...VECTOR_TYPES },
);
