/** The userdata that stands for a type. */
import type { Type } from "../../../types/model";
import { SIZE, type Meter } from "../runtime/meter";
import { Userdata } from "../runtime/values";
import type { Shape } from "./shape";

/** A type of the checker that has not been changed, or a type that was built or changed here. */
export type Content = Type | Shape;

export function isImported(content: Content): content is Type {
  return "kind" in content;
}

/**
 * Setters store the very value that they are given, but getters hand out a duplicate of a part, as in Luau. So nothing
 * inside an imported type is ever changed, and it can go back to the checker as the object that it was.
 */
export class TypeValue extends Userdata {
  /** Whether no other value shares `content`, so that it may be changed in place. */
  ownsContent = false;
  /** Aliases are frozen. */
  isFrozen = false;

  constructor(public content: Content) {
    super();
  }

  static create(content: Content, meter: Meter): TypeValue {
    meter.allocate(SIZE.entry);
    return new TypeValue(content);
  }

  duplicate(meter: Meter): TypeValue {
    this.ownsContent = false;
    return TypeValue.create(this.content, meter);
  }

  override get typeName(): string {
    return "type";
  }
}
