/** Joins the slots of a project by the ways in which values pass between them. */
import type { Call, Expression, Node } from "../../syntax/ast";
import { forEveryNode } from "../../syntax/nodes";
import { stringType } from "../../types/create";
import { isOfPrimitive } from "../../types/query";
import type { Analysis } from "../../workspace/analysis";
import type { Flow } from "../flows/flows";
import { type Place, typeIn } from "../flows/places";
import { calledInLibrary, operandsOf } from "../flows/sources";
import type { Tracer } from "../flows/tracer";
import { markDispatched } from "./dispatch";
import { Inflows, likeOperandsOf } from "./inflows";
import { Links, typeOfPlace } from "./links";
import type { Slot, Slots } from "./slots";

/** Runs the work on one file, so that a caller can say which file is at hand. */
export type OnFile = <Result>(path: string, work: () => Result) => Result;

const ORDERINGS: ReadonlySet<string> = new Set(["<", "<=", ">", ">="]);

class GraphBuilder {
  private readonly inflows: Inflows;
  private readonly links: Links;
  private readonly isText: boolean;

  constructor(private readonly slots: Slots) {
    this.inflows = new Inflows(slots);
    this.links = new Links(slots);
    this.isText = isOfPrimitive(slots.adopted.representation, stringType);
  }

  add({ file, flows }: Tracer): void {
    for (const flow of flows) this.addFlow(file, flow);
    forEveryNode(file.source.body, (node) => this.addUses(file, node));
    // A value may get to where the type is required by a way that is not followed here, such as a generic's argument.
    for (const { cause } of file.diagnostics)
      for (const { expression, required } of cause?.kind === "operands" ? (cause.alternatives[0] ?? []) : [])
        if (this.slots.adopted.isIn(required)) this.mark(file, [expression], "isDemanded");
  }

  private addFlow(file: Analysis, { value, sources, to, update }: Flow): void {
    const { slots, inflows } = this;
    const [slot] = slots.of([to]);
    if (update !== undefined && slots.adopted.isQuantity) {
      if (["+", "-", "%"].includes(update.operator)) slot?.receive(inflows.ofExpression(file, update.value));
      return;
    }
    if (slot && update) slot.isPinned = true;
    slot?.receive(sources.flatMap((source) => inflows.ofSource(source)));
    for (const { expression, places } of sources) {
      if (expression.kind === "Table" && expression.entries.some(({ key }) => key?.kind === "Identifier"))
        this.pinKeys([to]);
      // The entries of a literal have flows of their own into the parts of an annotated place.
      if (expression.kind === "Table" && to.annotation !== undefined) continue;
      const type = value ? typeIn(file, expression) : places[0] && typeOfPlace(places[0]);
      this.links.joinParts({ places, type }, { places: [to], type: typeOfPlace(to) });
    }
  }

  private addUses(file: Analysis, node: Node): void {
    const { inflows, slots } = this;
    const { isQuantity } = slots.adopted;
    switch (node.kind) {
      case "Binary":
        if (node.operator === "==" || node.operator === "~=" || (isQuantity && ORDERINGS.has(node.operator)))
          inflows.meeting(file, node, [node.left, node.right]);
        if (ORDERINGS.has(node.operator)) return this.mark(file, [node.left, node.right], "isUsedPlainly");
        // A number in a string is only being shown.
        return node.operator === ".." && !this.isText ? undefined : this.addOperands(file, node);
      case "Member": {
        const isKey = this.isText && slots.places.fields(typeIn(file, node.object), node.name.text).length === 0;
        return isKey ? this.pinKeys(slots.places.of(file, node.object)) : undefined;
      }
      case "Unary":
        return this.addOperands(file, node);
      case "NumericFor":
        return this.mark(file, [node.from, node.to], "isUsedPlainly");
      case "Assignment":
        return node.targets.forEach((target, index) => {
          const isBuiltIn = target.kind === "Member" && typeIn(file, target.object)?.kind === "extern";
          if (isBuiltIn && this.isText) this.mark(file, node.values.slice(index, index + 1), "isUsedPlainly");
        });
      case "Call":
        return this.addCall(file, node);
      default:
    }
  }

  private addOperands(file: Analysis, node: Expression): void {
    const like = this.slots.adopted.isQuantity ? likeOperandsOf(node) : [];
    if (like.length > 0) this.inflows.meeting(file, node, like);
    this.mark(file, operandsOf(node), "isUsedPlainly");
  }

  private addCall(file: Analysis, node: Call): void {
    const { places, adopted } = this.slots;
    const { callee, args } = node;
    if (calledInLibrary(node, this.isText ? "string" : "math") !== undefined) return this.addOperands(file, node);
    if (callee.kind === "Member" && callee.isMethod && this.isText) this.mark(file, [callee.object], "isUsedPlainly");
    if (places.callables(typeIn(file, callee)).length > 0) return;
    for (const argument of args) {
      const expected = file.module.facts?.expected.get(argument);
      if (adopted.isIn(expected)) this.mark(file, [argument], "isDemanded");
      this.links.joinParts(
        { places: places.of(file, argument), type: typeIn(file, argument) },
        { places: [], type: expected },
      );
    }
  }

  private pinKeys(tables: readonly Place[]): void {
    const { slots } = this;
    for (const slot of slots.of(tables.flatMap((table) => slots.places.partsOf(table, "key"))))
      if (slot.standing === "open") slot.isPinned = true;
  }

  private mark(file: Analysis, expressions: readonly Expression[], flag: "isUsedPlainly" | "isDemanded"): void {
    for (const expression of expressions)
      for (const inflow of this.inflows.ofExpression(file, expression))
        if (inflow.kind === "slot") inflow.from[flag] = true;
  }
}

/** A parameter that no known call fills may be a callback's, so its recorded type says what it gets. */
function completeInferred(slots: Slots, slot: Slot): void {
  const type =
    slot.standing === "inferred" && slot.inflows.length === 0 ? slot.place && typeOfPlace(slot.place) : undefined;
  if (type !== undefined && slots.adopted.isRepresentation(type)) slot.receive([{ kind: "computed" }]);
}

export function joinSlots(slots: Slots, tracers: readonly Tracer[], onFile: OnFile): void {
  const builder = new GraphBuilder(slots);
  for (const tracer of tracers) {
    onFile(tracer.file.path, () => {
      builder.add(tracer);
      markDispatched(slots, tracer);
    });
  }
  for (const slot of slots.all) completeInferred(slots, slot);
}
