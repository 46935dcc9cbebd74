const KEYWORDS = new Set(
  "and break do else elseif end false for function if in local nil not or repeat return then true until while".split(
    " ",
  ),
);

export function isName(text: string): boolean {
  return /^[A-Za-z_]\w*$/.test(text) && !KEYWORDS.has(text);
}

export function propertyKey(name: string): string {
  return isName(name) ? name : `[${JSON.stringify(name)}]`;
}

/** The package spells some parameters that TypeScript reserves with a trailing underscore, and uses Luau's keywords. */
export function parameterName(name: string): string {
  const plain = name.replace(/_$/, "");
  return isName(plain) && plain !== "self" ? plain : `${plain}_`;
}

/** Joins alternatives, none of which is itself a union. */
export function unionOf(alternatives: readonly string[]): string {
  const distinct = new Set(alternatives);
  if (distinct.has("any")) return "any";
  if (distinct.size === 1) return alternatives[0] ?? "never";
  const isOptional = distinct.delete("nil");
  const text = [...distinct].map((type) => (type.startsWith("(") ? `(${type})` : type)).join(" | ");
  if (!isOptional) return text;
  return distinct.size === 1 ? `${text}?` : `(${text})?`;
}

export function withoutNil(type: string): string {
  return type.replace(/^\((.*)\)\?$|^(.*)\?$/, "$1$2");
}

/** What follows `->`, or the `:` after a method's parameters. */
export function packOf(types: readonly string[]): string {
  const [first] = types;
  return types.length === 1 && first !== undefined ? first : `(${types.join(", ")})`;
}
