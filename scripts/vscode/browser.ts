/** Finds and starts the Chromium that shows the workbench. */
import { existsSync } from "node:fs";
import { type Browser, chromium } from "playwright-core";
import which from "which";
import { run } from "../run";

const SETTING = "DISTINCT_LUAU_BROWSER";
const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
const USUAL_PLACES = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];

function findBrowser(): string | undefined {
  const chosen = process.env[SETTING];
  if (chosen) {
    if (!existsSync(chosen)) throw new Error(`${SETTING} is '${chosen}', which does not exist.`);
    return chosen;
  }
  return COMMANDS.map((name) => which.sync(name, { nothrow: true })).find(Boolean) ?? USUAL_PLACES.find(existsSync);
}

function installWithApt(): string | undefined {
  if (process.getuid?.() !== 0 || which.sync("apt-get", { nothrow: true }) === null) return undefined;
  console.log("Installing Chromium.");
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  const flags = ["-qq", "-o", "DPkg::Lock::Timeout=300"];
  run("apt-get", [...flags, "update"], { env });
  run("apt-get", [...flags, "install", "--yes", "--no-install-recommends", "chromium", "fonts-dejavu-core"], { env });
  return findBrowser();
}

/** Gives the path of a browser. With none on the machine, root installs Debian's. */
export function ensureBrowser(): string {
  const browser = findBrowser() ?? installWithApt();
  if (browser === undefined) {
    throw new Error(`Found no Chromium, Chrome or Edge. Install one, or set ${SETTING} to the path of one.`);
  }
  return browser;
}

export function launchBrowser(): Promise<Browser> {
  return chromium.launch({ executablePath: ensureBrowser(), args: ["--disable-gpu", "--disable-quic"] });
}
