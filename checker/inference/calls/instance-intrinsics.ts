/** The Roblox functions that give the class or the child that their argument names. */
import * as make from "../../types/create";
import type { ExternType, InstanceNode, Type } from "../../types/model";
import { asType, baseOf, isOptional } from "../../types/query";
import { mapUnion, optional } from "../../types/union";
import * as messages from "../diagnostics/messages";
import { allowsUnknownChildren, instanceType, unplacedInstance } from "../instances";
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

function findService(site: CallSite): Type | undefined {
  const { environment } = site.cx.input;
  const service = classAt(site, 1);
  const children = [...(nodeOf(site)?.children.values() ?? [])];
  const node = children.find((child) => child.className === service?.name);
  return node === undefined ? service && unplacedInstance(environment, service) : instanceType(environment, node);
}

function findChild(site: CallSite): Type | undefined {
  const name = nameAt(site, 1);
  const child = name === undefined ? undefined : nodeOf(site)?.children.get(name);
  if (child !== undefined) return instanceType(site.cx.input.environment, child);
  return allowsUnknownChildren(site.cx, baseOf(site.args.types[0] ?? make.anyType)) ? make.anyType : undefined;
}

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
    return make.pack(results.head, results.tail, tested && { form: "is", index: 0, type: tested, isInferred: false });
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
  FindChild: giving(findChild),
  FindAncestor: giving(findAncestor),
  IsA: testing(""),
  "EnumItem.IsA": testing("Enum"),
  Clone: checkClone,
};
