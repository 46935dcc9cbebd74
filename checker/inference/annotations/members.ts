/** The members of table types and extern types. */
import type { DeclareExtern, IndexerNode, PropertyNode, TableTypeNode } from "../../syntax/ast";
import * as make from "../../types/create";
import { ANY } from "../../types/dynamic";
import { intersection } from "../../types/intersection";
import type { ExternType, Indexer, Location, Members, Property, Type } from "../../types/model";
import { collecting } from "../../types/problems";
import type { Checker } from "../checker";
import * as messages from "../diagnostics/messages";
import { resolveFunction, resolveType } from "./resolve";
import type { TypeScope } from "./scope";

export function resolveMembers(cx: Checker, node: TableTypeNode, scope: TypeScope): Members {
  return collecting(undefined, () => {
    const properties = new Map<string, Property>();
    for (const declaration of node.properties) {
      const name = declaration.name.text;
      const earlier = properties.get(name);
      const property: Property = cx.aliases.part(
        () => resolveProperty(cx, declaration, scope, undefined, earlier),
        (final) => Object.assign(property, final),
      );
      properties.set(name, property);
    }
    const { indexer } = node;
    const members: Members = make.members(
      properties,
      indexer &&
        cx.aliases.part(
          () => resolveIndexer(cx, indexer, scope),
          (final) => (members.indexer = final),
        ),
    );
    return members;
  });
}

/** A class can have hundreds of members that name other classes, so each is resolved only when it is used. */
class ExternProperty implements Property {
  literal = undefined;
  demand = undefined;
  /** More than one for overloads, and for a `read` and a `write`. */
  readonly declarations: PropertyNode[] = [];
  private resolved: Property | undefined = undefined;

  constructor(
    private readonly cx: Checker,
    private readonly self: ExternType,
  ) {}

  private resolve(): Property | undefined {
    const { cx, self } = this;
    if (this.resolved !== undefined) return this.resolved;
    this.resolved = make.property(ANY.recursive, ANY.recursive);
    const add = (earlier: Property | undefined, node: PropertyNode): Property =>
      resolveProperty(cx, node, cx.topScope, self, earlier);
    return (this.resolved = collecting(undefined, () => this.declarations.reduce(add, undefined)));
  }

  get read(): Type | undefined {
    return this.resolve()?.read;
  }

  get write(): Type | undefined {
    return this.resolve()?.write;
  }

  get isDeprecated(): boolean {
    return this.declarations.every((node) => node.isDeprecated);
  }

  get location(): Location | undefined {
    return this.declarations[0] && this.cx.locate(this.declarations[0].name);
  }
}

export function resolveExternMembers(cx: Checker, node: DeclareExtern, self: ExternType): Members {
  const properties = new Map<string, ExternProperty>();
  for (const declaration of node.properties) {
    const property = properties.get(declaration.name.text) ?? new ExternProperty(cx, self);
    property.declarations.push(declaration);
    properties.set(declaration.name.text, property);
  }
  return make.members(properties, node.indexer && resolveIndexer(cx, node.indexer, cx.topScope));
}

function resolveProperty(
  cx: Checker,
  node: PropertyNode,
  scope: TypeScope,
  self: ExternType | undefined,
  earlier: Property | undefined,
): Property {
  const { annotation, access, name } = node;
  const type =
    node.isMethod && annotation.kind === "FunctionType"
      ? resolveFunction(cx, annotation, scope, undefined, self)
      : resolveType(cx, annotation, scope);
  const read = access === "write" ? undefined : type;
  const write = access === "read" ? undefined : type;
  if (earlier === undefined) return make.property(read, write, cx.locate(name));
  const isOverload = self !== undefined && type.kind === "function";
  const combine = (first: Type | undefined, second: Type | undefined): Type | undefined => {
    if (first === undefined || second === undefined) return first ?? second;
    if (isOverload) return intersection([first, second]);
    // Luau lets the last of two plain fields win, and refuses only a second `read` or `write`.
    if (access !== "both") cx.reportDeclaration(name, () => messages.duplicateName(name.text, earlier.location));
    return second;
  };
  return make.property(combine(earlier.read, read), combine(earlier.write, write), earlier.location);
}

function resolveIndexer(cx: Checker, { key, value, access }: IndexerNode, scope: TypeScope): Indexer {
  const type = resolveType(cx, value, scope);
  return {
    key: key === undefined ? make.numberType : resolveType(cx, key, scope),
    read: access === "write" ? undefined : type,
    write: access === "read" ? undefined : type,
  };
}
