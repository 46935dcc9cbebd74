/** Figures, and the lines that show them. */

/** By nearest rank, so that it is a value that was measured. Undefined when any value is missing. */
export function percentile(values: readonly (number | undefined)[], percent: number): number | undefined {
  const known = values.filter((value) => value !== undefined).sort((left, right) => left - right);
  return known.length === values.length ? known[Math.ceil((known.length * percent) / 100) - 1] : undefined;
}

export function median(values: readonly (number | undefined)[]): number | undefined {
  return percentile(values, 50);
}

export function figure(value: number | undefined, unit: string): string {
  return value === undefined ? "-" : `${value.toFixed(value < 100 ? 1 : 0)} ${unit}`;
}

export function verdict(holds: boolean): string {
  return holds ? "holds" : "MISSED";
}

/** The ratio, and whether it is within `most`. */
export function ratio(value: number | undefined, base: number | undefined, most: number): string {
  if (value === undefined || base === undefined) return "";
  return `${(value / base).toFixed(2)}×, at most ${most}×: ${verdict(value / base <= most)}`;
}

export function printRow(label: string, cells: readonly (string | number)[], note = ""): void {
  console.log(`${label.padEnd(38)}${cells.map((cell) => String(cell).padStart(13)).join("")}  ${note}`.trimEnd());
}

export function printHeading(title: string, columns: readonly string[] = [], note = ""): void {
  console.log();
  printRow(title, columns, note);
}
