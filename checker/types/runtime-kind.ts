import { primitiveOf, representationOf } from "./create";
import { representativesOf } from "./large-unions";
import type { PrimitiveName, Type } from "./model";

/** What sort of value the type holds at run time, or undefined if it may hold several. */
export function runtimeKindOf(type: Type): PrimitiveName | undefined {
  switch (type.kind) {
    case "primitive":
      return type.name;
    case "singleton":
      return primitiveOf(type).name;
    case "table":
    case "metatable":
      return "table";
    case "function":
      return "function";
    case "extern":
      return "userdata";
    case "nominal":
      return runtimeKindOf(representationOf(type));
    case "intersection": {
      const kinds = type.members.map(runtimeKindOf);
      return kinds.find((kind) => kind !== undefined && kind !== "table") ?? kinds.find((kind) => kind === "table");
    }
    case "union": {
      const [first, ...others] = representativesOf(type).map(runtimeKindOf);
      return others.every((kind) => kind === first) ? first : undefined;
    }
    default:
      return undefined;
  }
}
