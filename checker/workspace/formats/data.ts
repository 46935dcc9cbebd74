/** What a parser makes of a data file: values as JSON has them, or its first fault. Lines start at 1. */
export type ParsedData =
  | { readonly kind: "data"; readonly value: unknown }
  | { readonly kind: "fault"; readonly line: number; readonly message: string };
