import assert from "node:assert/strict";
import { once } from "node:events";
import { join } from "node:path";
import { test, type TestContext } from "node:test";
import { setImmediate } from "node:timers/promises";
import { RestartBudget } from "../../checker/server/restarts";
import { describeFailure, type Failure, LIMITS, startThread } from "../../checker/server/thread";
import { until } from "../../scripts/until";

async function start(t: TestContext, limits = LIMITS) {
  t.mock.timers.enable({ apis: ["setInterval"] });
  const failures: Failure[] = [];
  const thread = startThread(join(__dirname, "workers/faulty.mjs"), limits, (failure) => failures.push(failure));
  t.after(() => thread.stop());
  const closed = once(thread.port, "close");
  await once(thread.port, "message");
  const ask = async (act: string) => (thread.port.postMessage(act), (await once(thread.port, "message"))[0]);
  const ping = () => t.mock.timers.tick(limits.pingIntervalMs);
  return { thread, failures, closed, ask, ping };
}

for (const [act, reason, detail] of [
  ["crash", "crash", /a planted fault/],
  ["exit", "crash", /status 3/],
  ["memory", "memory", /memory/],
] as const) {
  test(`${act}: the failure is reported once, with the file in hand, and the port closes`, async (t) => {
    const { thread, failures, closed } = await start(t, { ...LIMITS, heapMb: 32 });
    thread.port.postMessage(act);
    const failure = await until(
      () => failures[0],
      () => "a failure",
    );
    await Promise.all([closed, thread.stop()]);
    assert.deepEqual([failures.length, failure.reason, failure.path], [1, reason, "/game/shop.luau"]);
    assert.match(failure.detail, detail);
  });
}

test("a worker that hangs is ended", async (t) => {
  const { thread, failures, closed, ping } = await start(t);
  thread.port.postMessage("hang");
  await until(
    () => (ping(), failures[0]),
    () => "a failure",
  );
  await closed;
  assert.equal(failures[0].reason, "hang");
});

test("a worker that answers its pings lives on, and stopping it is no failure", async (t) => {
  const { thread, failures, ask, ping } = await start(t);
  for (let count = 1; count <= LIMITS.missedPings * 2; count++) {
    ping();
    while ((await ask("pings")) < count);
    // The heartbeat comes by another port, which is read only when the event loop turns.
    await setImmediate();
  }
  await thread.stop();
  assert.deepEqual(failures, []);
});

test("a silent worker that a busy machine starves is given longer, but not for ever", async (t) => {
  t.mock.method(process, "cpuUsage", () => ({ user: 0, system: 0 }));
  const { thread, failures, ping } = await start(t);
  thread.port.postMessage("hang");
  for (let count = 0; count < LIMITS.missedPings * 5; count++) ping();
  assert.equal(failures.length, 0);
  for (let count = 0; count < LIMITS.missedPings * 2; count++) ping();
  assert.equal(failures[0]?.reason, "hang");
});

test("a silent worker that has had the processor is ended without that grace", async (t) => {
  let used = 0;
  t.mock.method(process, "cpuUsage", () => ({ user: (used += 1e12), system: 0 }));
  const { thread, failures, ping } = await start(t);
  thread.port.postMessage("hang");
  for (let count = 0; count <= LIMITS.missedPings; count++) ping();
  assert.equal(failures[0]?.reason, "hang");
});

test("the stack holds half a million frames", async (t) => {
  const { ask, closed } = await start(t);
  assert.equal(await Promise.race([ask("recurse"), closed]), 500_000);
});

test("a file's name cannot put a link or a control code into the message", () => {
  assert.equal(
    describeFailure({ reason: "memory", path: "/game/[a](command:b)\x1b.luau", detail: "" }),
    "The Distinct Luau checker ran out of memory while checking ?a?(command:b)?.luau.",
  );
});

test("restarts are bounded, and old ones are forgotten", () => {
  const budget = new RestartBudget();
  const minutes = [0, 1, 2, 3, 9, 10, 10];
  assert.deepEqual(
    minutes.map((minute) => budget.spend(minute * 60_000)),
    [true, true, true, false, false, true, false],
  );
});
