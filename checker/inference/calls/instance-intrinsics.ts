/** The Roblox functions that give the class or the child that their argument names. */
import * as make from "../../types/create";
import { ANY } from "../../types/dynamic";
import { findIndexer } from "../../types/lookup";
import type { ExternType, InstanceNode, Type } from "../../types/model";
import { asType, baseOf, isOptional } from "../../types/query";
import { isSubtype } from "../../types/relation/subtype";
import { mapUnion, optional, union, withoutNil } from "../../types/union";
import { selectsNothing } from "../diagnostics/engine-messages";
import * as messages from "../diagnostics/messages";
import { allowsUnknownChildren, instanceType, isInstance, playerContainer, unplacedInstance } from "../instances";
import { classOf } from "../roblox/engine";
import { asFoundByName, mayBeReplaced } from "../roblox/places";
import { checkPropertyName, checkTweenGoals } from "../roblox/property-names";
import { selectedClasses } from "../roblox/selectors";
import type { CallSite } from "./call";
import type { Intrinsic } from "./intrinsics";

function nameAt({ args }: CallSite, index: number): string | undefined {
  const type = args.types[index];
  const isLiteral = type?.kind === "singleton" && (!type.isFresh || args.expressions[index]?.kind === "String");
  return isLiteral && typeof type.value === "string" ? type.value : undefined;
}

function classAt(site: CallSite, index: number, prefix = ""): ExternType | undefined {
  const name = nameAt(site, index);
  if (name === undefined) return undefined;
  const found = site.cx.externNamed(prefix + name);
  if (found === undefined) site.cx.report(site.args.spanAt(index), () => messages.unknownClass(name));
  return found;
}

function nodeOf({ args }: CallSite): InstanceNode | undefined {
  const receiver = baseOf(args.types[0] ?? make.anyType);
  return receiver.kind === "extern" ? receiver.node : undefined;
}

/** Replaces the declared result, which stays optional if it was. */
function giving(find: (site: CallSite) => Type | undefined): Intrinsic {
  return (site, standard) => {
    const declared = standard();
    const found = find(site);
    if (found === undefined) return declared;
    const isPlaced = found.kind === "extern" && found.node?.parent !== undefined;
    return make.pack([isOptional(asType(declared)) && !isPlaced ? optional(found) : found]);
  };
}

/** In the game's own tree a child is taken to be there, whether the search gives its type or `any`. */
function givingChild(find: (site: CallSite) => Type | undefined): Intrinsic {
  const strictly = giving(find);
  return (site, standard) => {
    const results = strictly(site, standard);
    const isTrusted = allowsUnknownChildren(site.cx, baseOf(site.args.types[0] ?? make.anyType));
    return isTrusted ? make.pack([withoutNil(asType(results))]) : results;
  };
}

function findService(site: CallSite): Type | undefined {
  const { environment } = site.cx.input;
  const service = classAt(site, 1);
  const children = [...(nodeOf(site)?.children.values() ?? [])];
  const node = children.find((child) => child.className === service?.name);
  return node === undefined ? service && unplacedInstance(environment, service) : instanceType(environment, node);
}

/** A child wins. Which of the deeper ones the engine meets first depends on an order that the tree does not keep. */
function descendantsNamed(node: InstanceNode, name: string): InstanceNode[] {
  const child = node.children.get(name);
  return child ? [child] : [...node.children.values()].flatMap((each) => descendantsNamed(each, name));
}

function findBelow(site: CallSite, isRecursive: boolean): Type | undefined {
  const { cx, args } = site;
  const [name, node, receiver] = [nameAt(site, 1), nodeOf(site), baseOf(args.types[0] ?? make.anyType)];
  const unknown = allowsUnknownChildren(cx, receiver) ? ANY.unknownChild : undefined;
  if (name === undefined) return unknown;
  const found = (node && (isRecursive ? descendantsNamed(node, name) : [node.children.get(name)])) ?? [];
  const [first] = found;
  if (first === undefined) return playerContainer(cx, receiver, name) ?? unknown;
  const type = instanceType(cx.input.environment, asFoundByName(first));
  if (found.length === 1) return type;
  const isOneClass = type.kind === "extern" && found.every((each) => each?.className === first.className);
  return isOneClass && unknown ? unplacedInstance(cx.input.environment, classOf(type)) : unknown;
}

function findChild(site: CallSite): Type | undefined {
  const flag = site.args.types[2];
  return findBelow(site, flag?.kind === "singleton" && flag.value === true);
}

const checkQuery: Intrinsic = (site, standard) => {
  const { cx, args, expected } = site;
  const declared = standard();
  const classes = (selectedClasses(nameAt(site, 1) ?? "") ?? []).map((name) => {
    const found = cx.externNamed(name);
    if (found === undefined) cx.report(args.spanAt(1), () => selectsNothing(name));
    return found;
  });
  // The list is new, so it may as well be the list of instances that its place asks for.
  const wanted = expected && findIndexer(withoutNil(asType(expected)))?.read;
  if (classes.length === 0 || !classes.every((each) => each !== undefined)) return declared;
  const item = wanted && isInstance(cx, wanted) && isSubtype(union(classes), wanted) ? wanted : union(classes);
  return make.pack([make.tableType(make.members(undefined, make.indexer(make.numberType, item)), "inferred")]);
};

function findAncestor(site: CallSite): Type | undefined {
  const name = nameAt(site, 1);
  let node = nodeOf(site)?.parent;
  while (node !== undefined && node.name !== name) node = node.parent;
  return node && instanceType(site.cx.input.environment, node);
}

function testing(prefix: string): Intrinsic {
  return (site, standard) => {
    const results = standard();
    const tested = classAt(site, 1, prefix);
    // Narrowing the class of an instance that may have been moved would make one branch `never`.
    if (tested === undefined || mayBeReplaced(site.args.types[0] ?? make.anyType)) return results;
    return make.pack(results.head, results.tail, { form: "is", index: 0, type: tested, isInferred: false });
  };
}

const checkClone: Intrinsic = ({ args }, standard) => {
  const declared = standard();
  const copy = mapUnion(args.types[0] ?? make.anyType, (member) =>
    baseOf(member).kind === "extern" ? member : asType(declared),
  );
  return make.pack([copy]);
};

export const INSTANCE_INTRINSICS: Readonly<Record<string, Intrinsic>> = {
  "Instance.new": giving((site) => classAt(site, 0)),
  GetService: giving(findService),
  FindOfClass: giving((site) => classAt(site, 1)),
  FindChild: givingChild(findChild),
  FindDescendant: givingChild((site) => findBelow(site, true)),
  QueryDescendants: checkQuery,
  PropertyName: checkPropertyName,
  TweenGoals: checkTweenGoals,
  FindAncestor: giving(findAncestor),
  IsA: testing(""),
  "EnumItem.IsA": testing("Enum"),
  Clone: checkClone,
};
