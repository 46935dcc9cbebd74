/** The parameters of the call around the cursor. */
import type { Call, Expression, SourceFile, Span } from "../../syntax/ast";
import { nextTokenAt } from "../../syntax/between-tokens";
import { pathTo } from "../../syntax/walk";
import * as make from "../../types/create";
import type { Signature } from "../../types/model";
import { printSignature, printType } from "../../types/print";
import type { Analysis } from "../../workspace/analysis";
import type { Origin } from "../documentation/describe";
import { explainReference } from "../documentation/values";
import { bestSignature, signaturesOfCallee } from "./callees";
import { eventNamesFor, withListenerNames } from "./listeners";

export interface SignatureLabel {
  readonly label: string;
  /** Each span is a part of `label`. */
  readonly parameters: readonly (Span & { readonly name: string | undefined })[];
  /** Past the last parameter when the argument has none. */
  readonly activeParameter: number;
}

export interface SignatureHelp {
  readonly signatures: readonly SignatureLabel[];
  readonly activeSignature: number;
  readonly callee: Expression;
  readonly origins: readonly Origin[];
}

const PARAMETER_LENGTH = 200;

function holds({ text }: SourceFile, call: Call, offset: number): boolean {
  const isClosed = !call.hasParentheses || (text[call.end - 1] === ")" && call.args.at(-1)?.end !== call.end);
  return call.argsStart < offset && (offset < call.end || !isClosed);
}

function callAround(source: SourceFile, offset: number): Call | undefined {
  // An unclosed call ends at its last token, however much space follows.
  const anchor = source.text.slice(0, offset).trimEnd().length;
  for (const node of pathTo(source.body, anchor).reverse()) {
    if (node.kind === "Block" && offset <= node.end) return undefined;
    if (node.kind === "Call" && holds(source, node, offset)) return node;
  }
  return undefined;
}

function argumentIndex(source: SourceFile, call: Call, offset: number): number {
  const separators = call.hasParentheses ? call.args.map(({ end }) => nextTokenAt(source, end)) : [];
  return separators.filter((at) => at < offset && source.text[at] === ",").length;
}

function labelOf(name: string, signature: Signature, index: number): SignatureLabel {
  const { head, tail } = signature.parameters;
  const options = { limit: PARAMETER_LENGTH };
  const names = head.map((_, at) => signature.names[at]);
  const texts = head.map((type, at) => (names[at] ? `${names[at]}: ` : "") + printType(type, options));
  if (tail !== undefined) texts.push(printType(make.pack([], tail), options));
  const outline = printSignature({ ...signature, parameters: make.emptyPack }, options);
  const opening = outline.indexOf("(") + 1;
  let label = name + outline.slice(0, opening);
  const parameters = texts.map((text, at) => {
    label += (at > 0 ? ", " : "") + text;
    return { start: label.length - text.length, end: label.length, name: names[at] };
  });
  const activeParameter = Math.min(index, head.length);
  return { label: label + outline.slice(opening), parameters, activeParameter };
}

export function signatureHelpAt(analysis: Analysis, offset: number): SignatureHelp | undefined {
  const call = callAround(analysis.source, offset);
  const signatures = call ? signaturesOfCallee(analysis, call.callee) : [];
  if (call === undefined || signatures.length === 0) return undefined;
  const { callee } = call;
  const name = callee.kind === "Name" ? callee.name : callee.kind === "Member" ? callee.name.text : "function";
  const index = argumentIndex(analysis.source, call, offset);
  const count = Math.max(call.args.length, index > 0 ? index + 1 : 0);
  const ofEvent = eventNamesFor(analysis, callee);
  return {
    callee,
    signatures: signatures.map((each) => labelOf(name, ofEvent ? withListenerNames(each, ofEvent) : each, index)),
    activeSignature: bestSignature(analysis, call, signatures, count),
    origins: explainReference(analysis, callee)?.origins ?? [],
  };
}
