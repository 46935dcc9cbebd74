import assert from "node:assert/strict";
import { describe, test } from "node:test";
import * as make from "../../checker/types/create";
import { nextId } from "../../checker/types/intern";
import type * as T from "../../checker/types/model";
import { printType } from "../../checker/types/print";
import { isEquivalent } from "../../checker/types/relation/subtype";
import { optional, union } from "../../checker/types/union";
import { variablesOf } from "../../checker/types/variables";
import { errorOf, printed, run, typeOf } from "./support/run";
import { fields, record } from "./support/samples";

const { numberType, stringType, singleton, pack } = make;
const KEY = "local key = types.singleton ";

function field(type: T.Type, name: string): T.Type {
  assert.equal(type.kind, "table");
  return make.membersOf(type).properties.get(name)!.read!;
}

function nominal(name: string, flavor: "distinct" | "unique", inner: T.Type): T.NominalDeclaration {
  const location = { path: "main.luau", start: 0, end: 0 };
  return {
    id: nextId(),
    derived: undefined,
    key: `${name}#${nextId()}`,
    name,
    flavor,
    location,
    representation: () => inner,
  };
}

const shown = (body: string, ...args: T.Type[]) => printType(typeOf(run(KEY + body, args)));

const list: T.TableType = make.tableType(() => fields({ value: numberType, next: optional(list) }));
const [Item, Rest] = [make.genericType("T"), make.genericPack("R")];
const generic = make.functionType(
  make.signature(pack([record({ item: Item })], Rest), pack([Item]), [Item, Rest], ["box"]),
);
const base = make.externType("Shape", undefined, fields({ area: numberType, __add: generic }));
const circle = make.externType("Circle", base, fields({ radius: numberType }));

describe("the trip in and out", () => {
  const book = record({ title: stringType }, "Book");

  test("an unchanged type is the identical object, even when copied or looked into", () => {
    const types = [book, list, generic, circle, optional(book), make.metatableType(book, list), make.errorType];
    for (const type of types) {
      for (const body of ["return a", "return types.copy(a)", "local _ = a.tag, a == types.any return a"]) {
        assert.equal(typeOf(run(body, [type])), type);
      }
    }
  });

  test("changing an argument leaves the checker's type alone, and keeps the other parts", () => {
    const shelf = record({ first: book }, "Shelf");
    assert.equal(shown('a:setproperty(key "size", types.number) return a', shelf), "{ first: Book, size: number }");
    assert.deepEqual([...make.membersOf(shelf).properties.keys()], ["first"]);
    assert.equal(printed(`${KEY} a:setproperty(key "title") print(a, b)`, [book, book]), "{}\t{ title: string }");
  });

  test("only what is looked at is resolved", () => {
    const unread = make.tableType(() => assert.fail("resolved"));
    assert.equal(field(typeOf(run(`${KEY} a:setproperty(key "x") return a`, [record({ unread })])), "unread"), unread);
  });

  test("a recursive type can be built, and equals the declared one", () => {
    const body = `${KEY} local node = types.newtable({ [key "value"] = types.number })
      node:setproperty(key "next", types.optional(node))
      assert(node == a and node:issubtypeof(a))
      return node`;
    const built = typeOf(run(body, [list]));
    assert.equal(field(built, "next"), optional(built));
    assert.ok(isEquivalent(built, list));
  });

  test("a table may be its own metatable", () => {
    assert.equal(shown("local t = types.newtable() t:setmetatable(t) return t"), "setmetatable<{}, {}>");
  });

  test("thousands of nested tables need no deep recursion", () => {
    const body = `${KEY} local t = types.number for _ = 1, 9000 do t = types.newtable({ [key "x"] = t }) end return types.copy(t)`;
    let type = typeOf(run(body));
    for (let depth = 0; depth < 9000; depth++) type = field(type, "x");
    assert.equal(type, numberType);
  });

  test("a number literal is seen as number", () => {
    assert.equal(typeOf(run("return a", [singleton(1)])), numberType);
    assert.equal(printed("print(a.tag, b.tag)", [singleton(1), union([singleton(1), singleton(2)])]), "number\tnumber");
  });

  test("one-sided properties and indexers survive a change", () => {
    const table = make.tableType(
      make.members(new Map([["id", make.property(numberType, undefined)]]), {
        key: stringType,
        read: numberType,
        write: undefined,
      }),
    );
    assert.equal(
      shown('a:setwriteproperty(key "out", types.string) return a', table),
      "{ read [string]: number, read id: number, write out: string }",
    );
  });

  test("the sides of a property are joined only when they are alike, metatables included", () => {
    const sides = (write: string) =>
      `return types.newtable({ [key "x"] = { read = types.newtable(), write = ${write} } })`;
    assert.equal(shown(sides("types.newtable()")), "{ x: {} }");
    assert.equal(
      shown(sides("types.newtable(nil, nil, types.newtable())")),
      "{ read x: {}, write x: setmetatable<{}, {}> }",
    );
  });

  test("equality compares property names, and not the order of a union", () => {
    assert.equal(printed("print(a == b)", [record({ x: numberType }), record({ y: numberType })]), "false");
    assert.equal(printed("print(a == b)", [union([numberType, stringType]), union([stringType, numberType])]), "true");
  });
});

describe("generic functions", () => {
  test("are rebuilt from their parts", () => {
    const body = "return types.newfunction(a:returns(), a:parameters(), a:generics())";
    const swapped = typeOf(run(body, [generic]));
    assert.equal(printType(swapped), "<T, R...>(T) -> ({ item: T }, R...)");
    assert.deepEqual(variablesOf(swapped), []);
  });

  test("keep their parameter names", () => {
    assert.equal(shown("a:setreturns({}) return a", generic), "<T, R...>(box: { item: T }, R...) -> ()");
  });

  test("bind a generic by its name", () => {
    const type = typeOf(
      run('return types.newfunction({ head = a:parameters().head }, nil, { types.generic("T") })', [generic]),
    );
    assert.equal(printType(type), "<T>({ item: T }) -> ()");
    assert.deepEqual(variablesOf(type), []);
  });

  test("reject generics that are out of place", () => {
    const fails = (body: string) =>
      errorOf(run(`local T, R = types.generic("T"), types.generic("R", true) ${body}`, [generic]));
    assert.match(fails("return T"), /generic type 'T' is used outside/);
    assert.match(fails("return a:parameters().head[1]"), /generic type 'T' is used outside/);
    assert.match(fails("return types.newfunction({ tail = R }, nil, { T })"), /pack 'R\.\.\.' is used outside/);
    assert.match(
      fails("return types.newfunction({ head = { R } }, nil, { R })"),
      /cannot stand where one type is needed/,
    );
    assert.match(fails("return types.newfunction(nil, nil, { T, T })"), /declares the type parameter 'T' twice/);
  });
});

describe("classes", () => {
  test("show their own members, parent and metamethods", () => {
    assert.equal(
      printed("print(a.tag, types.newtable(a:properties()), a:metatable())", [circle]),
      "extern\t{ radius: number }\tnil",
    );
    assert.equal(typeOf(run("return a:readparent()", [circle])), base);
    assert.equal(printed("print(a:writeparent(), types.newtable(a:properties()))", [base]), "nil\t{ area: number }");
    assert.equal(typeOf(run(`${KEY} return a:metatable():readproperty(key "__add")`, [base])), generic);
  });

  test("follow inheritance, and cannot be changed", () => {
    assert.equal(printed("print(a:issubtypeof(b), b:issubtypeof(a), a == b)", [circle, base]), "true\tfalse\tfalse");
    assert.match(errorOf(run(`${KEY} a:setproperty(key "x", types.any)`, [circle])), /a table, but got extern/);
  });
});

describe("nominal types", () => {
  const token = make.nominalType(nominal("Token", "distinct", stringType), []);
  const ticket = make.nominalType(nominal("Ticket", "unique", numberType), []);

  test("have a tag, a name and a representation", () => {
    const body = 'print(a.tag, a:is("unique"), a:name(), a:inner(), #a:arguments())';
    assert.equal(printed(body, [token]), "distinct\tfalse\tToken\tstring\t0");
    assert.equal(printed(body, [ticket]), "unique\ttrue\tTicket\tnumber\t0");
  });

  test("equal only themselves", () => {
    const namesake = make.nominalType(nominal("Token", "distinct", stringType), []);
    assert.equal(printed("print(a == types.copy(a), a == b, a == a:inner())", [token, namesake]), "true\tfalse\tfalse");
  });

  test("follow the nominal rules of subtyping", () => {
    assert.equal(printed("print(a:issubtypeof(a:inner()), b:issubtypeof(b:inner()))", [token, ticket]), "false\ttrue");
  });

  test("list their arguments, which are part of their identity", () => {
    const event = nominal("Event", "distinct", numberType);
    const [first, second] = [stringType, token].map((type) =>
      make.nominalType(event, [type, pack([numberType], stringType)]),
    );
    assert.equal(printed("print(a == b, unpack(b:arguments()))", [first!, second!]), "false\tToken\tnumber\tstring");
  });

  test("keep their identity inside a new type, and cannot be changed", () => {
    assert.equal(
      field(typeOf(run(`${KEY} return types.copy(types.newtable({ [key "id"] = a }))`, [token])), "id"),
      token,
    );
    const point = make.nominalType(nominal("Point", "distinct", record({ x: numberType })), []);
    assert.match(errorOf(run(`${KEY} a:setproperty(key "x")`, [point])), /a table, but got distinct/);
    assert.equal(printed(`${KEY} a:inner():setproperty(key "x") print(a:inner())`, [point]), "{ x: number }");
  });
});

describe("the draft API", () => {
  const samples: Record<string, T.Type> = {
    String: stringType,
    Number: numberType,
    Boolean: make.booleanType,
    Table: list,
    Thread: make.threadType,
    Function: generic,
    Buffer: make.bufferType,
    Nil: make.nilType,
    Class: circle,
    BooleanSingleton: singleton(false),
    StringSingleton: singleton("a"),
  };

  test("each test holds for its own sort of type alone, however it is written", () => {
    for (const name of Object.keys(samples)) {
      const body = `print(a.is${name}(), a:is${name}(), a.is${name.toLowerCase()}(), a:is${name.toLowerCase()}())`;
      for (const [other, type] of Object.entries(samples)) {
        assert.equal(
          printed(body, [type]),
          Array(4)
            .fill(name === other)
            .join("\t"),
          `is${name} on ${other}`,
        );
      }
    }
  });

  test("isa asks for the same type", () => {
    const body = "print(a.isa(b), a:isA(b))";
    assert.equal(printed(body, [numberType, numberType]), "true\ttrue");
    assert.equal(printed(body, [singleton("a"), stringType]), "false\tfalse");
    assert.equal(printed(body, [make.anyType, make.unknownType]), "false\tfalse");
  });

  test("getters", () => {
    assert.equal(
      printed("print(a.getValue() == 'true', a:gettype(), b.getProps().value)", [singleton(true), list]),
      "true\tsingleton\tnumber",
    );
    assert.equal(
      printed("print(a.getName(), a:getparent():getname(), a.getParent().getParent())", [circle]),
      "Circle\tShape\tnil",
    );
    const body =
      "local i = a.getIndexer() print(i[types.string], i[types.number], next(i)) print(next(b:getindexer()))";
    assert.equal(printed(body, [make.mapType(stringType, numberType), list]), "number\tnil\tstring\tnumber\nnil");
    assert.match(errorOf(run("a.getprops()", [numberType])), /type\.getprops: expected self to be a table or class/);
  });

  test("typelib.new", () => {
    assert.equal(
      printed('print(typelib.new("table"), typelib.new("function"), typelib.new("nil"))'),
      "{}\t() -> ()\tnil",
    );
    assert.match(errorOf(run('typelib.new("list")')), /but got "list"/);
  });
});

test("messages name the method and the cause", () => {
  assert.equal(
    errorOf(run('a.is("number")', [numberType])),
    "type.is: expected 2 arguments, but got 1 (a method is called with ':')",
  );
  assert.equal(
    errorOf(run('a:readproperty("next")', [list])),
    "type.readproperty: expected the key to be a type, but got string",
  );
});
