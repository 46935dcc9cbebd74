import type { FunctionTypeNode, Meaning, Node } from "./ast";
import { spansBefore } from "./spans";

type Visitor = (child: Node) => void;

/** Unlike `for … of`, this takes little stack and makes no garbage before it is optimised. */
export function forEachNode(nodes: readonly Node[], visit: Visitor): void {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (node !== undefined) visit(node);
  }
}

/**
 * Visits the children of a node in source order. A method's implicit `self` is not written, so it is not visited.
 * A function type's parameter names come just before its parameter list.
 */
export function forEachChild(node: Node, visit: Visitor): void {
  switch (node.kind) {
    case "Name":
    case "Identifier":
    case "String":
    case "Number":
    case "Nil":
    case "Boolean":
    case "Varargs":
    case "Break":
    case "Continue":
    case "SingletonType":
    case "ErrorType":
      return;
    case "Member":
      visit(node.object);
      return visit(node.name);
    case "Call":
      visit(node.callee);
      if (node.typeArguments) forEachNode(node.typeArguments, visit);
      return forEachNode(node.args, visit);
    case "Local":
    case "VarargParameter":
      return node.annotation && visit(node.annotation);
    case "Block":
      return forEachNode(node.statements, visit);
    case "LocalStatement":
      forEachNode(node.locals, visit);
      return forEachNode(node.values, visit);
    case "Binary":
      visit(node.left);
      return visit(node.right);
    case "CallStatement":
      return visit(node.call);
    case "TableEntry":
    case "Indexer":
      if (node.key) visit(node.key);
      return visit(node.value);
    case "Assignment":
      forEachNode(node.targets, visit);
      return forEachNode(node.values, visit);
    case "TypeReference":
      if (node.prefix) visit(node.prefix);
      visit(node.name);
      return node.args && forEachNode(node.args, visit);
    case "Table":
      return forEachNode(node.entries, visit);
    case "If":
      forEachNode(node.clauses, visit);
      return node.otherwise && visit(node.otherwise);
    case "IfClause":
    case "While":
      visit(node.condition);
      return visit(node.body);
    case "Return":
      return forEachNode(node.values, visit);
    case "Function":
      forEachNode(node.attributes, visit);
      forEachNode(node.generics, visit);
      forEachNode(node.parameters, visit);
      if (node.vararg) visit(node.vararg);
      if (node.returns) visit(node.returns);
      return visit(node.body);
    case "Index":
      visit(node.object);
      return visit(node.key);
    case "Unary":
      return visit(node.operand);
    case "Cast":
      visit(node.operand);
      return visit(node.annotation);
    case "TypeGroup":
      if (node.written) visit(node.written);
      return visit(node.inner);
    case "Group":
    case "OptionalType":
      return visit(node.inner);
    case "LocalFunction":
      visit(node.local);
      return visit(node.func);
    case "FunctionStatement":
      visit(node.target);
      return visit(node.func);
    case "CompoundAssignment":
      visit(node.target);
      return visit(node.value);
    case "IfExpression":
      visit(node.condition);
      visit(node.whenTrue);
      return visit(node.whenFalse);
    case "Interpolated":
      return forEachNode(node.expressions, visit);
    case "Instantiation":
      visit(node.target);
      return forEachNode(node.typeArguments, visit);
    case "Attribute":
      return forEachNode(node.args, visit);
    case "ErrorExpression":
    case "ErrorStatement":
      return forEachNode(node.parts, visit);
    case "Do":
      return visit(node.body);
    case "Repeat":
      visit(node.body);
      return visit(node.condition);
    case "NumericFor":
      visit(node.local);
      visit(node.from);
      visit(node.to);
      if (node.step) visit(node.step);
      return visit(node.body);
    case "GenericFor":
      forEachNode(node.locals, visit);
      forEachNode(node.values, visit);
      return visit(node.body);
    case "TypeAlias":
      visit(node.name);
      forEachNode(node.generics, visit);
      return visit(node.value);
    case "TypeFunction":
      visit(node.name);
      return visit(node.func);
    case "Property":
    case "DeclareGlobal":
      visit(node.name);
      return visit(node.annotation);
    case "DeclareFunction":
      visit(node.name);
      return visit(node.signature);
    case "DeclareExtern":
      visit(node.name);
      if (node.parent) visit(node.parent);
      return eachMember(node.properties, node.indexer, visit);
    case "TableType":
      return eachMember(node.properties, node.indexer, visit);
    case "FunctionType":
      return eachSignaturePart(node, visit);
    case "Guard":
      visit(node.parameter);
      return visit(node.type);
    case "PackList":
      if (node.written) visit(node.written);
      if (node.guard) visit(node.guard);
      forEachNode(node.types, visit);
      return node.tail && visit(node.tail);
    case "UnionType":
    case "IntersectionType":
      return forEachNode(node.members, visit);
    case "Typeof":
      return visit(node.expression);
    case "ConditionalType":
      visit(node.subject);
      visit(node.pattern);
      visit(node.whenTrue);
      return visit(node.whenFalse);
    case "InferType":
    case "GenericPack":
      return visit(node.name);
    case "VariadicPack":
      return visit(node.element);
    case "GenericParameter":
      visit(node.name);
      return node.fallback && visit(node.fallback);
    default:
      return node satisfies never;
  }
}

function eachMember(properties: readonly Node[], indexer: Node | undefined, visit: Visitor): void {
  for (const property of properties) {
    if (indexer !== undefined && indexer.start < property.start) {
      visit(indexer);
      indexer = undefined;
    }
    visit(property);
  }
  if (indexer !== undefined) visit(indexer);
}

function eachSignaturePart(node: FunctionTypeNode, visit: Visitor): void {
  forEachNode(node.attributes, visit);
  forEachNode(node.generics, visit);
  for (const name of node.names) if (name) visit(name);
  visit(node.parameters);
  visit(node.returns);
}

/** A local's span is its name alone, but its annotation is its child. */
function reach(node: Node): number {
  return node.kind === "Local" && node.annotation !== undefined ? node.annotation.end : node.end;
}

/** The children among which the offset falls, for the nodes that can have any number of them. */
function longListIn(node: Node, offset: number): readonly Node[] | undefined {
  if (node.kind === "Call") return offset > node.argsStart ? node.args : undefined;
  return node.kind === "Block" ? node.statements : node.kind === "Table" ? node.entries : undefined;
}

function childrenAround(node: Node, start: number, end: number): Node[] {
  const children: Node[] = [];
  const list = longListIn(node, start);
  if (list === undefined) {
    forEachChild(node, (child) => {
      if (child.start <= start && end <= reach(child)) children.push(child);
    });
    return children;
  }
  const first = spansBefore(list, end - 1);
  let last = first;
  while ((list[last]?.start ?? Infinity) <= start) last++;
  return list.slice(first, last);
}

/** The `@means` mark whose type holds the span, if the root is a file's block. */
function meaningAround(root: Node, start: number, end: number): Meaning | undefined {
  const meanings = root.kind === "Block" ? root.meanings : undefined;
  const meaning = meanings?.[spansBefore(meanings, end - 1)];
  return meaning && meaning.start < start ? meaning : undefined;
}

/** The nodes around an offset, outermost first. Ends count as inside, and of two nodes that touch the first wins. */
export function pathTo(root: Node, offset: number): Node[] {
  const anchor = meaningAround(root, offset, offset)?.anchor;
  if (anchor !== undefined) {
    const meant = childrenAround(anchor, offset, offset).find((child) => child !== anchor.written);
    return [...ancestorsOf(root, anchor), anchor, ...(meant ? pathTo(meant, offset) : [])];
  }
  const path: Node[] = [];
  let node = root.start <= offset && offset <= reach(root) ? root : undefined;
  for (; node !== undefined; node = childrenAround(node, offset, offset)[0]) path.push(node);
  return path;
}

/** The nodes that hold `target`, outermost first. Empty if it is the root or not under it. */
export function ancestorsOf(root: Node, target: Node): Node[] {
  const anchor = meaningAround(root, target.start, target.end)?.anchor;
  if (anchor !== undefined) return [...ancestorsOf(root, anchor), ...ancestorsOf(anchor, target)];
  const path: Node[] = [];
  const pending = [{ node: root, depth: 0 }];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const { node, depth } = next;
    path.length = depth;
    if (node === target) return path;
    path.push(node);
    if (node.kind === "Function" && node.self === target) return path;
    for (const child of childrenAround(node, target.start, target.end)) pending.push({ node: child, depth: depth + 1 });
  }
  return [];
}
