/** `math.random`. It is the PCG32 generator on Luau's stream, and as in Luau every evaluation starts from seed 0. */
import { libraryFault } from "../runtime/failures";
import type { Invocation } from "../runtime/invocation";
import type { Value } from "../runtime/values";

const MULTIPLIER = 6364136223846793005n;
const INCREMENT = 105n;
const DRAW_STEPS = 40;

function advance(state: bigint): bigint {
  return BigInt.asUintN(64, state * MULTIPLIER + INCREMENT);
}

function seeded(seed: number): bigint {
  return advance(INCREMENT + BigInt(seed));
}

class RandomStream {
  state = seeded(0);
}

/** 32 random bits. */
function draw({ machine, meter }: Invocation): number {
  meter.charge(DRAW_STEPS);
  const stream = machine.state(RandomStream);
  const { state } = stream;
  stream.state = advance(state);
  const mixed = Number(BigInt.asUintN(32, (state ^ (state >> 18n)) >> 27n));
  const rotation = Number(state >> 59n);
  return ((mixed >>> rotation) | (mixed << -rotation)) >>> 0;
}

export function random(call: Invocation): Value {
  if (call.count === 0) return (draw(call) + draw(call) * 2 ** 32) / 2 ** 64;
  if (call.count > 2) throw libraryFault("wrong number of arguments");
  const least = call.count === 1 ? 1 : call.whole(1);
  const choices = call.whole(call.count) - least + 1;
  if (choices < 1) throw call.invalid(call.count, "interval is empty");
  if (choices >= 2 ** 32) throw call.invalid(call.count, "interval is too large");
  return least + Number((BigInt(choices) * BigInt(draw(call))) >> 32n);
}

export function randomseed(call: Invocation): Value[] {
  call.meter.charge(DRAW_STEPS);
  call.machine.state(RandomStream).state = seeded(call.whole(1));
  return [];
}
