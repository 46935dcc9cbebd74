/** Finds the type functions that Luau could not run as we do, and gives them a body that it can. */
import { draftMethods } from "../reduction/sandbox/reflection/draft";
import type { Expression, Node, TypeFunction } from "../syntax/ast";
import { isInMeaning } from "../syntax/between-tokens";
import type { TypeDeclaration } from "../syntax/nodes";
import { forEachChild } from "../syntax/walk";
import { collecting } from "../types/problems";
import { asType, baseOf } from "../types/query";
import { ERASED_ASSIGNMENT } from "../types/relation/kinds";
import { isSubtype } from "../types/relation/subtype";
import type { Analysis } from "../workspace/analysis";
import { isMeant } from "./meanings";
import type { Rewriter } from "./rewriter";

const OUR_METHODS = new Set([...draftMethods(() => undefined).keys(), "arguments"]);
const OUR_TAGS = new Set(["distinct", "unique"]);

/** What a declaration's text says about it. */
interface Survey {
  /** The other declarations that it may use, by name. */
  readonly mentions: Set<string>;
  readonly fieldsRead: Set<string>;
  isOurs: boolean;
}

function accessedField(node: Node): string | undefined {
  if (node.kind === "Member") return node.name.text;
  return node.kind === "Index" && node.key.kind === "String" ? node.key.value : undefined;
}

function isOurTag(node: Expression | undefined): boolean {
  return node?.kind === "String" && OUR_TAGS.has(node.value);
}

function testsOurTag(node: Node): boolean {
  if (node.kind === "Call") return accessedField(node.callee) === "is" && isOurTag(node.args.at(-1));
  if (node.kind !== "Binary") return false;
  return (
    (accessedField(node.left) === "tag" && isOurTag(node.right)) ||
    (accessedField(node.right) === "tag" && isOurTag(node.left))
  );
}

function fieldsDefinedBy(node: Node): (string | undefined)[] {
  if (node.kind === "Assignment") return node.targets.map(accessedField);
  if (node.kind === "FunctionStatement") return [accessedField(node.target)];
  if (node.kind !== "TableEntry") return [];
  return [node.key?.kind === "Identifier" ? node.key.text : node.key?.kind === "String" ? node.key.value : undefined];
}

function survey(declaration: TypeDeclaration, ownFields: Set<string | undefined>): Survey {
  const found: Survey = { mentions: new Set(), fieldsRead: new Set(), isOurs: false };
  const isAlias = declaration.kind === "TypeAlias";
  const visit = (node: Node): void => {
    if (isMeant(node)) return visit(node.written);
    if (isAlias) {
      if (node.kind === "ConditionalType") found.isOurs = true;
      if (node.kind === "TypeReference" && !node.prefix) found.mentions.add(node.name.text);
    } else {
      if (node.kind === "Name" && !node.local) found.mentions.add(node.name);
      found.fieldsRead.add(accessedField(node) ?? "");
      found.isOurs ||= testsOurTag(node);
      for (const field of fieldsDefinedBy(node)) ownFields.add(field);
    }
    forEachChild(node, visit);
  };
  visit(declaration);
  found.isOurs ||= found.mentions.has("typelib");
  return found;
}

/**
 * The functions to which some use in this file gives a nominal type, and that answer differently for its
 * representation, which is all that Luau will see. Their text need not show it: `inner` and `name` are Luau's too.
 */
function tellingNominalsApart({ source, module: { facts } }: Analysis): Set<TypeDeclaration> {
  const found = new Set<TypeDeclaration>();
  const functions = new Map(
    [...(facts?.definitions.values() ?? [])].flatMap((definition) =>
      definition.kind === "function" && definition.node ? [[definition.computation, definition.node] as const] : [],
    ),
  );
  for (const [use, { computation, args, result }] of facts?.reductions ?? []) {
    // Luau never sees a use in a mark.
    if (isInMeaning(source, use.start)) continue;
    const node = functions.get(computation);
    if (!node || found.has(node) || result.kind === "error" || result.kind === "computed") continue;
    if (!args.some(({ kind }) => kind === "nominal")) continue;
    const plain = collecting(undefined, () => computation.apply(args.map((argument) => baseOf(asType(argument)))));
    const isAlike =
      plain.kind !== "error" &&
      isSubtype(plain, result, ERASED_ASSIGNMENT) &&
      isSubtype(result, plain, ERASED_ASSIGNMENT);
    if (!isAlike) found.add(node);
  }
  return found;
}

/** The declarations that need our additions, themselves or through another that they use. */
export function needingAdditions(analysis: Analysis, declarations: readonly TypeDeclaration[]): Set<TypeDeclaration> {
  // A table of the user's own may have a field with the name of one of our methods.
  const ownFields = new Set<string | undefined>();
  const surveys = new Map(declarations.map((declaration) => [declaration, survey(declaration, ownFields)]));
  const found = tellingNominalsApart(analysis);
  const users = new Map<string, TypeDeclaration[]>();
  for (const [declaration, { isOurs, fieldsRead, mentions }] of surveys) {
    const callsOurMethod = [...fieldsRead].some((field) => OUR_METHODS.has(field) && !ownFields.has(field));
    if (isOurs || callsOurMethod) found.add(declaration);
    for (const name of mentions) {
      const known = users.get(name);
      if (known) known.push(declaration);
      else users.set(name, [declaration]);
    }
  }
  for (const declaration of found) {
    // The name of another module's function means nothing here.
    if (surveys.has(declaration)) for (const user of users.get(declaration.name.text) ?? []) found.add(user);
  }
  return found;
}

export function returnAny({ func }: TypeFunction, rewriter: Rewriter): void {
  const [first, last] = [func.body.statements[0], func.body.statements.at(-1)];
  if (!first || !last) return;
  for (const parameter of func.parameters) if (parameter.name === "types") rewriter.replace(parameter, "_types");
  rewriter.replace({ start: first.start, end: last.end }, "return types.any");
}
