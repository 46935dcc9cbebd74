/**
 * Built-in declarations as Luau definition text, cut into one piece for each name so that a run parses only what it
 * touches. A piece may mention any other name. A `---` comment above a declaration or member describes it.
 */
export interface Declarations {
  readonly name: string;
  /** Text that has `declare name: T` or `declare function name(…)`. */
  global(name: string): string | undefined;
  /** Text that has `type name = T` or `declare extern type name … end`. */
  type(name: string): string | undefined;
  globalNames(): Iterable<string>;
  typeNames(): Iterable<string>;
}

export function declarationsOf(
  name: string,
  globals: Readonly<Record<string, string>>,
  types: Readonly<Record<string, string>>,
): Declarations {
  return {
    name,
    global: (key) => (Object.hasOwn(globals, key) ? globals[key] : undefined),
    type: (key) => (Object.hasOwn(types, key) ? types[key] : undefined),
    globalNames: () => Object.keys(globals),
    typeNames: () => Object.keys(types),
  };
}
