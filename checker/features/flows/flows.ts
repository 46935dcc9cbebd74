/** Each point in a file at which a value is put in a place. */
import type {
  Call,
  CompoundAssignment,
  Expression,
  FunctionLiteral,
  GenericFor,
  Node,
  TableLiteral,
} from "../../syntax/ast";
import { calledGlobal, descend } from "../../syntax/nodes";
import { nameOfEntry, withoutGroups } from "../../syntax/queries";
import { findIndexer } from "../../types/lookup";
import { withoutNil } from "../../types/union";
import type { Analysis } from "../../workspace/analysis";
import { type Part, type Place, type Places, typeIn } from "./places";
import { branchesOf, calledInLibrary, isAllNominal, nominalsIn, readFrom, type Source, sourcesOf } from "./sources";

export interface Flow {
  /** The whole of what is written there. Undefined where no one expression gives the value, as in a loop. */
  readonly value: Expression | undefined;
  readonly sources: readonly Source[];
  readonly to: Place;
  /** Set where the place is updated, as by `+=`. */
  readonly update?: CompoundAssignment | undefined;
}

/** For a built-in function that calls another: where that one stands among its arguments, and where its own begin. */
const FORWARDERS: ReadonlyMap<string, readonly [callee: number, args: number]> = new Map([
  ["pcall", [0, 1]],
  ["xpcall", [0, 2]],
  ["task.spawn", [0, 1]],
  ["task.defer", [0, 1]],
  ["task.delay", [1, 2]],
]);

function forwardedCallIn(node: Call): Pick<Call, "callee" | "args"> | undefined {
  const [calleeAt, argsAt] = FORWARDERS.get(calledGlobal(node) ?? `task.${calledInLibrary(node, "task")}`) ?? [];
  const callee = calleeAt === undefined ? undefined : node.args[calleeAt];
  return callee && { callee, args: node.args.slice(argsAt) };
}

class FlowFinder {
  readonly flows: Flow[] = [];
  /** The places that a table literal is given to, which its entries then fill. */
  private readonly holders = new Map<Expression, readonly Place[]>();

  constructor(
    private readonly places: Places,
    private readonly file: Analysis,
  ) {}

  visit(node: Node, func: FunctionLiteral | undefined): void {
    const { places, file } = this;
    switch (node.kind) {
      case "LocalStatement":
        return this.giveList(
          node.values,
          node.locals.map((local) => [places.ofLocal(file, local)]),
        );
      case "Assignment":
        return this.giveList(
          node.values,
          node.targets.map((target) => places.of(file, target)),
        );
      case "CompoundAssignment":
        return this.compute(node.target, [node.target, node.value], places.of(file, node.target), node);
      case "NumericFor":
        return this.compute(node.from, [node.from, node.to], [places.ofLocal(file, node.local)]);
      case "GenericFor":
        return this.iterate(node);
      case "Return":
        return func && this.giveEach(node.values, (index) => [places.result({ file, node: func }, index) ?? []].flat());
      case "Call":
        return this.call(node);
      case "Cast":
        return this.give(node.operand, places.of(file, node));
      case "Index":
        return this.give(node.key, places.within(file, node.object, "key"));
      case "Table":
        return this.fill(node);
      default:
    }
  }

  private add(
    value: Expression | undefined,
    sources: readonly Source[],
    targets: readonly Place[],
    update?: CompoundAssignment,
  ): void {
    for (const to of targets) this.flows.push({ value, sources, to, update });
  }

  private give(value: Expression | undefined, targets: readonly Place[]): void {
    if (value === undefined || targets.length === 0) return;
    for (const branch of branchesOf(value)) if (branch.kind === "Table") this.holders.set(branch, targets);
    this.add(value, sourcesOf(this.places, this.file, value), targets);
  }

  private giveEach(values: readonly Expression[], targetsAt: (index: number) => readonly Place[]): void {
    values.forEach((value, index) => this.give(value, targetsAt(index)));
  }

  /** A call at the end gives its further results to the targets that are left. */
  private giveList(values: readonly Expression[], targets: readonly (readonly Place[])[]): void {
    const { places, file } = this;
    this.giveEach(values, (index) => targets[index] ?? []);
    const last = values.at(-1);
    if (last?.kind !== "Call") return;
    const callables = places.callables(typeIn(file, last.callee));
    targets.slice(values.length).forEach((each, index) => {
      const results = callables.flatMap((callable) => places.result(callable, index + 1) ?? []);
      this.add(undefined, [readFrom(file, last, results)], each);
    });
  }

  private compute(
    expression: Expression,
    from: readonly Expression[],
    targets: readonly Place[],
    update?: CompoundAssignment,
  ): void {
    const { places, file } = this;
    const operands = from.flatMap((operand) => sourcesOf(places, file, operand));
    this.add(undefined, [{ ...readFrom(file, expression, []), operands }], targets, update);
  }

  private call(node: Call): void {
    const { places, file } = this;
    const { callee, args } = node;
    const inTableLibrary = calledInLibrary(node, "table");
    if (args[0] !== undefined && (inTableLibrary === "insert" || inTableLibrary === "find"))
      return this.give(inTableLibrary === "find" ? args[1] : args.at(-1), places.within(file, args[0], "item"));
    const forwarded = forwardedCallIn(node);
    if (forwarded !== undefined) return this.pass(forwarded.callee, forwarded.args, 0);
    this.pass(callee, args, callee.kind === "Member" && callee.isMethod ? 1 : 0);
  }

  private pass(callee: Expression, args: readonly Expression[], skipped: number): void {
    const { places, file } = this;
    const callables = places.callables(typeIn(file, callee));
    this.giveEach(args, (index) => callables.flatMap((callable) => places.parameter(callable, index + skipped) ?? []));
  }

  private iterate({ locals: [key, item], values: [first, second] }: GenericFor): void {
    const { places, file } = this;
    if (first === undefined) return;
    const iterator = calledGlobal(first);
    const table =
      first.kind === "Call" && (iterator === "pairs" || iterator === "ipairs") ? first.args[0] : (second ?? first);
    if (table === undefined) return;
    const type = typeIn(file, table);
    const indexer = type && findIndexer(withoutNil(type));
    const read = (part: Part): Source[] => {
      const held = part === "key" ? indexer?.key : indexer?.read;
      return [
        {
          ...readFrom(file, table, places.within(file, table, part)),
          nominals: nominalsIn(held),
          isNominal: isAllNominal(held),
        },
      ];
    };
    if (key && iterator !== "ipairs") this.add(undefined, read("key"), [places.ofLocal(file, key)]);
    if (item) this.add(undefined, read("item"), [places.ofLocal(file, item)]);
  }

  private fill(table: TableLiteral): void {
    const { places, file } = this;
    const written = (this.holders.get(table) ?? []).filter(({ annotation }) => annotation);
    const holders = written.length > 0 ? written : places.of(file, table);
    const partsOf = (part: Part): Place[] => holders.flatMap((holder) => places.partsOf(holder, part));
    const expected = file.module.facts?.expected.get(table);
    for (const entry of table.entries) {
      const name = nameOfEntry(entry);
      const declared = name === undefined ? [] : places.fields(expected, name);
      const isItem = name === undefined || (written.length > 0 && partsOf("item").length > 0);
      const own = isItem ? partsOf("item") : places.fields(typeIn(file, table), name);
      this.give(entry.value, declared.length > 0 ? declared : own);
      if (entry.key && entry.key.kind !== "Identifier") this.give(withoutGroups(entry.key), partsOf("key"));
    }
  }
}

export function findFlows(places: Places, file: Analysis): Flow[] {
  const finder = new FlowFinder(places, file);
  descend<FunctionLiteral | undefined>(file.source.body, undefined, (node, func) => {
    finder.visit(node, func);
    return node.kind === "Function" ? node : func;
  });
  return finder.flows;
}
