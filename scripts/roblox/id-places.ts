/** Finds the places in a member's declaration that could hold one of the engine's ids. */
import type { PropertyNode, Span, TypeArgument } from "../../checker/syntax/ast";
import { parse } from "../../checker/syntax/parse";
import type { Direction } from "./types";

/** A `number` or an `any` in a line of definition text. */
export interface Place extends Span {
  /** As in `Players.BanAsync(config).UserIds` and `Players.GetUserIdFromNameAsync->1`. */
  readonly path: string;
  /** That of the nearest parameter, field or member. */
  readonly name: string;
  readonly direction: Direction;
  readonly isAny: boolean;
  /** Where a `read` would go in each table type around it that lacks one. */
  readonly tables: readonly number[];
}

type Surroundings = Omit<Place, "start" | "end" | "isAny">;

const OPENING = "declare extern type Owner with ";

function listed(types: readonly TypeArgument[]): readonly TypeArgument[] {
  const [only] = types;
  return types.length === 1 && only?.kind === "PackList" ? only.types : types;
}

function placesIn(node: TypeArgument, at: Surroundings, eventArguments: readonly string[]): Place[] {
  const within = (inner: TypeArgument, changes: Partial<Surroundings> = {}): Place[] =>
    placesIn(inner, { ...at, ...changes }, eventArguments);
  const parameter = (inner: TypeArgument, name: string, direction: Direction): Place[] =>
    within(inner, { path: `${at.path}(${name})`, name, direction, tables: [] });
  const tablesWith = ({ access, start }: Pick<PropertyNode, "access" | "start">): readonly number[] =>
    access === "both" ? [...at.tables, start - OPENING.length] : at.tables;
  switch (node.kind) {
    case "TypeReference": {
      const { text } = node.name;
      const span = { start: node.start - OPENING.length, end: node.end - OPENING.length };
      if (text === "number" || text === "any") return [{ ...at, ...span, isAny: text === "any" }];
      if (text !== "RBXScriptSignal") return [];
      return listed(node.args ?? []).flatMap((each, index) =>
        parameter(each, eventArguments[index] ?? `${index + 1}`, "out"),
      );
    }
    case "FunctionType": {
      // The engine calls a function that it is given, so its parameters come out and its results go in.
      const inward = at.direction === "out" ? "in" : "out";
      const results = node.returns.kind === "PackList" ? node.returns.types : [];
      return [
        ...node.parameters.types.flatMap((each, index) =>
          parameter(each, node.names[index]?.text ?? `${index + 1}`, inward),
        ),
        ...results.flatMap((each, index) => within(each, { path: `${at.path}->${index + 1}`, tables: [] })),
      ];
    }
    case "TableType": {
      const { properties, indexer } = node;
      const fields = properties.flatMap((field) =>
        within(field.annotation, {
          path: `${at.path}.${field.name.text}`,
          name: field.name.text,
          tables: tablesWith(field),
        }),
      );
      const isArray = indexer !== undefined && indexer.key === undefined;
      return isArray ? [...fields, ...within(indexer.value, { tables: tablesWith(indexer) })] : fields;
    }
    case "UnionType":
    case "IntersectionType":
      return node.members.flatMap((member) => within(member));
    case "OptionalType":
    case "TypeGroup":
      return within(node.inner);
    default:
      return [];
  }
}

export interface DeclaredMember {
  /** Whether the line declares a property that is both read and written. */
  readonly isTwoWay: boolean;
  /** Where its name starts, after any attributes. */
  readonly nameStart: number;
  readonly places: readonly Place[];
}

/** `isConstant` is set for the member of a library, which scripts only read. */
export function readMember(
  owner: string,
  line: string,
  isConstant: boolean,
  eventArguments: readonly string[],
): DeclaredMember {
  const [statement] = parse(`${OPENING}${line} end`, { isDefinition: true }).body.statements;
  const [member] = statement?.kind === "DeclareExtern" ? statement.properties : [];
  // An indexer has no name to go by.
  if (member === undefined) return { isTwoWay: false, nameStart: 0, places: [] };
  const { name, access, annotation, isMethod } = member;
  const isAssigned = access !== "read" && !isMethod && !isConstant;
  const isCallback = isAssigned && line.includes("->");
  const direction = access === "write" || isCallback ? "in" : "out";
  const at: Surroundings = { path: `${owner}.${name.text}`, name: name.text, direction, tables: [] };
  return {
    isTwoWay: isAssigned && access === "both" && !isCallback,
    nameStart: name.start - OPENING.length,
    places: placesIn(annotation, at, eventArguments),
  };
}
