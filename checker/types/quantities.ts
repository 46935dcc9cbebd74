/** The arithmetic of nominal types that are marked `@quantity`. */
import * as make from "./create";
import type { NominalType, Type } from "./model";
import { hasNominal, isOfPrimitive, nominalOf } from "./query";
import { isSubtype } from "./relation/subtype";

const VECTORS: ReadonlySet<string> = new Set(["vector", "Vector2", "Vector3"]);

export function canBeQuantity(representation: Type): boolean {
  return representation === make.numberType || (representation.kind === "extern" && VECTORS.has(representation.name));
}

/** The quantity that every value of the type is. */
export function quantityOf(type: Type): NominalType | undefined {
  const nominal = type.kind === "nominal" ? type : type.kind === "intersection" ? nominalOf(type) : undefined;
  return nominal?.declaration.isQuantity === true && canBeQuantity(make.representationOf(nominal))
    ? nominal
    : undefined;
}

export function isOverNumber(quantity: NominalType): boolean {
  return make.representationOf(quantity) === make.numberType;
}

function isPlainNumber(type: Type): boolean {
  return !hasNominal(type) && isOfPrimitive(type, make.numberType);
}

/** What the operator gives by the rules of quantities, or undefined where they say nothing. */
export function quantityResult(operator: string, left: Type, right: Type): Type | undefined {
  const [first, second] = [quantityOf(left), quantityOf(right)];
  const quantity = first ?? second;
  if (quantity === undefined) return undefined;
  const areAlike = first !== undefined && second !== undefined && isSubtype(first, second) && isSubtype(second, first);
  switch (operator) {
    case "+":
    case "-":
      return areAlike ? quantity : undefined;
    case "%":
      return areAlike && isOverNumber(quantity) ? quantity : undefined;
    case "*":
      return isPlainNumber(first === undefined ? left : right) ? quantity : undefined;
    case "/":
    case "//":
      if (areAlike) return isOverNumber(quantity) ? make.numberType : undefined;
      return first !== undefined && isPlainNumber(right) ? quantity : undefined;
    default:
      return undefined;
  }
}
