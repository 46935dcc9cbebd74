/** Names the types of one message, and gathers the declarations that it should point at. */
import type { Argument, Location, NominalDeclaration, Type } from "../../types/model";
import { classNameOf, printType } from "../../types/print";
import { alternativesOf, partsOf } from "../../types/query";
import type { RelatedPlace } from "./diagnostic";

function moduleName(path: string, others: readonly string[]): string {
  const parts = path.replace(/(\/init)?\.luau?$/, "").split("/");
  for (let length = 1; length < parts.length; length++) {
    const name = parts.slice(-length).join("/");
    if (!others.some((other) => other.replace(/(\/init)?\.luau?$/, "").endsWith(`/${name}`))) return name;
  }
  return path;
}

export class Naming {
  readonly related: RelatedPlace[] = [];
  private readonly nominals = new Map<string, NominalDeclaration>();

  /** `types` are all that the message may name, so that two nominal types with one name can be told apart. */
  constructor(
    private readonly types: readonly Argument[],
    private readonly room: number,
  ) {
    const nameOf = (declaration: NominalDeclaration): string => {
      this.nominals.set(declaration.key, declaration);
      return declaration.name;
    };
    for (const type of types) printType(type, { nameOf });
  }

  private readonly nameOf = (declaration: NominalDeclaration): string => {
    const { name, key, location } = declaration;
    const twins = [...this.nominals.values()].filter((other) => other.name === name && other.key !== key);
    const elsewhere = twins.map((twin) => twin.location.path).filter((path) => path !== location.path);
    const shown = elsewhere.length === 0 ? name : `${name} (${moduleName(location.path, elsewhere)})`;
    this.pointAt(location, `'${shown}' is declared here.`);
    return shown;
  };

  pointAt(location: Location | undefined, message: string): void {
    if (location === undefined || location.path.startsWith("@")) return;
    const isNew = this.related.every(
      (place) => place.location.path !== location.path || place.location.start !== location.start,
    );
    if (isNew) this.related.push({ location, message });
  }

  /** An instance goes by its class's name, unless another type in the message has that name too. */
  private isAmbiguous(type: Argument): boolean {
    const name = type.kind === "metatable" && type.alias === undefined ? classNameOf(type) : undefined;
    return (
      name !== undefined &&
      this.types.some((other) => other !== type && printType(other, { limit: this.room }) === name)
    );
  }

  /** The type in quotes. */
  of(type: Argument): string {
    const text = `'${printType(type, { nameOf: this.nameOf, limit: this.room, expands: this.isAmbiguous(type) })}'`;
    if (type.kind !== "pack")
      for (const part of [type, ...alternativesOf(type).flatMap(partsOf)]) this.pointAtAlias(part);
    return text;
  }

  private pointAtAlias(type: Type): void {
    if ("alias" in type && type.alias !== undefined)
      this.pointAt(type.alias.location, `'${type.alias.name}' is declared here.`);
  }
}
