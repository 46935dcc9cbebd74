/** The fields and metamethods of `type` values. */
import { toByteString } from "../../../syntax/bytes";
import { representationOf } from "../../../types/create";
import { printType } from "../../../types/print";
import type { Invocation } from "../runtime/invocation";
import type { Table } from "../runtime/table";
import type { Value } from "../runtime/values";
import { sharedTable, type Members } from "../standard/shared";
import { listOfTypes, selfShape, taking, typeAt, wrongSelf } from "./arguments";
import { bindDraftMethod, draftMethods } from "./draft";
import { areTypesEqual } from "./equality";
import { exportType } from "./exporter";
import { functionMethods } from "./function-methods";
import { Importer, importType } from "./importer";
import { isSubtypeOf } from "./subtyping";
import { tableMethods } from "./table-methods";

/** Printing recurses on the host's stack, as deep as the text is long. */
const LONGEST_TEXT = 2000;

function value(call: Invocation): Value {
  const shape = selfShape(call);
  if (shape.tag !== "singleton" && shape.tag !== "nil") throw wrongSelf(call, "a singleton");
  return shape.tag === "singleton" ? shape.value : undefined;
}

function inner(call: Invocation): Value {
  const shape = selfShape(call);
  if (shape.tag === "negation") return shape.inner.duplicate(call.meter);
  if (shape.tag !== "distinct" && shape.tag !== "unique") throw wrongSelf(call, "a negation or a nominal type");
  return importType(call.machine, representationOf(shape.type));
}

function components(call: Invocation): Value {
  const shape = selfShape(call);
  if (shape.tag !== "union" && shape.tag !== "intersection") throw wrongSelf(call, "a union or an intersection");
  return listOfTypes(call, shape.components);
}

function parent(call: Invocation): Value {
  const shape = selfShape(call);
  if (shape.tag !== "extern") throw wrongSelf(call, "a class");
  return shape.type.parent && importType(call.machine, shape.type.parent);
}

function name(call: Invocation): Value {
  const shape = selfShape(call);
  if (shape.tag === "distinct" || shape.tag === "unique") return shape.type.declaration.name;
  if (shape.tag !== "generic") throw wrongSelf(call, "a generic or a nominal type");
  const wasWritten = shape.key === shape.name;
  return wasWritten ? shape.name : undefined;
}

function ispack(call: Invocation): Value {
  const shape = selfShape(call);
  if (shape.tag !== "generic") throw wrongSelf(call, "a generic");
  return shape.isPack;
}

/** The types of a pack are listed one by one, its tail last. */
function nominalArguments(call: Invocation): Value {
  const shape = selfShape(call);
  if (shape.tag !== "distinct" && shape.tag !== "unique") throw wrongSelf(call, "a nominal type");
  const packs = call.machine.state(Importer).argumentsOf(shape.type);
  return listOfTypes(
    call,
    packs.flatMap(({ head, tail }) => (tail === undefined ? head : [...head, tail])),
  );
}

function printedForm(call: Invocation): Value {
  const printed = printType(exportType(call.machine, typeAt(call, 1)), { limit: LONGEST_TEXT, expands: true });
  call.meter.charge(50 + 10 * printed.length);
  return call.meter.keep(toByteString(printed));
}

function shippedMethods(): Members {
  return {
    ...tableMethods(),
    ...functionMethods(),
    is: taking(2, 2, (call) => selfShape(call).tag === call.string(2)),
    issubtypeof: taking(2, 2, (call) => isSubtypeOf(call.machine, typeAt(call, 1), typeAt(call, 2))),
    value: taking(1, 1, value),
    inner: taking(1, 1, inner),
    components: taking(1, 1, components),
    readparent: taking(1, 1, parent),
    writeparent: taking(1, 1, parent),
    arguments: taking(1, 1, nominalArguments),
    name,
    ispack,
  };
}

export function typeMetatable(): Table {
  const methods = sharedTable(shippedMethods(), "type.");
  const drafts = draftMethods(parent);
  return sharedTable({
    __metatable: "The metatable is locked",
    __eq: (call) => areTypesEqual(call.machine, typeAt(call, 1), typeAt(call, 2)),
    __tostring: printedForm,
    __index: (call) => {
      const field = call.string(2);
      if (field === "tag") return selfShape(call).tag;
      return methods.get(field, call.meter) ?? bindDraftMethod(call, drafts.get(field));
    },
  });
}
