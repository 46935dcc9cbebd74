/** What is wrong with a string in one of the small languages of the standard library. Undefined if nothing is. */

const CLASS_LETTERS = /[acdglpsuwxz]/i;
const MAGIC = "^$()%.[]*+-?";
const WIDEST_INTEGER = 16;
const LARGEST_SIZE = 2 ** 31 - 1;

function firstFault(
  text: string,
  pieces: RegExp,
  judge: (match: RegExpExecArray) => string | undefined,
): string | undefined {
  for (const match of text.matchAll(pieces)) {
    const fault = judge(match);
    if (fault !== undefined) return fault;
  }
  return undefined;
}

export function formatFault(format: string): string | undefined {
  return firstFault(format, /%%|%[-+ #0]*\d{0,2}(?:\.\d{0,2})?(.?)/gs, ([whole, letter]) => {
    if (letter === undefined || /[cdiouxXeEfgGqs*]/.test(letter)) return undefined;
    return letter === "" ? `'${whole}' is unfinished` : `'${whole}' is no conversion. A percent sign is written '%%'`;
  });
}

export function dateFault(format: string): string | undefined {
  return firstFault(format, /%(.?)|\0/gs, ([whole, letter]) => {
    if (letter === undefined) return "it has a zero byte";
    return /[aAbBcdHIjmMpSUwWxXyYzZ%]/.test(letter) ? undefined : `'${whole}' is no part of a date`;
  });
}

/** `isFixed` is for `string.packsize`, which takes no option whose size varies. */
export function packFault(format: string, isFixed: boolean): string | undefined {
  return (
    firstFault(format, /([!iIcs])(\d*)|./gs, ([whole, sized, digits = ""]) => {
      const option = sized ?? whole;
      const size = Number(digits);
      if (!/[<>=!bBhHlLjJTiIfdnczsxX ]/.test(option)) return `'${option}' is no option`;
      if (isFixed && (option === "z" || option === "s")) return `'${option}' has no fixed size`;
      if (option === "c")
        return digits === "" ? "'c' needs a size" : size > LARGEST_SIZE ? "a size is too large" : undefined;
      const isInRange = digits === "" || (size >= 1 && size <= WIDEST_INTEGER);
      return isInRange ? undefined : `the size in '${whole}' must be from 1 to ${WIDEST_INTEGER}`;
    }) ?? (/X(?![^<>=!zX ])/.test(format) ? "'X' needs an option with a size after it" : undefined)
  );
}

/** Of the character after a `%`, where that can only be a class or an escape. */
function escapeFault(character: string): string | undefined {
  if (character === "") return "it ends in '%'";
  if (/[a-z\d]/i.test(character)) return CLASS_LETTERS.test(character) ? undefined : `'%${character}' is no class`;
  return MAGIC.includes(character) ? undefined : `'${character}' needs no '%' before it`;
}

function setFault(members: string): string | undefined {
  return firstFault(members, /(-?)%(.?)(-?)/gs, ([, before, character = "", after]) => {
    const isRangeEnd = before !== "" || after !== "";
    return (
      escapeFault(character) ??
      (isRangeEnd ? `'%${character}' cannot be an end of a range. A dash is written '%-'` : undefined)
    );
  });
}

/** A balanced pair, a frontier, an escape, a set with or without its end, or a parenthesis. */
const PATTERN_PIECES = /%b.{0,2}|%f|%(.?)|\[\^?(\]?(?:%.|[^\]])*)(\]?)|[()]/gs;

export interface PatternVerdict {
  readonly fault: string | undefined;
  readonly captures: number;
}

export function judgePattern(pattern: string): PatternVerdict {
  const open: number[] = [];
  let captures = 0;
  const fault = firstFault(pattern, PATTERN_PIECES, ({ 0: whole, 1: escaped, 2: members, 3: closer, index }) => {
    if (members !== undefined) return closer === "" ? "a '[' is never closed" : setFault(members);
    if (whole === "(") return void open.push(++captures);
    if (whole === ")") return open.pop() === undefined ? "a ')' closes nothing" : undefined;
    if (whole === "%f") return pattern[index + whole.length] === "[" ? undefined : "'%f' needs a set after it";
    if (escaped === undefined) return whole.length === "%b()".length ? undefined : "'%b' needs two characters after it";
    if (!/\d/.test(escaped)) return escapeFault(escaped);
    const capture = Number(escaped);
    return capture >= 1 && capture <= captures && !open.includes(capture)
      ? undefined
      : `'${whole}' is no finished capture`;
  });
  return { fault: fault ?? (open.length > 0 ? "a '(' is never closed" : undefined), captures };
}

/** `captures` is how many the pattern has, if that is known. With none, `%1` is the whole match. */
export function replacementFault(text: string, captures = Infinity): string | undefined {
  return firstFault(text, /%(.?)/gs, ([whole, character = ""]) => {
    if (character === "%") return undefined;
    if (!/\d/.test(character)) return `'${whole}' means nothing. A percent sign is written '%%'`;
    return Number(character) > Math.max(captures, 1) ? `the pattern has no capture ${character}` : undefined;
  });
}
