/** The nominal type that is being adopted. */
import { didYouMean } from "../../inference/diagnostics/similar";
import type { SourceFile } from "../../syntax/ast";
import type { TypeDeclaration } from "../../syntax/nodes";
import { representationOf } from "../../types/create";
import type { NominalType, Type } from "../../types/model";
import { isDynamic } from "../../types/query";
import { isSubtype } from "../../types/relation/subtype";
import type { Analysis } from "../../workspace/analysis";
import type { Workspace } from "../../workspace/workspace";
import { nominalsIn } from "../flows/sources";
import { tracerFor } from "../flows/tracer";

/** The message names the cause, for the person who asked. */
export class AdoptionError extends Error {
  get sentence(): string {
    return /[.?]$/.test(this.message) ? this.message : `${this.message}.`;
  }
}

export class AdoptedType {
  readonly representation: Type;
  readonly isQuantity: boolean;

  constructor(
    readonly type: NominalType,
    readonly home: Analysis,
  ) {
    this.representation = representationOf(type);
    this.isQuantity = type.declaration.isQuantity;
  }

  get name(): string {
    return this.type.declaration.name;
  }

  /** The engine's ids that it is bound to. */
  get roles(): string[] {
    return [...this.home.context.engineTypes].flatMap(([role, type]) => (this.isIn(type) ? role : []));
  }

  is({ declaration }: NominalType): boolean {
    return declaration.key === this.type.declaration.key;
  }

  isIn(type: Type | undefined): boolean {
    return nominalsIn(type).some((nominal) => this.is(nominal));
  }

  isRepresentation(type: Type): boolean {
    const { representation } = this;
    return (
      type === representation ||
      (!isDynamic(type) && isSubtype(type, representation) && isSubtype(representation, type))
    );
  }

  /** Whether a cast in this file may create one. */
  canBeMadeIn(path: string): boolean {
    return this.type.declaration.seal === undefined || path === this.home.path;
  }
}

/** Whether the declaration could be adopted once it is nominal. */
export function canBeAdopted({ body }: SourceFile, node: TypeDeclaration): boolean {
  return node.kind === "TypeAlias" && node.generics.length === 0 && body.statements.includes(node);
}

/** As the workspace now has it. Throws an `AdoptionError` if there is no such type, or it cannot be adopted. */
export function findAdoptedType(workspace: Workspace, path: string, name: string): AdoptedType {
  const analysis = workspace.analyze(path);
  if (analysis === undefined) throw new AdoptionError("the file cannot be read");
  const home = tracerFor(analysis, workspace).file;
  if (home.source.problems.length > 0) throw new AdoptionError("the file has syntax errors");
  const aliases = home.source.body.statements.filter((node) => node.kind === "TypeAlias");
  const node = aliases.find((each) => each.name.text === name);
  if (node === undefined) {
    const advice = didYouMean(
      name,
      aliases.map((each) => each.name.text),
    );
    throw new AdoptionError(`the file's top level declares no type alias of that name.${advice}`);
  }
  if (node.nominal === undefined)
    throw new AdoptionError("it is a plain alias. Mark it '--@distinct' or '--@unique' first");
  if (node.generics.length > 0) throw new AdoptionError("it is generic, and only you can choose its arguments");
  const definition = home.module.facts?.definitions.get(node.name);
  const type = definition?.kind === "alias" ? definition.body() : undefined;
  if (type?.kind !== "nominal" || isDynamic(representationOf(type)))
    throw new AdoptionError("it is not declared over a known type");
  return new AdoptedType(type, home);
}
