/** Diagnostics as a SARIF 2.1.0 log. */
import { pathToFileURL } from "node:url";
import { version } from "../../package.json";
import { withoutMarkdown } from "../features/documentation/plain-text";
import { childOf, isAbsolute } from "../workspace/paths";
import { type Explanation, loadExplanations } from "./explanations";
import type { Place, Range, Reported, ReportedFix } from "./report";
import { harmlessJson } from "./terminal";

const SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
const BASE = "%SRCROOT%";
const LEVELS = { error: "error", warning: "warning", hint: "note" };

/** GitHub's limit for a rule's descriptions. */
const LONGEST_DESCRIPTION = 1024;

/** In a message, brackets make a link and braces a placeholder. */
function messageOf(text: string): object {
  return { text: text.replace(/[[\]]/g, "\\$&").replace(/[{}]/g, "$&$&") };
}

/** GitHub's code scanning requires the three texts. */
function ruleOf(id: string, explanation: Explanation | undefined): object {
  const { summary = id, description = id, markdown = id, address } = explanation ?? {};
  return {
    id,
    shortDescription: { text: summary.slice(0, LONGEST_DESCRIPTION) },
    fullDescription: { text: description.slice(0, LONGEST_DESCRIPTION) },
    help: { text: withoutMarkdown(markdown), markdown },
    helpUri: address,
  };
}

function artifactOf(file: string): object {
  if (isAbsolute(file)) return { uri: pathToFileURL(file).href };
  const names = file.replace(/\p{Cs}/gu, "\ufffd").split("/");
  return { uri: names.map(encodeURIComponent).join("/"), uriBaseId: BASE };
}

function regionOf({ line, column, endLine, endColumn }: Range): object {
  return { startLine: line, startColumn: column, endLine, endColumn };
}

function locationOf(place: Place): object {
  return { physicalLocation: { artifactLocation: artifactOf(place.file), region: regionOf(place) } };
}

function fixOf(file: string, { title, edits }: ReportedFix): object {
  const replacements = edits.map((edit) => ({ deletedRegion: regionOf(edit), insertedContent: { text: edit.text } }));
  return { description: messageOf(title), artifactChanges: [{ artifactLocation: artifactOf(file), replacements }] };
}

function resultOf(diagnostic: Reported, codes: readonly string[]): object {
  const { file, severity, code, message, related, fixes } = diagnostic;
  return {
    ruleId: code,
    ruleIndex: codes.indexOf(code),
    level: LEVELS[severity],
    message: messageOf(message),
    locations: [locationOf(diagnostic)],
    relatedLocations: related.map((place, id) => ({ id, ...locationOf(place), message: messageOf(place.message) })),
    fixes: fixes.filter(({ preferred }) => preferred).map((fix) => fixOf(file, fix)),
  };
}

export function formatSarif(diagnostics: readonly Reported[], workingFolder: string): string {
  const codes = [...new Set(diagnostics.map(({ code }) => code))].sort();
  const explanations = loadExplanations();
  const rules = codes.map((code) => ruleOf(code, explanations.get(code)));
  const run = {
    tool: { driver: { name: "Distinct Luau", semanticVersion: version, rules } },
    originalUriBaseIds: { [BASE]: { uri: pathToFileURL(childOf(workingFolder, "")).href } },
    columnKind: "utf16CodeUnits",
    results: diagnostics.map((diagnostic) => resultOf(diagnostic, codes)),
  };
  return `${harmlessJson({ $schema: SCHEMA, version: "2.1.0", runs: [run] })}\n`;
}
