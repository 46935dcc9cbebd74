/** Replaces type variables. Tables and functions are copied lazily and once for each list of arguments. */
import * as make from "./create";
import { intern } from "./intern";
import { intersection } from "./intersection";
import type * as T from "./model";
import { collecting } from "./problems";
import { asType } from "./query";
import { union } from "./union";
import { variablesOf } from "./variables";

export function substitutionOf(variables: readonly T.Variable[], args: readonly T.Argument[]): T.Substitution {
  return new Map(variables.map((variable, index) => [variable, args[index] ?? make.errorType]));
}

/** Gives every variable the same type. A pack becomes any number of it. */
export function substitutionTo(variables: readonly T.Variable[], type: T.Type): T.Substitution {
  return new Map(variables.map((variable) => [variable, type]));
}

export function substitute(type: T.Type, substitution: T.Substitution): T.Type {
  switch (type.kind) {
    case "generic":
      return asType(substitution.get(type) ?? type);
    case "table":
    case "function":
      return instantiate(type, substitution);
    case "union":
      return rebuild(type, type.written, substitution, union);
    case "intersection":
      return rebuild(type, type.members, substitution, intersection);
    case "metatable":
      return rebuild(type, [type.table, type.metatable], substitution, (parts, alias) =>
        make.metatableType(asType(parts[0]), asType(parts[1]), alias),
      );
    case "negation":
      return make.negation(substitute(type.inner, substitution));
    case "nominal": {
      const args = substituteArguments(type.args, substitution);
      return args === type.args ? type : make.nominalType(type.declaration, args);
    }
    case "computed": {
      const args = substituteArguments(type.args, substitution);
      return args === type.args ? type : type.computation.apply(args);
    }
    default:
      return type;
  }
}

/** Gives the same array when nothing in it changes. */
function mapChanged<Item>(items: readonly Item[], change: (item: Item) => Item): readonly Item[] {
  let result: Item[] | undefined;
  items.forEach((item, index) => {
    const changed = change(item);
    if (changed !== item) (result ??= [...items])[index] = changed;
  });
  return result ?? items;
}

function rebuild(
  type: T.UnionType | T.IntersectionType | T.MetatableType,
  parts: readonly T.Type[],
  substitution: T.Substitution,
  build: (parts: readonly T.Type[], alias?: T.AliasName) => T.Type,
): T.Type {
  const changed = mapChanged(parts, (part) => substitute(part, substitution));
  if (changed === parts) return type;
  const alias = substituteAlias(type.alias, substitution);
  if (alias === undefined) return build(changed);
  return intern(`a${alias.name}`, undefined, [...changed, ...alias.args], () => build(changed, alias));
}

function substituteAlias(alias: T.AliasName | undefined, substitution: T.Substitution): T.AliasName | undefined {
  return alias && { name: alias.name, args: substituteArguments(alias.args, substitution), location: alias.location };
}

export function substituteArguments(args: readonly T.Argument[], substitution: T.Substitution): readonly T.Argument[] {
  return mapChanged(args, (arg) =>
    arg.kind === "pack" ? substitutePack(arg, substitution) : substitute(arg, substitution),
  );
}

export function substitutePack(values: T.Pack, substitution: T.Substitution): T.Pack {
  const head = mapChanged(values.head, (type) => substitute(type, substitution));
  if (values.tail?.kind === "genericPack") {
    const rest = substitution.get(values.tail);
    if (rest?.kind === "pack") return head.length === 0 ? rest : make.pack([...head, ...rest.head], rest.tail);
    if (rest !== undefined) return make.pack(head, rest);
    return head === values.head ? values : make.pack(head, values.tail);
  }
  const tail = values.tail && substitute(values.tail, substitution);
  return head === values.head && tail === values.tail ? values : make.pack(head, tail);
}

function isIdentity(variable: T.Variable, argument: T.Argument | undefined): boolean {
  if (argument?.kind === "pack") return argument.head.length === 0 && argument.tail === variable;
  return argument === variable;
}

function instantiate(type: T.TableType | T.FunctionType, substitution: T.Substitution): T.Type {
  if (!variablesOf(type).some((variable) => substitution.has(variable))) return type;
  const origin = type.instance?.origin ?? type;
  const variables = type.instance ? [...type.instance.substitution.keys()] : variablesOf(type);
  const before = type.instance ? [...type.instance.substitution.values()] : variables.map(make.asArgument);
  const args = substituteArguments(before, substitution);
  if (variables.every((variable, index) => isIdentity(variable, args[index]))) return origin;
  return intern("i", origin, args, () => {
    const composed = substitutionOf(variables, args);
    const copy = origin.kind === "table" ? copyTable(origin, composed) : copyFunction(origin, composed);
    copy.alias = substituteAlias(origin.alias, composed);
    return copy;
  });
}

function copyTable(origin: T.TableType, substitution: T.Substitution): T.TableType {
  const resolve = (): T.Members => mapMembers(make.membersOf(origin), (type) => substitute(type, substitution));
  const copy = make.tableType(
    () => collecting(undefined, resolve),
    origin.state === "open" ? "inferred" : origin.state,
  );
  copy.instance = { origin, substitution };
  return copy;
}

export function mapMembers({ properties, indexer }: T.Members, change: (type: T.Type) => T.Type): T.Members {
  const mapSlot = ({ read, write }: T.Slot): T.Slot => {
    const changed = read && change(read);
    return { read: changed, write: write === read ? changed : write && change(write) };
  };
  const result = make.members();
  for (const [name, original] of properties) {
    const { read, write } = mapSlot(original);
    const copy = make.property(read, write, original.location);
    copy.literal = original.literal;
    copy.demand = original.demand;
    result.properties.set(name, copy);
  }
  if (indexer !== undefined) result.indexer = { key: change(indexer.key), ...mapSlot(indexer) };
  return result;
}

function copyFunction(origin: T.FunctionType, substitution: T.Substitution): T.FunctionType {
  const resolve = (): T.Signature => {
    const original = make.signatureOf(origin);
    if (original.generics.length === 0) return substituteSignature(original, substitution);
    // Its own generics are renamed, so that an argument which mentions them is not captured.
    const renamed = new Map(substitution);
    const generics = original.generics.map((variable) => {
      const copy =
        variable.kind === "generic"
          ? make.genericType(variable.name, variable.inference)
          : make.genericPack(variable.name);
      renamed.set(variable, make.asArgument(copy));
      return copy;
    });
    return substituteSignature(original, renamed, generics);
  };
  const copy = make.lazyFunctionType(() => collecting(undefined, resolve), undefined, origin.location);
  copy.instance = { origin, substitution };
  copy.intrinsic = origin.intrinsic;
  copy.isDeprecated = origin.isDeprecated;
  return copy;
}

export function substituteSignature(
  { parameters, returns, names }: T.Signature,
  substitution: T.Substitution,
  generics: readonly T.Variable[] = make.NO_VARIABLES,
): T.Signature {
  return make.signature(
    substitutePack(parameters, substitution),
    substitutePack(returns, substitution),
    generics,
    names,
  );
}
