/** The places that hold values: locals, parameters, results, fields, and the keys and items of tables. */
import type {
  Expression,
  FunctionLiteral,
  FunctionTypeNode,
  Local,
  Node,
  PackNode,
  Span,
  TypeNode,
} from "../../syntax/ast";
import { parametersOf, withoutGroups } from "../../syntax/queries";
import { pathTo } from "../../syntax/walk";
import { findIndexer, findNamed, findProperty } from "../../types/lookup";
import type { Location, Type } from "../../types/model";
import { alternativesOf, baseOf, partsOf } from "../../types/query";
import type { Analysis } from "../../workspace/analysis";
import type { TypedFiles } from "./typed-files";

export type Part = "key" | "item";

export interface Place {
  readonly file: Analysis;
  readonly span: Span;
  /** The type that is written for it, less a `?`. A place with none holds whatever it is given. */
  readonly annotation: TypeNode | undefined;
  /** Set for a local or a parameter with no annotation. */
  readonly local: Local | undefined;
  /** What sort of place it is, where neither an annotation nor a local tells. */
  readonly sort?: "field" | "result" | "table" | Part;
}

/** A function as it is written, or its type. */
export interface Callable {
  readonly file: Analysis;
  readonly node: FunctionLiteral | FunctionTypeNode;
}

function isNil(node: TypeNode): boolean {
  return node.kind === "TypeReference" && node.name.text === "nil";
}

function withoutOptional(node: TypeNode): TypeNode {
  if (node.kind === "OptionalType" || node.kind === "TypeGroup") return withoutOptional(node.inner);
  const [only, ...others] = node.kind === "UnionType" ? node.members.filter((member) => !isNil(member)) : [];
  return only !== undefined && others.length === 0 ? withoutOptional(only) : node;
}

function annotationAt(pack: PackNode | undefined, index: number): TypeNode | undefined {
  if (pack?.kind === "PackList") return pack.types[index] ?? annotationAt(pack.tail, index);
  return pack?.kind === "VariadicPack" ? pack.element : undefined;
}

export function typeIn(file: Analysis, node: Node): Type | undefined {
  return file.module.facts?.types.get(node);
}

/** After a write that failed, the type recorded for a field or an item is that of the value. */
export function typeHeld(file: Analysis, target: Expression): Type | undefined {
  const owner = target.kind === "Member" || target.kind === "Index" ? typeIn(file, target.object) : undefined;
  const slot = owner && (target.kind === "Member" ? findProperty(owner, target.name.text) : findIndexer(owner));
  return slot?.read ?? typeIn(file, target);
}

/** Each place is one object, whichever way it is reached. */
export class Places {
  private readonly known = new Map<string, Place>();
  private readonly parts: Record<Part, Map<Place, readonly Place[]>> = { key: new Map(), item: new Map() };

  constructor(readonly files: TypedFiles) {}

  ofAnnotation(file: Analysis, written: TypeNode): Place {
    const annotation = withoutOptional(written);
    return this.place("type", { file, span: annotation, annotation, local: undefined });
  }

  ofLocal(file: Analysis, local: Local): Place {
    if (local.annotation !== undefined) return this.ofAnnotation(file, local.annotation);
    return this.place("local", { file, span: local, annotation: undefined, local });
  }

  /** A method's `self` is the first. */
  parameter({ file, node }: Callable, index: number): Place | undefined {
    const local = node.kind === "Function" ? parametersOf(node)[index] : undefined;
    if (local !== undefined) return this.ofLocal(file, local);
    const written = annotationAt(node.kind === "Function" ? node.vararg?.annotation : node.parameters, index);
    return written && this.ofAnnotation(file, written);
  }

  result({ file, node }: Callable, index: number): Place | undefined {
    if (node.returns === undefined) return this.unannotated(file, node, "result", index);
    const written = annotationAt(node.returns, index);
    return written && this.ofAnnotation(file, written);
  }

  /** The declaration of a field in each member of a union. A built-in field has none. */
  fields(owner: Type | undefined, name: string): Place[] {
    return (owner ? alternativesOf(baseOf(owner)) : []).flatMap((member) => {
      const location = findNamed(member, name)?.location;
      const file = location && this.files.at(location.path);
      if (location === undefined || file === undefined) return [];
      const property = this.around(file, location).findLast((node) => node.kind === "Property");
      return property?.name.start === location.start
        ? this.ofAnnotation(file, property.annotation)
        : this.unannotated(file, location, "field");
    });
  }

  /** Where the functions that a type stands for are written. A built-in function is not among them. */
  callables(type: Type | undefined): Callable[] {
    return (type ? alternativesOf(baseOf(type)).flatMap(partsOf) : []).flatMap((member) => {
      const location = member.kind === "function" ? (member.instance?.origin ?? member).location : undefined;
      const file = location && this.files.at(location.path);
      if (location === undefined || file === undefined) return [];
      const node = this.around(file, location).findLast(
        (each) => each.kind === "Function" || each.kind === "FunctionType",
      );
      return node?.start === location.start ? { file, node } : [];
    });
  }

  /** The right-hand side of the plain alias that a place is annotated with. */
  aliased({ file, annotation }: Place): Place | undefined {
    const definition = annotation?.kind === "TypeReference" && file.module.facts?.definitions.get(annotation);
    if (!definition || definition.kind !== "alias" || definition.nominal !== undefined) return undefined;
    return this.rightHandSide(definition.location);
  }

  /** What the alias whose name is at `location` stands for. */
  rightHandSide(location: Location): Place | undefined {
    const home = this.files.at(location.path);
    const alias = home && this.around(home, location).findLast((node) => node.kind === "TypeAlias");
    return home && alias?.name.start === location.start ? this.ofAnnotation(home, alias.value) : undefined;
  }

  /** The keys or the items of the table that a place holds. */
  partsOf(place: Place, part: Part): readonly Place[] {
    const known = this.parts[part].get(place);
    if (known !== undefined) return known;
    // An alias may name itself.
    this.parts[part].set(place, []);
    const found = place.annotation ? this.writtenParts(place, place.annotation, part) : this.inferredParts(place, part);
    this.parts[part].set(place, found);
    return found;
  }

  /** The places that an expression reads or, as a target, writes. */
  of(file: Analysis, expression: Expression): Place[] {
    const node = withoutGroups(expression);
    switch (node.kind) {
      case "Name":
        return node.local ? [this.ofLocal(file, node.local)] : [];
      case "Member":
        return this.named(file, node.object, node.name.text);
      case "Index":
        if (node.key.kind === "String") return this.named(file, node.object, node.key.value);
        return this.within(file, node.object, "item");
      case "Call":
        return this.callables(typeIn(file, node.callee)).flatMap((callable) => this.result(callable, 0) ?? []);
      case "Cast":
        return [this.ofAnnotation(file, node.annotation)];
      case "Table":
        return [this.unannotated(file, node, "table")];
      case "IfExpression":
        return [...this.of(file, node.whenTrue), ...this.of(file, node.whenFalse)];
      case "Binary":
        if (node.operator === "or") return [...this.of(file, node.left), ...this.of(file, node.right)];
        return node.operator === "and" ? this.of(file, node.right) : [];
      default:
        return [];
    }
  }

  /** The keys or the items of the table that an expression gives. */
  within(file: Analysis, table: Expression, part: Part): Place[] {
    return this.of(file, table).flatMap((place) => this.partsOf(place, part));
  }

  private named(file: Analysis, object: Expression, name: string): Place[] {
    const fields = this.fields(typeIn(file, object), name);
    return fields.length > 0 ? fields : this.within(file, object, "item").filter(({ annotation }) => annotation);
  }

  private writtenParts(place: Place, annotation: TypeNode, part: Part): readonly Place[] {
    const { file } = place;
    if (annotation.kind === "TableType") {
      const written = part === "key" ? annotation.indexer?.key : annotation.indexer?.value;
      return written ? [this.ofAnnotation(file, written)] : [];
    }
    if (annotation.kind === "UnionType" || annotation.kind === "IntersectionType")
      return annotation.members.flatMap((member) => this.partsOf(this.ofAnnotation(file, member), part));
    const aliased = this.aliased(place);
    return aliased ? this.partsOf(aliased, part).map((each) => this.withArguments(place, each)) : [];
  }

  /** In `Map<string, number>`, the items are annotated by the second argument, and not by the alias's `V`. */
  private withArguments({ file, annotation }: Place, inner: Place): Place {
    const variable = inner.annotation && inner.file.module.facts?.definitions.get(inner.annotation);
    if (annotation?.kind !== "TypeReference" || variable?.kind !== "variable") return inner;
    const alias = file.module.facts?.definitions.get(annotation);
    const index =
      alias?.kind === "alias" ? alias.parameters.findIndex((each) => each.name === variable.variable.name) : -1;
    const given = annotation.args?.[index];
    const isPack = given?.kind === "PackList" || given?.kind === "VariadicPack" || given?.kind === "GenericPack";
    return given === undefined || isPack ? inner : this.ofAnnotation(file, given);
  }

  /** A local that is a second name for a table shares its parts. */
  private inferredParts(place: Place, part: Part): readonly Place[] {
    const { file, local, span } = place;
    const value = local && file.bindings.locals[local.index]?.initializer;
    const shared = value ? this.within(file, value, part) : [];
    return shared.length > 0 ? shared : [{ file, span, annotation: undefined, local: undefined, sort: part }];
  }

  private unannotated(file: Analysis, span: Span, sort: Place["sort"], index = 0): Place {
    return this.place(`${sort} ${index}`, { file, span, annotation: undefined, local: undefined, sort });
  }

  private around(file: Analysis, { start, end }: Span): Node[] {
    return pathTo(file.source.body, start + 1).filter((node) => node.start <= start && end <= node.end);
  }

  private place(role: string, place: Place): Place {
    const key = `${role} ${place.span.start} ${place.span.end} ${place.file.path}`;
    const known = this.known.get(key);
    if (known === undefined) this.known.set(key, place);
    return known ?? place;
  }
}
