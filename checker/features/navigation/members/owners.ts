/** What an indexed value may be. It sees further than the checker, which has to be sure. */
import type { Expression, FunctionLiteral, Local, Node } from "../../../syntax/ast";
import { forEveryNode } from "../../../syntax/nodes";
import { withoutCasts } from "../../../syntax/queries";
import { findMetamethod } from "../../../types/lookup";
import type { IntersectionType, Type, UnionType } from "../../../types/model";
import { baseOf } from "../../../types/query";
import type { Analysis } from "../../../workspace/analysis";
import { remembered } from "../../remembered";
import { fieldTypesOf, layersOf } from "./layers";

/** How many locals and fields are followed back from a value whose own type says nothing. */
const MOST_STEPS = 12;

const VAGUE_KINDS: ReadonlySet<Type["kind"]> = new Set(["any", "error", "generic", "variable", "unknown"]);

const hasVaguePart = remembered((type: UnionType | IntersectionType) => type.members.some(saysLittle));

function saysLittle(type: Type): boolean {
  if (type.kind === "union" || type.kind === "intersection") return hasVaguePart(type);
  return type.kind === "table" ? type.state === "shape" : VAGUE_KINDS.has(type.kind);
}

class Owners {
  /** For each unannotated `self`, the table that its method is defined in. */
  private readonly classes = new Map<Local, Type>();
  /** For each table, the values in this file that have it as their `__index`. */
  private readonly instances = new Map<Type, Set<Type>>();

  constructor(private readonly analysis: Analysis) {
    forEveryNode(analysis.source.body, (node) => {
      if (node.kind === "FunctionStatement") this.noteMethod(node.target, node.func);
      else if (node.kind === "Assignment") this.noteMethod(node.targets[0], node.values[0]);
      else if (node.kind === "Table") for (const { value } of node.entries) this.noteSelf(node, value);
      else if (node.kind === "Call" || node.kind === "Cast") this.noteInstance(node);
    });
  }

  /** The node's own type first. */
  typesOf(node: Node, steps = 0): Type[] {
    const own = this.typeOf(node);
    const types = own === undefined ? [] : [own];
    // A local that was narrowed to `nil` or to nothing still has the fields that it was declared with.
    if (node.kind === "Name" && node.local && (own === undefined || own.kind === "never" || own.kind === "primitive"))
      return [...types, ...this.typesOf(node.local, steps + 1)];
    const isKnown = own !== undefined && !saysLittle(own) && this.classOf(node) === undefined;
    if (isKnown || steps > MOST_STEPS) return types;
    return [...new Set([...types, ...this.typesBehind(node, steps + 1)])];
  }

  /** The table whose method has this node as its `self`. */
  classOf(node: Node): Type | undefined {
    const local = node.kind === "Name" ? node.local : node;
    return local?.kind === "Local" ? this.classes.get(local) : undefined;
  }

  private typeOf(node: Node): Type | undefined {
    return this.analysis.module.facts?.types.get(node);
  }

  private typesBehind(node: Node, steps: number): Type[] {
    switch (node.kind) {
      case "Group":
      case "Cast":
        return this.typesOf(withoutCasts(node), steps);
      case "Member":
        return this.typesOf(node.object, steps).flatMap((type) => fieldTypesOf(type, node.name.text));
      case "Name":
        return node.local ? this.typesOf(node.local, steps) : [];
      case "Local": {
        const owner = this.classes.get(node);
        if (owner) return [...(this.instances.get(owner) ?? []), owner];
        const initializer = this.analysis.bindings.locals[node.index]?.initializer;
        return initializer ? this.typesOf(initializer, steps) : [];
      }
      default:
        return [];
    }
  }

  private noteMethod(target: Expression | undefined, value: Expression | undefined): void {
    if (target?.kind === "Member" && value) this.noteSelf(target.object, value);
  }

  private noteSelf(table: Expression, value: Expression): void {
    const self = value.kind === "Function" ? selfOf(value) : undefined;
    const owner = self && this.typeOf(table);
    if (self && owner && !saysLittle(owner)) this.classes.set(self, owner);
  }

  private noteInstance(node: Expression): void {
    const type = this.typeOf(node);
    const index = type && baseOf(type).kind === "metatable" ? findMetamethod(type, "__index") : undefined;
    if (type === undefined || index === undefined) return;
    for (const owner of [index, ...layersOf(index)])
      this.instances.set(owner, (this.instances.get(owner) ?? new Set<Type>()).add(type));
  }
}

function selfOf({ self, parameters: [first] }: FunctionLiteral): Local | undefined {
  return self ?? (first?.name === "self" && first.annotation === undefined ? first : undefined);
}

export const ownersIn = remembered((analysis: Analysis) => new Owners(analysis));
