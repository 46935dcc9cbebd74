import { setTimeout as pause } from "node:timers/promises";

/** Only a failing wait lasts this long, so it can allow for a heavily loaded machine. */
export const PATIENCE_MS = 120_000;

type Outcome<T> = T | false | null | undefined;

/** Polls until `probe` gives something truthy, and gives that. `awaited` finishes "Waited in vain for …". */
export async function until<T>(
  probe: () => Outcome<T> | PromiseLike<Outcome<T>>,
  awaited: () => string | Promise<string>,
  patienceMs = PATIENCE_MS,
): Promise<T> {
  const deadline = Date.now() + patienceMs;
  for (;;) {
    const value = await probe();
    if (value) return value;
    if (Date.now() > deadline) throw new Error(`Waited in vain for ${await awaited()}`);
    await pause(20);
  }
}
