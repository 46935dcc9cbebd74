/** A project of several modules. Where a part is a list, any of its items will do, and the first is right. */
export type Part = string | readonly string[];

/** Inside a function with a written signature. Nothing that goes here changes what its module exports. */
export const BODY = ["", "print(1)", "local _wrong: string = 1", "for _ = 1, 2 do\nprint(missing)\nend"];

const MARGIN = ["", "\n\n", "-- A note.", "--!nonstrict"];

export const SHOP: Record<string, readonly Part[]> = {
  ids: [
    MARGIN,
    [
      "export distinct type Id = number",
      "export distinct type Id = string",
      "export type Id: number",
      "export type Id = number",
    ],
    ["export distinct type Handle<T> = number", "export distinct type Handle<T> = { value: T }"],
    "local function new(n: number): Id",
    BODY,
    "return n :: Id\nend",
    "local function handle<T>(_: T): Handle<T> return 1 :: any end",
    ["return { new = new, handle = handle }", "return { new = new }", "return { new = tostring, handle = handle }"],
  ],
  conditions: [
    MARGIN,
    ["export type Element<T> = T is { infer E } ? E : never", "export type Element<T> = T is { infer E } ? { E } : T"],
    ["export type Flat<T> = T is { infer E } ? Flat<E> : T", "export type Flat<T> = T is number ? string : T"],
    "local function first<T>(list: T): Element<T>",
    BODY,
    "return (list :: any)[1]\nend",
    "return { first = first }",
  ],
  functions: [
    MARGIN,
    "type function wrap(t)",
    ["return types.optional(t)", "return t", 'error("refused")', 'print("wrapping") return t'],
    "end",
    ["export type function Partial(t)", "export distinct type function Partial(t)"],
    "local result = types.newtable()",
    "for key, slot in t:properties() do result:setproperty(key, wrap(slot.read)) end",
    "return result\nend",
    "local function blank<T>(_: T): Partial<T>",
    BODY,
    "return {} :: any\nend",
    "return { blank = blank }",
  ],
  item: [
    MARGIN,
    'local ids = require("./ids")',
    "local Item = {}\nItem.__index = Item",
    "function Item.new(id: ids.Id, price)",
    "local self = setmetatable({}, Item)\nself.id = id",
    ["self.price = price * 1", "self.price = tostring(price)", "self.cost = price"],
    "return self\nend",
    "export type Item = typeof(Item.new(ids.new(1), 1))",
    ["function Item:total(count) return self.price * count end", "function Item:total() return self.id end", ""],
    "function Item.describe(_: Item): string",
    BODY,
    'return "item"\nend',
    "return Item",
  ],
  stack: [
    MARGIN,
    ["export type Stack<T> = { items: { T }, below: Stack<T>? }", "export type Stack<T> = { items: { T? } }"],
    "local Stack = {}",
    "function Stack.of<T>(item: T): Stack<T>",
    BODY,
    "return { items = { item } }\nend",
    ["function Stack.top(stack) return stack.items[1] end", "function Stack.top(stack) return #stack.items end"],
    "Stack.shared = {}",
    ["function Stack.fail(why: string) error(why) end", "function Stack.fail(why: string) print(why) end"],
    [
      "function Stack.note() end",
      "function Stack.note() Stack.shared.added = 1 end",
      "function Stack.note() return 1 end",
    ],
    "return Stack",
  ],
  index: [
    MARGIN,
    'local ids, conditions, functions = require("./ids"), require("./conditions"), require("./functions")',
    ["export type Id = ids.Id", "export distinct type Id = ids.Id"],
    "export type Flat<T> = conditions.Flat<T>",
    "export type Draft = functions.Partial<{ id: Id, name: string }>",
    ["", 'local _cycle = require("./till")'],
    "local function version(): number",
    BODY,
    "return 1\nend",
    'return { ids = ids, first = conditions.first, blank = functions.blank, Item = require("./item"), version = version }',
  ],
  till: [
    MARGIN,
    'local index, Stack = require("./index"), require("./stack")',
    "local item = index.Item.new(index.ids.new(1), 2)",
    ["local _id: index.Id = item.id", "local _id: index.Id = 1", "local _id: string = item.id"],
    ["local _flat: index.Flat<{ { number } }> = 1", "local _flat: index.Flat<{ index.Id }> = true"],
    ["local _draft: index.Draft = {}", "local _draft: index.Draft = { name = 1 }"],
    ["local _top: number = Stack.top(Stack.of(1))", "local _top: boolean = Stack.top(Stack.of(item))"],
    ["", "Stack.shared.added = 1", "function index.Item:extra() return 1 end", "table.insert(Stack.shared, 1)"],
    "return { item = item, stack = Stack.of(item), first = index.first({ item.id }) }",
  ],
  report: [
    MARGIN,
    'local index, Stack = require("./index"), require("./stack")',
    ['local till = require("./till")', 'local till = { item = index.Item.new(index.ids.new(2), 3), first = "x" }'],
    ["local _total: number = till.item:total(2)", "local _total: string = till.item:total()"],
    'local function _size(text: string?): number if not text then Stack.fail("none") end return #text end',
    ["local _first: unknown = till.first", "local _first: boolean = till.first"],
    [
      "local _name: string? = index.blank({ name = tostring(1) }).name",
      "local _name: number = index.blank(till).first",
    ],
    ["local _handle = index.ids.handle(1)", "local _handle: string = index.ids.handle(till.item)"],
    [
      "print(Stack.shared)",
      "local _added: string = Stack.shared.added",
      "till.item:extra()",
      "local _: nil = Stack.shared[1]",
    ],
    "return nil",
  ],
};

export function textOf(parts: readonly Part[], choose: (items: readonly string[], index: number) => string) {
  return parts.map((part, index) => (typeof part === "string" ? part : choose(part, index))).join("\n");
}
