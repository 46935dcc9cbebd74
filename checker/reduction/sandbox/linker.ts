/** Makes the values through which a type function calls others and uses aliases. */
import type { FunctionLiteral } from "../../syntax/ast";
import { toByteString } from "../../syntax/bytes";
import { LineMap } from "../../syntax/lines";
import type { Type } from "../../types/model";
import { routineOf } from "./compiler/functions";
import type { SandboxAlias, SandboxFunction } from "./declarations";
import { builtIns } from "./globals";
import { requireType, typeAt } from "./reflection/arguments";
import { widthSteps } from "./reflection/costs";
import { exportType } from "./reflection/exporter";
import { importType } from "./reflection/importer";
import type { TypeValue } from "./reflection/type-value";
import { libraryFault, type LimitExceeded } from "./runtime/failures";
import type { Chunk } from "./runtime/frame";
import type { Invocation } from "./runtime/invocation";
import type { Machine } from "./runtime/machine";
import { Closure, Native, type Value } from "./runtime/values";

/** For work that the checker does, which the meter cannot see. */
const CHECKER_STEPS = 300;

const lineMaps = new WeakMap<FunctionLiteral, LineMap>();

function linesOf({ literal, source }: SandboxFunction): LineMap {
  const lines = lineMaps.get(literal) ?? new LineMap(source);
  lineMaps.set(literal, lines);
  return lines;
}

function typeArguments(call: Invocation): Type[] {
  return call.each((position) => exportType(call.machine, typeAt(call, position)));
}

export class Linker {
  /** The limit that an evaluation inside this one last passed. */
  innerLimit: LimitExceeded | undefined = undefined;
  private readonly closures = new Map<FunctionLiteral, Closure>();

  constructor(private readonly machine: Machine) {}

  /** The function as it is written, without the wrapping of a distinct result. */
  closureOf(func: SandboxFunction): Closure {
    const known = this.closures.get(func.literal);
    if (known !== undefined) return known;
    const closure = new Closure(routineOf(func.literal, func.source), [], this.chunkOf(func));
    this.closures.set(func.literal, closure);
    return closure;
  }

  private chunkOf(func: SandboxFunction): Chunk {
    const { globals } = builtIns();
    const declared = new Map<string, Value>();
    return {
      name: func.name,
      path: func.path,
      global: (name) => {
        const builtIn = globals.field(name);
        if (builtIn !== undefined) return builtIn;
        if (!declared.has(name)) declared.set(name, this.resolve(func, name));
        return declared.get(name);
      },
      lineAt: (offset) => linesOf(func).positionAt(offset).line + 1,
    };
  }

  private resolve(scope: SandboxFunction, name: string): Value {
    if (name === "_G") return builtIns().globals;
    const found = scope.lookup(name);
    if (found === undefined) return name === "typelib" ? builtIns().typelib : undefined;
    if (found.kind === "function") return this.callable(found);
    if (found.isGeneric) return new Native(name, (call) => this.instantiate(found, typeArguments(call)));
    return this.instantiate(found, []);
  }

  private callable(func: SandboxFunction): Value {
    const closure = this.closureOf(func);
    const { wrap } = func;
    if (wrap === undefined) return closure;
    return new Native(func.name, (call) => {
      const args = typeArguments(call);
      const result = requireType(call, this.machine.call(closure, call.args)[0], "the result");
      this.machine.meter.charge(CHECKER_STEPS);
      return importType(this.machine, wrap(args, exportType(this.machine, result)));
    });
  }

  private instantiate(alias: SandboxAlias, args: readonly Type[]): TypeValue {
    this.machine.meter.charge(CHECKER_STEPS + widthSteps(args));
    const earlierLimit = this.innerLimit;
    const type = alias.instantiate(args);
    // A limit passed on the way must not turn into an error that `pcall` can catch.
    if (this.innerLimit !== undefined && this.innerLimit !== earlierLimit) throw this.innerLimit;
    if (typeof type === "string") throw libraryFault(toByteString(type));
    this.machine.meter.charge(widthSteps([type]));
    const value = importType(this.machine, type);
    value.isFrozen = true;
    return value;
  }
}
