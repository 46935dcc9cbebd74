/**
 * Makes what a module exports finished data. Each lazy type that another module could reach is resolved, so none holds
 * the module's tree or its checker any more, and no reader can change what a later one finds.
 */
import * as make from "../../types/create";
import { ANY } from "../../types/dynamic";
import type { Argument, FunctionType, Interned, Pack, Part, Slot, TableType, Type } from "../../types/model";
import type { AliasDefinition, TypeDefinition } from "../annotations/scope";
import type { Checker } from "../checker";
import type { ModuleExports } from "../contract";
import { partsOfDefinition } from "./compare";

/** The definition without its syntax. */
export function finishedDefinition(definition: TypeDefinition): TypeDefinition {
  if (definition.kind === "function") return { ...definition, node: undefined };
  if (definition.kind !== "alias" || definition.node === undefined) return definition;
  const { name, location, parameters, nominal } = definition;
  const fallbacks = parameters.map((_, index) => definition.fallback(index));
  return aliasFrom({ name, location, parameters, nominal }, definition.body(), fallbacks);
}

export function aliasFrom(
  head: Pick<AliasDefinition, "name" | "location" | "parameters" | "nominal">,
  body: Type,
  fallbacks: readonly (Argument | undefined)[],
): AliasDefinition {
  return {
    kind: "alias",
    ...head,
    node: undefined,
    scope: undefined,
    body: () => body,
    fallback: (index) => fallbacks[index],
  };
}

class Finisher {
  private readonly seen = new Set<Part>();

  constructor(private readonly cx: Checker) {}

  run(roots: readonly Part[]): void {
    this.addAll(roots);
    // A set is iterated up to its end, however it grows meanwhile.
    for (const part of this.seen) if (part.kind !== "genericPack") this.visit(part);
  }

  private readonly add = (part: Part | undefined): void => {
    if (part === undefined || part.kind === "primitive" || part.kind === "singleton" || part.kind === "extern") return;
    // What an earlier module made is finished already.
    if (part.kind === "pack" || part.id > this.cx.firstId) this.seen.add(part);
  };

  private addAll(parts: Iterable<Part | undefined>): void {
    for (const part of parts) this.add(part);
  }

  private visit(type: Argument): void {
    if ("alias" in type && type.alias !== undefined) this.addAll(type.alias.args);
    switch (type.kind) {
      case "pack":
        return this.addAll([...type.head, type.tail, type.guard?.type]);
      case "any":
        return this.add(type.presumed);
      case "union":
        return this.addAll(type.written);
      case "intersection":
        return this.addAll(type.members);
      case "metatable":
        return this.addAll([type.table, type.metatable]);
      case "negation":
        return this.add(type.inner);
      case "variable":
        return this.add(type.inference.self);
      case "nominal":
        return this.declared(type.declaration, type.args);
      case "computed":
        return this.declared(type.computation, type.args);
      case "table":
      case "function":
        // An instance is copied from its origin on demand, since instances can go on for ever.
        if (type.instance !== undefined)
          return this.addAll([type.instance.origin, ...type.instance.substitution.values()]);
        return type.kind === "table" ? this.table(type) : this.function(type);
      default:
        return;
    }
  }

  private declared(owner: Interned, args: readonly Argument[]): void {
    const finish = this.cx.finishers.get(owner);
    this.cx.finishers.delete(owner);
    this.addAll([...args, ...(finish?.() ?? [])]);
  }

  private table(type: TableType): void {
    if (type.isBuiltIn) return;
    const { properties, indexer } = make.membersOf(type);
    for (const slot of properties.values()) this.slot(slot);
    for (const slot of type.class?.fields.values() ?? []) this.slot(slot);
    if (indexer !== undefined) this.slot(indexer);
    this.add(indexer?.key);
  }

  private slot(slot: Slot): void {
    if (slot.read?.kind === "error") slot.read = unreported(this.cx, slot.read);
    if (slot.write?.kind === "error") slot.write = unreported(this.cx, slot.write);
    this.add(slot.read);
    if (slot.write !== slot.read) this.add(slot.write);
  }

  private function(type: FunctionType): void {
    if (type.location?.path.startsWith("@") === true) return;
    const signature = make.signatureOf(type);
    const mended = ({ head, tail, guard }: Pack): Pack =>
      make.pack(
        head.map((each) => unreported(this.cx, each)),
        tail?.kind === "error" ? unreported(this.cx, tail) : tail,
        guard,
      );
    const isUnchecked = this.cx.input.mode === "nocheck" && signature.returns !== make.neverPack;
    type.signature = isUnchecked
      ? { ...signature, parameters: mended(signature.parameters), returns: mended(signature.returns) }
      : signature;
    this.visit(signature.parameters);
    this.visit(signature.returns);
  }
}

/** An unchecked module reports nothing, so what failed in it is `any` to others, and not the error type. */
function unreported(cx: Checker, type: Type): Type {
  return type.kind === "error" && cx.input.mode === "nocheck" ? ANY.brokenModule : type;
}

export function finishExports(cx: Checker, { value, types, returnsNothing }: ModuleExports): ModuleExports {
  const finished = new Map<string, TypeDefinition>();
  for (const [name, definition] of types) {
    const isBroken = definition.kind === "alias" && unreported(cx, definition.body()) !== definition.body();
    finished.set(
      name,
      isBroken
        ? { kind: "fixed", location: definition.location, type: ANY.brokenModule }
        : finishedDefinition(definition),
    );
  }
  new Finisher(cx).run([value, ...[...finished.values()].flatMap(partsOfDefinition)]);
  return {
    value: unreported(cx, value),
    types: finished,
    returnsNothing,
    reachesSealed: cx.importsSealed || cx.declaresSealed,
    isPlain: cx.isPlain,
  };
}
