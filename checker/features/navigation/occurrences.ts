/** Every name that is written in a file, with what sort of thing it names. */
import type { TypeDefinition, TypeScope } from "../../inference/annotations/scope";
import type * as Ast from "../../syntax/ast";
import { calledGlobal, descend } from "../../syntax/nodes";
import { parametersOf } from "../../syntax/queries";
import { spansBefore } from "../../syntax/spans";
import type { Analysis } from "../../workspace/analysis";
import { remembered } from "../remembered";

/** The span is the name's alone: that of a string key leaves out the quotes. */
interface Written extends Ast.Span {
  readonly name: string;
  readonly role: "declaration" | "write" | "read";
  /** What a declaration or a write gives it. */
  readonly value: Ast.Expression | undefined;
}

export interface LocalOccurrence extends Written {
  readonly kind: "local";
  readonly node: Ast.Local | Ast.Name | Ast.Identifier;
  readonly local: Ast.Local;
}

export interface GlobalOccurrence extends Written {
  readonly kind: "global";
  readonly node: Ast.Name | Ast.Identifier;
}

export interface TypeOccurrence extends Written {
  readonly kind: "type";
  readonly node: Ast.Node;
  readonly definition: TypeDefinition | undefined;
  /** Where the name is looked up. Undefined for `Module.Name`. */
  readonly scope: TypeScope | undefined;
}

export interface MemberOccurrence extends Written {
  readonly kind: "member";
  readonly node: Ast.Member | Ast.Index | Ast.Call | Ast.TableEntry | Ast.PropertyNode;
  /** The name with its quotes, which is where a property that it declares is located. */
  readonly key: Ast.Span;
  /** The value that is indexed, or the table or table type that declares the member. */
  readonly holder: Ast.Node;
}

export type Occurrence = LocalOccurrence | GlobalOccurrence | TypeOccurrence | MemberOccurrence;

const RAW_ACCESS: ReadonlyMap<string, Written["role"]> = new Map([
  ["rawget", "read"],
  ["rawset", "write"],
]);

class Collector {
  readonly found: Occurrence[] = [];
  /** The targets of the statements seen so far, each with its value. */
  private readonly assigned = new Map<Ast.Node, Ast.Expression | undefined>();
  private readonly defined = new Set<Ast.Node>();

  /** With `only`, other names are passed over. */
  constructor(
    private readonly analysis: Analysis,
    private readonly only: string | undefined,
  ) {}

  visit(node: Ast.Node, outer: TypeScope | undefined): TypeScope | undefined {
    const scope = this.analysis.module.facts?.scopes.get(node) ?? outer;
    this.noteTargets(node);
    this.addValueName(node, scope);
    this.addMembers(node);
    this.addTypeName(node, scope);
    return scope;
  }

  private noteTargets(node: Ast.Node): void {
    if (node.kind === "Assignment") node.targets.forEach((target, at) => this.assigned.set(target, node.values[at]));
    else if (node.kind === "LocalStatement") node.locals.forEach((one, at) => this.assigned.set(one, node.values[at]));
    else if (node.kind === "CompoundAssignment") this.assigned.set(node.target, undefined);
    else if (node.kind === "LocalFunction") this.assigned.set(node.local, node.func);
    else if (node.kind === "FunctionStatement") {
      this.assigned.set(node.target, node.func);
      this.defined.add(node.target);
    }
  }

  wants(name: string): boolean {
    return this.only === undefined || name === this.only;
  }

  private roleOf(node: Ast.Node): Written["role"] {
    return this.defined.has(node) ? "declaration" : this.assigned.has(node) ? "write" : "read";
  }

  private written(node: Ast.Node, { start, end }: Ast.Span, name: string, role?: Written["role"]): Written {
    return { start, end, name, role: role ?? this.roleOf(node), value: this.assigned.get(node) };
  }

  private addValueName(node: Ast.Node, scope: TypeScope | undefined): void {
    if ((node.kind === "Local" || node.kind === "Name") && !this.wants(node.name)) return;
    if (node.kind === "Local") {
      this.found.push({ kind: "local", node, local: node, ...this.written(node, node, node.name, "declaration") });
    } else if (node.kind === "Function") {
      const name = node.returns?.kind === "PackList" ? node.returns.guard?.parameter : undefined;
      const local = name && parametersOf(node).findLast((parameter) => parameter.name === name.text);
      if (name && local) this.found.push({ kind: "local", node: name, local, ...this.written(name, name, name.text) });
    } else if (node.kind === "DeclareGlobal" || node.kind === "DeclareFunction") {
      const { name } = node;
      this.found.push({ kind: "global", node: name, ...this.written(name, name, name.text, "declaration") });
    } else if (node.kind === "Name") {
      const written = this.written(node, node, node.name);
      // The body of a type function names aliases and other type functions as globals.
      const definition = scope?.inTypeFunction === true ? scope.lookup(node.name) : undefined;
      if (node.local) {
        const role = written.role === "read" ? "read" : "write";
        this.found.push({ kind: "local", node, local: node.local, ...written, role });
      } else if (definition) this.found.push({ kind: "type", node, definition, scope, ...written });
      else this.found.push({ kind: "global", node, ...written });
    }
  }

  private addMembers(node: Ast.Node): void {
    if (node.kind === "Member") this.addMember(node, node.object, node.name);
    else if (node.kind === "Index") this.addMember(node, node.object, node.key);
    else if (node.kind === "Table") {
      for (const entry of node.entries) if (entry.key) this.addMember(entry, node, entry.key, "declaration");
    } else if (node.kind === "TableType" || node.kind === "DeclareExtern") {
      for (const property of node.properties) this.addMember(property, node, property.name, "declaration");
    } else if (node.kind === "Call") {
      const [object, key] = node.args;
      const role = RAW_ACCESS.get(calledGlobal(node) ?? "");
      if (role && object && key) this.addMember(node, object, key, role);
    }
  }

  private addMember(node: MemberOccurrence["node"], holder: Ast.Node, key: Ast.Node, role?: Written["role"]): void {
    if (key.kind !== "Identifier" && key.kind !== "String") return;
    const name = key.kind === "Identifier" ? key.text : key.value;
    if (!this.wants(name)) return;
    const quote = /^(?:["']|\[=*\[)/.exec(this.analysis.source.text.slice(key.start, key.end))?.[0].length ?? 0;
    const [start, end] = [key.start + quote, key.end - quote];
    // A file of data has little but these, and a literal takes far less time and memory than a spread.
    const value = node.kind === "TableEntry" ? node.value : this.assigned.get(node);
    this.found.push({ kind: "member", node, key, holder, start, end, name, role: role ?? this.roleOf(node), value });
  }

  private addTypeName(node: Ast.Node, scope: TypeScope | undefined): void {
    switch (node.kind) {
      case "TypeReference":
        return this.addType(node, node.name, "read", node.prefix ? "qualified" : scope);
      case "GenericPack":
        return this.addType(node, node.name, "read", scope);
      case "DeclareExtern":
        if (node.parent) this.addType(node.parent, node.parent, "read", scope);
        return this.addType(node, node.name, "declaration", scope);
      case "TypeAlias":
      case "TypeFunction":
      case "GenericParameter":
      case "InferType":
        return this.addType(node, node.name, "declaration", scope);
      default:
    }
  }

  private addType(
    node: Ast.Node,
    name: Ast.Identifier,
    role: Written["role"],
    place: TypeScope | "qualified" | undefined,
  ): void {
    const { module, environment } = this.analysis;
    const scope = place === "qualified" ? undefined : place;
    let definition = module.facts?.definitions.get(role === "declaration" ? name : node);
    // A definition file has no facts, and its types are those of the environment.
    if (place !== "qualified") definition ??= module.facts ? scope?.lookup(name.text) : environment.type(name.text);
    this.found.push({ kind: "type", node, definition, scope, ...this.written(node, name, name.text, role) });
  }
}

const known = new WeakMap<Analysis, readonly Occurrence[]>();

function collect(analysis: Analysis, only?: string): Occurrence[] {
  const collector = new Collector(analysis, only);
  descend<TypeScope | undefined>(analysis.source.body, undefined, (node, scope) => collector.visit(node, scope));
  return collector.found
    .filter(({ name, start, end }) => name !== "" && start < end && collector.wants(name))
    .sort((left, right) => left.start - right.start);
}

/** In source order. Names that half-typed code lacks are left out. */
export function occurrencesOf(analysis: Analysis): readonly Occurrence[] {
  let occurrences = known.get(analysis);
  if (occurrences === undefined) known.set(analysis, (occurrences = collect(analysis)));
  return occurrences;
}

/** Those of one name. A search does not list the others, which would add a third to the memory that a file takes. */
export function occurrencesNamed(analysis: Analysis, name: string): readonly Occurrence[] {
  return known.get(analysis)?.filter((occurrence) => occurrence.name === name) ?? collect(analysis, name);
}

export function occurrencesIn(analysis: Analysis, { start, end }: Ast.Span): readonly Occurrence[] {
  const all = occurrencesOf(analysis);
  return all.slice(spansBefore(all, start), spansBefore(all, end));
}

/** The name that the cursor is in or just after. */
export function occurrenceAt(analysis: Analysis, offset: number): Occurrence | undefined {
  const all = occurrencesOf(analysis);
  const next = spansBefore(all, offset);
  return all.slice(Math.max(0, next - 1), next + 1).findLast((occurrence) => {
    const { start, end } = occurrence.kind === "member" ? occurrence.key : occurrence;
    return start <= offset && offset <= end;
  });
}

const exportedBy = remembered(
  ({ body }: Ast.SourceFile) =>
    new Set(
      body.statements.flatMap((node) => {
        if (node.kind === "LocalFunction" && node.isExported) return node.local;
        return node.kind === "LocalStatement" && node.isExported ? node.locals : [];
      }),
    ),
);

export function isExported({ source }: Analysis, local: Ast.Local): boolean {
  return exportedBy(source).has(local);
}
