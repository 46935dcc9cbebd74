/** The methods of function types. */
import type { Invocation } from "../runtime/invocation";
import { SIZE } from "../runtime/meter";
import { Table } from "../runtime/table";
import type { NativeBody, Value } from "../runtime/values";
import type { Members } from "../standard/shared";
import {
  genericsAt,
  listOfTypes,
  optionalTypeAt,
  packOf,
  selfShape,
  taking,
  unfrozenSelf,
  wrongSelf,
} from "./arguments";
import type { FunctionShape, PackShape } from "./shape";

function selfFunction(call: Invocation): FunctionShape {
  const shape = selfShape(call);
  if (shape.tag !== "function") throw wrongSelf(call, "a function");
  return shape;
}

function setter(changes: (call: Invocation) => Partial<FunctionShape>): NativeBody {
  return (call) => {
    const shape = selfFunction(call);
    call.meter.allocate(SIZE.object);
    unfrozenSelf(call).content = { ...shape, ...changes(call) };
    return [];
  };
}

function givenPack(call: Invocation): PackShape {
  return packOf(call, call.at(2), optionalTypeAt(call, 3));
}

/** An empty head is left out, as in Luau. */
function packFields(call: Invocation, { head, tail }: PackShape): Value {
  const fields = { head: head.length === 0 ? undefined : listOfTypes(call, head), tail: tail?.duplicate(call.meter) };
  return Table.ofFields(fields, call.meter);
}

export function functionMethods(): Members {
  const setparameters = setter((call) => ({ parameters: givenPack(call) }));
  const setreturns = setter((call) => ({ returns: givenPack(call) }));
  const setgenerics = setter((call) => ({ generics: genericsAt(call, 2) }));
  return {
    setparameters: taking(1, 3, setparameters),
    setreturns: taking(2, 3, setreturns),
    setgenerics: taking(1, 2, setgenerics),
    parameters: taking(1, 1, (call) => packFields(call, selfFunction(call).parameters)),
    returns: taking(1, 1, (call) => packFields(call, selfFunction(call).returns)),
    generics: (call) => listOfTypes(call, selfFunction(call).generics),
  };
}
