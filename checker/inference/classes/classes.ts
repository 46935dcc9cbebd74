/** What a module's constructors and methods say of its classes. */
import type { Expression } from "../../syntax/ast";
import { nameOfEntry, readOf, withoutCasts } from "../../syntax/queries";
import * as make from "../../types/create";
import { apparentType } from "../../types/dynamic";
import { findNamed, rawField } from "../../types/lookup";
import type { ClassFacts, Inference, Property, TableType, Type } from "../../types/model";
import { ownTableOf } from "../../types/query";
import type { Checker } from "../checker";
import { checkEnclosing } from "../expressions/writers";
import { constructField } from "./fields";

/** What is kept of a module's classes while it is checked. What outlasts that is in each table's `ClassFacts`. */
export class Classes {
  /** The class of each table that a constructor is filling. */
  readonly ofInstance = new Map<TableType, ClassFacts>();
  /** The fields that a constructor has given a real value, which methods then do not redefine. */
  readonly constructed = new Set<Property>();
  /** The class that each `self` belongs to, where that is one of this module. */
  readonly ofSelf = new Map<Inference, ClassFacts>();
  /** The classes whose constructors have been checked, or are being. */
  readonly started = new Set<ClassFacts>();
}

function nameOf(holder: Expression): string {
  const inner = withoutCasts(holder);
  const index = inner.kind === "Table" ? inner.entries.find((entry) => nameOfEntry(entry) === "__index") : undefined;
  if (index !== undefined) return nameOf(index.value);
  return inner.kind === "Name" ? inner.name : inner.kind === "Member" ? inner.name.text : "";
}

/** The facts of a table that is still being built, which are made on first use. */
export function classOf(type: Type, holder: Expression): ClassFacts | undefined {
  const table = ownTableOf(apparentType(type));
  const name = nameOf(holder);
  if (table?.state !== "open" || name === "") return undefined;
  return (table.class ??= { name, hasInstances: false, fields: new Map() });
}

/** The class that a metatable makes instances of. In `function Class:new()` the metatable is `self`. */
function classOfMetatable(cx: Checker, metatable: Type, holder: Expression): ClassFacts | undefined {
  const apparent = apparentType(metatable);
  const index = apparent.kind === "variable" ? apparent : apparentType(rawField(apparent, "__index") ?? make.nilType);
  if (index.kind === "variable") return cx.classes.ofSelf.get(index.inference);
  const isShared = ownTableOf(index) !== undefined && index !== apparent;
  const known = ownTableOf(isShared ? index : apparent)?.class;
  // A metatable that is apart from its class does not say what that is called.
  if (known === undefined && withoutCasts(holder).kind === "Table" && !isShared) return undefined;
  return classOf(isShared ? index : apparent, (known === undefined && isShared && holderOf(cx, index)) || holder);
}

function holderOf(cx: Checker, table: Type): Expression | undefined {
  const local =
    cx.input.source.locals[cx.localTypes.findIndex((type) => type && ownTableOf(type) === ownTableOf(table))];
  return local && readOf(local);
}

interface NewInstance {
  readonly object: Type;
  /** The type that the constructor is declared to make. */
  readonly declared: Type | undefined;
  /** The metatable as it is written. */
  readonly holder: Expression;
}

/** Takes note of a call of `setmetatable`. At the top level that may make a subclass, so only its own fields count. */
export function noteInstance(cx: Checker, { object, declared, holder }: NewInstance): void {
  const table = ownTableOf(object);
  if (
    object.kind !== "metatable" ||
    table === undefined ||
    (cx.aliases.stack.length > 0 && cx.frame.literal === undefined && table.state !== "declared")
  )
    return;
  const isSubclass = cx.frame.literal === undefined && table.state === "open";
  const owner = classOfMetatable(cx, object.metatable, holder);
  if (owner === undefined) return;
  if (isSubclass && (table.class !== undefined || make.membersOf(table).properties.size === 0)) return;
  owner.hasInstances = true;
  const written = [declared && ownTableOf(declared), table].filter((each) => each !== undefined);
  // A declared table may mention the alias that is being resolved, so its fields wait for that.
  const record = (): void => {
    for (const each of written)
      for (const [name, field] of make.membersOf(each).properties) constructField(cx, owner, name, field);
  };
  if (cx.aliases.stack.length === 0 || written.every(({ state }) => state !== "declared")) record();
  if (table.state === "open" && !isSubclass) cx.classes.ofInstance.set(table, owner);
}

/** Methods are checked after the constructors of their class, wherever those are written. */
export function checkConstructors(cx: Checker, holder: Type, owner: ClassFacts): void {
  if (cx.classes.started.has(owner)) return;
  cx.classes.started.add(owner);
  const table = ownTableOf(apparentType(holder));
  for (const { func, metatable } of cx.input.bindings.constructors) {
    const held = apparentType(cx.localTypes[metatable.index] ?? make.neverType);
    const candidates = [held, rawField(held, "__index") ?? held, findNamed(held, owner.name)?.read ?? held];
    const isSelf = metatable.name === "self" && metatable.annotation === undefined;
    if (isSelf || candidates.some((each) => ownTableOf(apparentType(each)) === table)) checkEnclosing(cx, func);
  }
}
