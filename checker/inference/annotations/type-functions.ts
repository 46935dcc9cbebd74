/** Declares a type function, and checks its body against the `types` API. */
import type { FunctionLiteral, Node, TypeFunction } from "../../syntax/ast";
import { LineMap } from "../../syntax/lines";
import { forEachChild } from "../../syntax/walk";
import * as make from "../../types/create";
import { ANY } from "../../types/dynamic";
import type { Part, Type } from "../../types/model";
import type { Checker } from "../checker";
import { partsOfDefinition } from "../exports/compare";
import { finishedDefinition } from "../exports/finish";
import { checkFunction } from "../functions/literal";
import { checkQuantityMark, nominalKey, sealOf } from "./nominals";
import { type FunctionDefinition, type TypeDefinition, TypeScope } from "./scope";
import { setUses, typeFunctionFrom, type TypeFunctionSource } from "./type-function-source";

export function defineTypeFunction(cx: Checker, node: TypeFunction, scope: TypeScope): FunctionDefinition {
  const { text, problems } = cx.input.source;
  const { start } = node.keyword;
  const { parameters, vararg } = node.func;
  let uses: ReadonlyMap<string, TypeDefinition> | undefined;
  const source: TypeFunctionSource = {
    name: node.name.text,
    location: cx.locate(node.name),
    // V8 keeps a slice as a view of the whole text.
    text: ` ${text.slice(start, node.end)}`.slice(1),
    start,
    line: (cx.lines ??= new LineMap(text)).positionAt(start).line,
    parameterNames: [...parameters.map(({ name }) => name), ...(vararg ? ["..."] : [])],
    isBroken: problems.some((problem) => node.start <= problem.start && problem.start <= node.end),
    seesLines: text.includes("pcall"),
    uses: () => (uses ??= namedIn(node.func, scope)),
  };
  const definition = typeFunctionFrom(
    source,
    node.nominal && { key: nominalKey(cx, node, scope), seal: sealOf(cx, node) },
  );
  checkQuantityMark(cx, node, () => make.unknownType);
  const finish = (): readonly Part[] => {
    const finished = new Map([...source.uses()].map(([name, used]) => [name, finishedDefinition(used)]));
    setUses(source, finished);
    return [...finished.values()].flatMap(partsOfDefinition);
  };
  cx.finishers.set(definition.computation, finish);
  if (definition.nominal !== undefined) {
    cx.finishers.set(definition.nominal, finish);
    cx.facts?.nominalNames.set(node.name, definition.nominal);
  }
  cx.postponed.push(() => checkBody(cx, node, scope));
  return { ...definition, node };
}

function namedIn(func: FunctionLiteral, scope: TypeScope): Map<string, TypeDefinition> {
  const used = new Map<string, TypeDefinition>();
  const visit = (node: Node): void => {
    const definition = node.kind === "Name" && node.local === undefined ? scope.lookup(node.name) : undefined;
    if (node.kind === "Name" && definition !== undefined) used.set(node.name, definition);
    forEachChild(node, visit);
  };
  visit(func);
  return used;
}

function checkBody(cx: Checker, { func }: TypeFunction, outer: TypeScope): void {
  const type = typeOfTypes(cx);
  const scope = new TypeScope(outer);
  scope.inTypeFunction = true;
  // The type of an unannotated parameter is our assumption, so code that rests on it is held only to what is certain.
  scope.isLenient = func.parameters.some(({ annotation }) => annotation === undefined);
  const expected = make.functionType(make.signature(make.pack([], type), make.pack([type])));
  cx.inside(cx.detachedFrame(undefined), scope, () => checkFunction(cx, func, { expected }));
}

function typeOfTypes(cx: Checker): Type {
  const definition = cx.input.environment.inTypeFunctions?.type("type");
  return definition?.kind === "fixed" ? definition.type : ANY.parameter;
}

/** In a type function's body, the other type functions and the aliases in scope are values. */
export function typeFunctionGlobal(cx: Checker, name: string): Type | undefined {
  const standard = cx.input.environment.inTypeFunctions?.global(name);
  const definition = cx.scope.lookup(name);
  if (standard !== undefined || definition === undefined) return standard;
  if (definition.kind === "alias" && definition.parameters.length === 0) return typeOfTypes(cx);
  if (definition.kind !== "alias" && definition.kind !== "function") return undefined;
  return make.functionType(
    make.signature(make.anyPack, definition.kind === "alias" ? make.pack([typeOfTypes(cx)]) : make.anyPack),
  );
}
