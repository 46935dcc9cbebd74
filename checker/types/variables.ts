/** Finds the type variables that a type mentions. */
import { membersOf, NO_VARIABLES, signatureOf } from "./create";
import { representativesOf } from "./large-unions";
import type { Argument, FunctionType, Members, Signature, TableType, Type, Variable } from "./model";

class Search {
  readonly found = new Set<Variable>();
  private readonly bound = new Set<Variable>();
  private readonly seen = new Set<Type>();
  private readonly queue: Argument[] = [];
  /** False when something that can still change was met. */
  isFinal = true;

  run(root: Argument): readonly Variable[] {
    for (let next: Argument | undefined = root; next !== undefined; next = this.queue.pop()) this.visit(next);
    const free = [...this.found].filter((variable) => !this.bound.has(variable));
    return free.length === 0 ? NO_VARIABLES : free;
  }

  private add(parts: Iterable<Argument | undefined>): void {
    for (const part of parts) if (part !== undefined) this.queue.push(part);
  }

  private visit(type: Argument): void {
    if (type.kind === "pack") {
      this.add(type.head);
      if (type.guard !== undefined) this.queue.push(type.guard.type);
      if (type.tail?.kind === "genericPack") this.found.add(type.tail);
      else this.add([type.tail]);
      return;
    }
    if (type.kind === "primitive" || type.kind === "singleton" || this.seen.has(type)) return;
    this.seen.add(type);
    if (type.kind === "generic" || type.kind === "variable") this.found.add(type);
    else if (type.kind === "any") this.add([type.presumed]);
    else if (type.kind === "union" || type.kind === "intersection") this.add(representativesOf(type));
    else if (type.kind === "metatable") this.add([type.table, type.metatable]);
    else if (type.kind === "negation") this.add([type.inner]);
    else if (type.kind === "nominal" || type.kind === "computed") this.add(type.args);
    else if (type.kind === "table" || type.kind === "function") this.visitStructure(type);
  }

  /**
   * An open table or an unchecked function belongs to a function that has not ended, so it cannot hold the variables
   * of one that has, and only those are ever substituted.
   */
  private visitStructure(type: TableType | FunctionType): void {
    if (type.variables !== undefined) for (const variable of type.variables) this.found.add(variable);
    else if (type.instance !== undefined) this.add(type.instance.substitution.values());
    else if (type.kind === "table" ? type.state === "open" : typeof type.signature === "function") this.isFinal = false;
    else if (type.kind === "table") this.visitMembers(membersOf(type));
    else this.visitSignature(signatureOf(type));
  }

  private visitMembers({ properties, indexer }: Members): void {
    for (const { read, write } of properties.values()) this.add([read, write]);
    if (indexer !== undefined) this.add([indexer.key, indexer.read, indexer.write]);
  }

  private visitSignature({ generics, parameters, returns }: Signature): void {
    for (const variable of generics) this.bound.add(variable);
    this.add([returns, parameters]);
  }
}

export function variablesOf(type: Argument): readonly Variable[] {
  switch (type.kind) {
    case "any":
      return type.presumed === undefined ? NO_VARIABLES : variablesOf(type.presumed);
    case "error":
    case "unknown":
    case "never":
    case "primitive":
    case "singleton":
    case "extern":
      return NO_VARIABLES;
    case "table":
    case "function": {
      if (type.variables !== undefined) return type.variables;
      const search = new Search();
      const variables = search.run(type);
      if (search.isFinal) type.variables = variables;
      return variables;
    }
    case "generic":
    case "variable":
      return [type];
    case "union":
    case "intersection":
      return inAll(representativesOf(type));
    case "pack": {
      const { head, tail, guard } = type;
      return merged(
        inAll(guard === undefined ? head : [...head, guard.type]),
        tail === undefined ? NO_VARIABLES : tail.kind === "genericPack" ? [tail] : variablesOf(tail),
      );
    }
    default:
      return new Search().run(type);
  }
}

function merged(first: readonly Variable[], second: readonly Variable[]): readonly Variable[] {
  if (first.length === 0 || second.length === 0) return first.length === 0 ? second : first;
  return [...new Set([...first, ...second])];
}

function inAll(types: readonly Type[]): readonly Variable[] {
  let found: Set<Variable> | undefined;
  for (const type of types) for (const variable of variablesOf(type)) (found ??= new Set()).add(variable);
  return found === undefined ? NO_VARIABLES : [...found];
}
