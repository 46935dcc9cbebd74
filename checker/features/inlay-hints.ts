/** Inferred types and parameters' names, to show in the text. */
import type { Call, Expression, FunctionLiteral, Local, Node, Span } from "../syntax/ast";
import { forEachChild } from "../syntax/walk";
import * as make from "../types/create";
import { widenPack } from "../types/literals";
import type { Pack, Signature, Type } from "../types/model";
import { printType } from "../types/print";
import { isDynamic, isTop } from "../types/query";
import { variablesOf } from "../types/variables";
import type { Analysis } from "../workspace/analysis";
import { spellType } from "./casts/spell";
import { typeNamesOf } from "./casts/type-names";
import { presentable, printShort } from "./documentation/display";
import { remembered } from "./remembered";
import { scopeAt } from "./scopes";
import { bestSignature, signaturesOfCallee } from "./signature-help/callees";

export interface InlayHint {
  readonly offset: number;
  readonly kind: "variable-type" | "parameter-type" | "return-type" | "parameter-name";
  /** Plain text on one line, with its colon. */
  readonly label: string;
  /** The annotation in full, where the file has names for all of the type. */
  readonly insertion?: string | undefined;
}

const LABEL_LENGTH = 40;
const SELF_EVIDENT = new Set(["Function", "Table", "Cast", "Nil", "Boolean", "Number", "String", "Interpolated"]);

/** Undefined where writing the type out would lose a part of it to `any`. */
function spelled(analysis: Analysis, type: Type, offset: number): string | undefined {
  if (variablesOf(type).some(({ kind }) => kind === "variable")) return undefined;
  const scope = scopeAt(analysis, offset);
  const text = scope && spellType(analysis, presentable(type), typeNamesOf(analysis).at(scope, offset)).text;
  return text === undefined || (/\bany\b/.test(text) && !/\bany\b/.test(printType(type))) ? undefined : text;
}

function spelledResults(analysis: Analysis, { head, tail }: Pack, offset: number): string | undefined {
  const texts = head.map((type) => spelled(analysis, type, offset));
  if (tail !== undefined || texts.includes(undefined)) return undefined;
  return texts.length === 1 ? `: ${texts[0]}` : `: (${texts.join(", ")})`;
}

function typeHint(analysis: Analysis, local: Local, kind: InlayHint["kind"]): InlayHint[] {
  const { module } = analysis;
  const known = local.annotation || /^(_*|self)$/.test(local.name) ? undefined : module.facts?.types.get(local);
  const type = known && presentable(known);
  if (known === undefined || type === undefined || isTop(type) || type === make.nilType) return [];
  const text = printShort(type, LABEL_LENGTH);
  if (text === local.name) return [];
  const written = spelled(analysis, known, local.end);
  return [{ offset: local.end, kind, label: `: ${text}`, insertion: written && `: ${written}` }];
}

function showsItsType({ requires }: Analysis, value: Expression | undefined): boolean {
  return value !== undefined && (SELF_EVIDENT.has(value.kind) || (value.kind === "Call" && requires.has(value)));
}

function returnHint(analysis: Analysis, func: FunctionLiteral): InlayHint[] {
  const { module, bindings } = analysis;
  const known =
    func.returns || !bindings.functions.get(func)?.returnsValues ? undefined : module.facts?.types.get(func);
  const type = known && presentable(known);
  if (type?.kind !== "function") return [];
  const returns = widenPack(make.signatureOf(type).returns);
  const { head, tail } = returns;
  if (head.every(isTop) && (tail === undefined || (tail.kind !== "genericPack" && isDynamic(tail)))) return [];
  const lone = head.length === 1 && tail === undefined ? head[0] : undefined;
  const offset = func.parametersEnd;
  const insertion =
    known?.kind === "function"
      ? spelledResults(analysis, widenPack(make.signatureOf(known).returns), offset)
      : undefined;
  return [{ offset, kind: "return-type", label: `: ${printShort(lone ?? returns, LABEL_LENGTH)}`, insertion }];
}

function repeatsName(argument: Expression, name: string): boolean {
  const written = argument.kind === "Name" ? argument.name : argument.kind === "Member" ? argument.name.text : "";
  const plain = (text: string): string => text.replaceAll("_", "").toLowerCase();
  return plain(written).endsWith(plain(name));
}

const namedAmong = remembered((signatures: readonly Signature[]) =>
  signatures.filter(({ names }) => names.some(Boolean)),
);

function nameHints(analysis: Analysis, call: Call): InlayHint[] {
  if (!call.hasParentheses || call.args.length === 0) return [];
  const signatures = signaturesOfCallee(analysis, call.callee);
  if (namedAmong(signatures).length === 0) return [];
  const signature = signatures[bestSignature(analysis, call, signatures, call.args.length)];
  // With one parameter there is nothing to mix up, though a bare `true` or `nil` still says little.
  const isLone = signature?.parameters.head.length === 1;
  return call.args.flatMap((argument, index) => {
    const name = signature?.names[index];
    if (!name || argument.kind === "ErrorExpression" || repeatsName(argument, name)) return [];
    if (isLone && argument.kind !== "Boolean" && argument.kind !== "Nil") return [];
    return [{ offset: argument.start, kind: "parameter-name", label: `${name}:` }];
  });
}

function hintsOf(analysis: Analysis, node: Node): InlayHint[] {
  switch (node.kind) {
    case "LocalStatement":
      return node.locals.flatMap((local, index) =>
        showsItsType(analysis, node.values[index]) ? [] : typeHint(analysis, local, "variable-type"),
      );
    case "GenericFor":
      return node.locals.flatMap((local) => typeHint(analysis, local, "variable-type"));
    case "Function":
      return [
        ...node.parameters.flatMap((local) => typeHint(analysis, local, "parameter-type")),
        ...returnHint(analysis, node),
      ];
    case "Call":
      return nameHints(analysis, node);
    default:
      return [];
  }
}

/** In source order. */
export function inlayHintsIn(analysis: Analysis, { start, end }: Span): InlayHint[] {
  const hints: InlayHint[] = [];
  const pending: Node[] = [analysis.source.body];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node.end < start || node.start > end) continue;
    for (const hint of hintsOf(analysis, node)) if (start <= hint.offset && hint.offset <= end) hints.push(hint);
    // Every parameter of a type function is a `type`, so only its body has anything to show.
    if (node.kind === "TypeFunction") pending.push(node.func.body);
    else forEachChild(node, (child) => pending.push(child));
  }
  return hints.sort((left, right) => left.offset - right.offset);
}
