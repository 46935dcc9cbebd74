/** Each is a name in camelCase, what it returns, and its description. */
const DRAFT_GETTERS: readonly (readonly [string, string, string])[] = [
  ["isString", "boolean", "Whether this is the type string."],
  ["isNumber", "boolean", "Whether this is the type number."],
  ["isBoolean", "boolean", "Whether this is the type boolean."],
  ["isTable", "boolean", "Whether this is a table type."],
  ["isThread", "boolean", "Whether this is the type thread."],
  ["isFunction", "boolean", "Whether this is a function type."],
  ["isBuffer", "boolean", "Whether this is the type buffer."],
  ["isNil", "boolean", "Whether this is the type nil."],
  ["isClass", "boolean", "Whether this is a class of the host."],
  ["isBooleanSingleton", "boolean", "Whether this is the type true or the type false."],
  ["isStringSingleton", "boolean", "Whether this is the type of one string."],
  ["getType", "string", "The tag."],
  ["getValue", "string", 'The value of a singleton as text, so "true" for true.'],
  ["getProps", "{ [string]: type }", "The type of each property of a table or class, by name."],
  ["getIndexer", "{ [type]: type }", "The indexer's value type under its key type, or an empty table."],
  ["getName", "string", "The name of a class or nominal type."],
  ["getParent", "type?", "The class that this one extends."],
];

/** A draft method has two spellings, and is called with `.` or `:`. */
function draft(name: string, signature: string, description: string): string {
  return [name, name.toLowerCase()].map((spelling) => `  --- ${description}\n  ${spelling}: ${signature}`).join("\n");
}

export const TYPE = `
--- A type, as a value in a type function.
declare extern type type with
  --- Which sort of type this is.
  tag: "nil" | "unknown" | "never" | "any" | "boolean" | "number" | "integer" | "string" | "buffer" | "thread"
    | "singleton" | "negation" | "union" | "intersection" | "table" | "function" | "extern" | "generic"
    | "distinct" | "unique"
  --- Whether the type has this tag.
  function is(self, tag: string): boolean
  --- Whether every value of this type is also of the other.
  function issubtypeof(self, other: type): boolean
  --- The one value of a singleton type, or of nil.
  function value(self): (string | boolean)?
  --- What a negation excludes, or the representation of a nominal type.
  function inner(self): type
  --- The members of a union or intersection.
  function components(self): { type }
  --- Sets the type of a table's property, or removes the property when given nil.
  function setproperty(self, key: type, value: type?): ()
  --- Sets the type that reading a property gives, or forbids reading when given nil.
  function setreadproperty(self, key: type, value: type?): ()
  --- Sets the type that writing a property takes, or forbids writing when given nil.
  function setwriteproperty(self, key: type, value: type?): ()
  --- The type that reading a table's property gives, if it can be read.
  function readproperty(self, key: type): type?
  --- The type that writing a table's property takes, if it can be written.
  function writeproperty(self, key: type): type?
  --- The properties of a table or class, keyed by string singletons.
  function properties(self): { [type]: { read: type?, write: type? } }
  --- Sets a table's indexer, or removes it when the index is never.
  function setindexer(self, index: type, result: type): ()
  --- Reserved: it raises an error, as it does in Luau.
  function setreadindexer(self, index: type, result: type): ()
  --- Reserved: it raises an error, as it does in Luau.
  function setwriteindexer(self, index: type, result: type): ()
  --- The indexer of a table or class, if it has one.
  function indexer(self): { index: type, readresult: type, writeresult: type }?
  --- The indexer's key, and the type that reading gives.
  function readindexer(self): { index: type, result: type }?
  --- The indexer's key, and the type that writing takes.
  function writeindexer(self): { index: type, result: type }?
  --- Gives a table type a metatable.
  function setmetatable(self, metatable: type): ()
  --- The metatable of a table or class, if it has one.
  function metatable(self): type?
  --- Replaces a function's parameters. The tail is a generic pack, or the type of any further ones.
  function setparameters(self, head: { type }?, tail: type?): ()
  --- A function's parameters. There is no head when it has no fixed ones.
  function parameters(self): { head: { type }?, tail: type? }
  --- Replaces a function's results. The tail is a generic pack, or the type of any further ones.
  function setreturns(self, head: { type }?, tail: type?): ()
  --- A function's results. There is no head when it has no fixed ones.
  function returns(self): { head: { type }?, tail: type? }
  --- Replaces a function's type parameters. Packs come last.
  function setgenerics(self, generics: { type }?): ()
  --- A function's type parameters.
  function generics(self): { type }
  --- The class that this one extends, for reading.
  function readparent(self): type?
  --- The class that this one extends, for writing.
  function writeparent(self): type?
  --- The name of a nominal type or a generic. An inferred generic has none.
  function name(self): string?
  --- Whether a generic stands for a pack of types.
  function ispack(self): boolean
  --- The generic arguments of a nominal type.
  function arguments(self): { type }
${DRAFT_GETTERS.map(([name, result, description]) => draft(name, `(self: type?) -> ${result}`, description)).join("\n")}
${draft("isA", "(selfOrOther: type, other: type?) -> boolean", "Whether the other type has exactly the same values as this one.")}
end`;
