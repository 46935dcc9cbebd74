/** The string functions whose arguments or results follow from a literal format or pattern. */
import { withoutGroups } from "../../syntax/queries";
import * as make from "../../types/create";
import type { Pack, Type } from "../../types/model";
import { hasNominal } from "../../types/query";
import { optional } from "../../types/union";
import * as messages from "../diagnostics/messages";
import { truthy } from "../narrowing/narrow";
import { requireConverted } from "../roblox/conversions";
import type { Arguments } from "./arguments";
import type { Intrinsic } from "./intrinsics";

function literalAt(args: Arguments, index: number): string | undefined {
  const expression = args.expressions[index];
  const inner = expression && withoutGroups(expression);
  return inner?.kind === "String" ? inner.value : undefined;
}

function valuesOfFormat(format: string): Type[] {
  return [...format.matchAll(/%[-+ #0-9.]*([^])/g)].flatMap(([, conversion = ""]) => {
    if (conversion === "%") return [];
    return conversion === "s" || conversion === "q"
      ? make.stringType
      : "cdiouxXeEfgG".includes(conversion)
        ? make.numberType
        : make.unknownType;
  });
}

const checkFormat: Intrinsic = ({ cx, args }, standard) => {
  const format = literalAt(args, 0);
  if (format === undefined) return standard();
  const wanted = valuesOfFormat(format);
  const values = args.evaluate();
  const given = values.head.length - 1;
  wanted.forEach((required, position) => {
    const index = position + 1;
    const actual = values.head[index];
    // At run time `%s` takes a number too, and `%d` an integer.
    if (
      actual === undefined ||
      (actual === make.integerType && required === make.numberType) ||
      (cx.tolerates("luauConversion") && required === make.stringType && !hasNominal(actual))
    )
      return;
    requireConverted(cx, args.spanAt(index), args.castableAt(index), actual, required);
  });
  const isShort = given < wanted.length && values.tail === undefined;
  const isLong = Math.min(given, args.expressions.length - 1) > wanted.length && !cx.tolerates("valueCount");
  if (isShort || isLong) cx.report(args.call, () => messages.formatCount(wanted.length, given));
  return make.pack([make.stringType]);
};

/** The type of each capture: a position for `()`, else a string. Undefined if the pattern is malformed. */
function capturesOf(pattern: string): Type[] | undefined {
  const bare = pattern.replace(/%b[^][^]|%[^]|\[\^?\]?(?:%[^]|[^\]%])*\]?/g, ".");
  if (bare.split("(").length !== bare.split(")").length) return undefined;
  return [...bare.matchAll(/\(\)?/g)].map(([opening]) => (opening === "()" ? make.numberType : make.stringType));
}

function withCaptures(shape: (captures: readonly Type[], args: Arguments) => Pack): Intrinsic {
  return ({ args }, standard) => {
    const declared = standard();
    const pattern = literalAt(args, 1);
    const captures = pattern === undefined ? undefined : capturesOf(pattern);
    return captures === undefined ? declared : shape(captures, args);
  };
}

function orWhole(captures: readonly Type[]): readonly Type[] {
  return captures.length === 0 ? [make.stringType] : captures;
}

export const STRING_INTRINSICS: Readonly<Record<string, Intrinsic>> = {
  "string.format": checkFormat,
  "string.match": withCaptures((captures) => make.pack(orWhole(captures).map(optional))),
  "string.gmatch": withCaptures((captures) =>
    make.pack([make.functionType(make.signature(make.emptyPack, make.pack(orWhole(captures))))]),
  ),
  "string.find": withCaptures((captures, args) => {
    const flag = args.types[3] ?? make.nilType;
    const isPlain = truthy(flag).kind !== "never";
    return make.pack([make.numberType, make.numberType, ...(isPlain ? [] : captures)].map(optional));
  }),
};
