/** C's `%f`, `%e` and `%g` for finite numbers that are not negative. The host rounds ties up, and C to even. */

/** `value * 10 ^ shift`, rounded exactly, as digits. */
function scaledDigits(value: number, shift: number): string {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, value);
  const bits = view.getBigUint64(0);
  const biased = Number(bits >> 52n);
  const significand = BigInt.asUintN(52, bits) + (biased === 0 ? 0n : 1n << 52n);
  const exponent = Math.max(biased, 1) - 1075;
  const numerator = (significand << BigInt(Math.max(exponent, 0))) * 10n ** BigInt(Math.max(shift, 0));
  const denominator = (10n ** BigInt(Math.max(-shift, 0))) << BigInt(Math.max(-exponent, 0));
  const quotient = numerator / denominator;
  const excess = 2n * (numerator % denominator) - denominator;
  return String(excess > 0n || (excess === 0n && quotient % 2n === 1n) ? quotient + 1n : quotient);
}

/** `count` significant digits, and the power of ten that the first stands for. */
function significantDigits(value: number, count: number): { digits: string; exponent: number } {
  if (value === 0) return { digits: "0".repeat(count), exponent: 0 };
  for (let exponent = Math.floor(Math.log10(value)) - 1; ; exponent++) {
    const digits = scaledDigits(value, count - 1 - exponent);
    if (digits.length <= count) return { digits, exponent };
  }
}

function withPoint(digits: string, decimals: number, keepsPoint: boolean): string {
  const whole = digits.length - decimals;
  return `${digits.slice(0, whole)}${decimals > 0 || keepsPoint ? "." : ""}${digits.slice(whole)}`;
}

export function fixedNotation(value: number, decimals: number, keepsPoint: boolean): string {
  return withPoint(scaledDigits(value, decimals).padStart(decimals + 1, "0"), decimals, keepsPoint);
}

export function scientificNotation(value: number, decimals: number, keepsPoint: boolean): string {
  const { digits, exponent } = significantDigits(value, decimals + 1);
  const power = String(Math.abs(exponent)).padStart(2, "0");
  return `${withPoint(digits, decimals, keepsPoint)}e${exponent < 0 ? "-" : "+"}${power}`;
}

export function generalNotation(value: number, precision: number, keepsZeros: boolean): string {
  const count = Math.max(precision, 1);
  const { exponent } = significantDigits(value, count);
  const text =
    exponent < -4 || exponent >= count
      ? scientificNotation(value, count - 1, keepsZeros)
      : fixedNotation(value, count - 1 - exponent, keepsZeros);
  return keepsZeros ? text : text.replace(/(?:(\.\d*[1-9])|\.)0*(?=e|$)/, "$1");
}
