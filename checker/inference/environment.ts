import type { ExternType, Type } from "../types/model";
import type { TypeDefinition } from "./annotations/scope";
import type { Engine } from "./roblox/engine";

/** The names that a module can use without declaring them. */
export interface Environment {
  global(name: string): Type | undefined;
  type(name: string): TypeDefinition | undefined;
  globalNames(): Iterable<string>;
  typeNames(): Iterable<string>;
  /** The names that the body of a type function has instead. */
  readonly inTypeFunctions?: Environment | undefined;
  /** Set where the code runs in Roblox. */
  readonly engine?: Engine | undefined;
}

export function classNamed(environment: Environment, name: string): ExternType | undefined {
  const definition = environment.type(name);
  return definition?.kind === "fixed" && definition.type.kind === "extern" ? definition.type : undefined;
}
