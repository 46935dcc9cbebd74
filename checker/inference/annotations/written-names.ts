import type { Node } from "../../syntax/ast";
import { descend } from "../../syntax/nodes";
import type { Checker } from "../checker";
import { lookUpType } from "./references";
import type { TypeScope } from "./scope";

/** A type that `@means` replaces is not checked, but Luau reads it, so hover and rename must know what it names. */
export function noteWrittenNames(cx: Checker, written: Node | undefined, scope: TypeScope): void {
  const { facts } = cx;
  if (written === undefined || facts === undefined) return;
  descend<readonly string[]>(written, [], (node, generics) => {
    if (node.kind === "FunctionType") return [...generics, ...node.generics.map(({ name }) => name.text)];
    if (node.kind !== "TypeReference" || (!node.prefix && generics.includes(node.name.text))) return generics;
    const definition = lookUpType(cx, node, scope);
    if (definition !== undefined) facts.definitions.set(node, definition);
    return generics;
  });
}
