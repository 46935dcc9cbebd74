/** What an edit costs the modules that require the edited one. */
import { relative } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { withClient } from "../client";
import { Document } from "../document";
import { figure, median, percentile, printHeading, printRow, verdict } from "../table";
import type { Bench } from "./bench";

/** From before the server turns to closed files until well into that work. */
const PAUSES_MS = [270, 300, 330, 360, 400, 450, 500];

function newExport(index: number): string {
  return `export type Added${index} = number; `;
}

export function bodyEdit(bench: Bench): void {
  const { others } = bench.sites.checksAfter(bench.site(), "print(1);");
  printHeading("An edit that keeps the exported types");
  printRow("Other modules checked", [others], `none: ${verdict(others === 0)}`);
}

export async function hubEdit(bench: Bench): Promise<void> {
  const hub = bench.sites.hub();
  if (!hub) throw new Error("No module in this workspace requires another.");
  const rest = bench.sites.checksAfter(hub, newExport(0));
  const { times, overtaken } = await withClient(bench.us.serve, bench.folder, async (client) => {
    await client.initialize();
    const document = new Document(client, hub);
    await document.open();
    const result = { times: new Array<number>(), overtaken: 0 };
    for (const ms of Array.from({ length: bench.runs }, () => PAUSES_MS).flat()) {
      await pause(ms);
      const seen = client.published.length;
      result.times.push(await document.edit(newExport(result.times.length)));
      result.overtaken = Math.max(result.overtaken, client.published.slice(seen).indexOf(document.uri));
    }
    return result;
  });
  const slowest = percentile(times, 100) ?? Infinity;
  printHeading(`A new export in ${relative(bench.folder, hub.path)}, which ${hub.dependents} modules require`);
  printRow("Other modules checked", [rest.others], `in ${figure(rest.ms, "ms")}, when nothing interrupts`);
  printRow("Edit during that work, median", [figure(median(times), "ms")]);
  printRow(
    "Edit during that work, slowest",
    [figure(slowest, "ms")],
    `under half of it: ${verdict(slowest < rest.ms / 2)}`,
  );
  printRow("Most files reported in between", [overtaken]);
}
