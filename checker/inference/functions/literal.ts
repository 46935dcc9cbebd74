/** Function literals. A body is checked when the signature needs it, or else when the enclosing function ends. */
import type { FunctionLiteral, Local } from "../../syntax/ast";
import * as make from "../../types/create";
import type { FunctionType, Pack, Signature, Type } from "../../types/model";
import { openVariable, unsolvedType } from "../../types/open-variables";
import { alternativesOf, baseOf, isOptional, partsOf, valueAt } from "../../types/query";
import { substituteSignature, substitutionOf } from "../../types/substitute";
import { declareGenerics } from "../annotations/generics";
import { resolvePack, resolveType } from "../annotations/resolve";
import { TypeScope } from "../annotations/scope";
import type { Checker } from "../checker";
import type { Frame, PendingBody } from "../frame";
import * as messages from "../messages";
import type { Reference } from "../narrowing/flow";
import { checkBlock } from "../statements/block";
import { declareLocal } from "../statements/locals";
import { recordTestedTypes } from "./conditional-results";
import { generalize } from "./generalize";
import { checkConsistency, checkEnding, endsInError, inferResults, owesResults } from "./results";

/** How many functions may each need the next one's inferred result, or be written inside each other. */
const MOST_BODY_DEPTH = 5000;
const recursivePack = make.pack([], make.recursiveType);

export function parametersOf(literal: FunctionLiteral): readonly Local[] {
  return literal.self === undefined ? literal.parameters : [literal.self, ...literal.parameters];
}

export function checkFunction(
  cx: Checker,
  literal: FunctionLiteral,
  expected: Type | undefined,
  isStatement = false,
): FunctionType {
  const body = new FunctionBody(
    cx,
    literal,
    expected && expectedSignature(expected, parametersOf(literal).length),
    isStatement,
  );
  cx.frame.children.push(body);
  cx.bodies.set(literal, body);
  return body.type;
}

function expectedSignature(expected: Type, arity: number): Signature | undefined {
  const signatures = alternativesOf(baseOf(expected))
    .flatMap((member) => partsOf(baseOf(member)))
    .flatMap((part) => (part.kind === "function" ? make.signatureOf(part) : []));
  return (
    signatures.find(({ parameters }) => parameters.head.length === arity) ??
    signatures.find(({ parameters }) => parameters.head.length > arity) ??
    signatures[0]
  );
}

class FunctionBody implements PendingBody {
  readonly type: FunctionType;
  readonly shapesExports: boolean;
  frame: Frame | undefined = undefined;
  private readonly ownFrame: Frame;
  private readonly scope: TypeScope;
  private readonly needsBody: boolean;
  /** The signature as far as annotations and the context give it. */
  private outline: Signature | undefined = undefined;

  constructor(
    private readonly cx: Checker,
    readonly literal: FunctionLiteral,
    private readonly context: Signature | undefined,
    private readonly isStatement: boolean,
  ) {
    const facts = cx.factsOfFunction(literal);
    this.scope = new TypeScope(cx.scope, literal);
    this.ownFrame = cx.newFrame(literal);
    this.capture(facts.captures);
    const infersParameters =
      cx.isStrict &&
      parametersOf(literal).some((local, index) => !local.annotation && !this.contextual(context, index));
    this.needsBody = infersParameters || (facts.returnsValues && literal.returns === undefined);
    this.shapesExports = this.needsBody || facts.writesOutside;
    const isTopLevel = cx.frame.literal === undefined && cx.scope.variables.length === 0;
    this.type = make.functionType(
      () => this.signature(),
      isTopLevel ? make.NO_VARIABLES : undefined,
      cx.locate(literal),
    );
    this.type.isDeprecated = literal.attributes.some(({ name }) => name === "deprecated");
    // Inside a generic function its type variables must be findable, which they are only in a resolved signature.
    if (!this.needsBody && !isTopLevel) this.signature();
  }

  /** What is known of a local that nothing assigns any more stays known whenever the function runs. */
  private capture(captures: ReadonlySet<Local>): void {
    const { roots } = this.cx.frame.flow;
    if (roots.size === 0) return;
    for (const local of captures) {
      const outer = roots.get(local);
      if (outer === undefined) continue;
      const { lastWrite, writers } = this.cx.factsOfLocal(local);
      // A local that is declared ahead and given its value on some paths is taken to have it when it is used.
      const isDeclaredAhead =
        local.annotation === undefined && outer.narrowed !== undefined && isOptional(outer.narrowed);
      if (writers === undefined && lastWrite <= this.literal.start && (!isDeclaredAhead || lastWrite < 0))
        copyKnowledge(outer, this.ownFrame.flow.root(local));
    }
  }

  private contextual(context: Signature | undefined, index: number): Type | undefined {
    const type = context && valueAt(context.parameters, index);
    if (type?.kind === "unknown" && context?.parameters.head[index] === undefined) return undefined;
    return type === unsolvedType || type?.kind === "never" ? undefined : type;
  }

  private signature(): Signature {
    if (this.needsBody) this.check();
    else if (this.resolveOutline() === this.outline && this.outline !== undefined) this.type.signature = this.outline;
    return typeof this.type.signature === "function" ? this.resolveOutline() : this.type.signature;
  }

  private isOutlining = false;

  private resolveOutline(): Signature {
    if (this.outline !== undefined) return this.outline;
    // An annotation can reach its own function through `typeof`.
    if (this.isOutlining) return make.signature(make.errorPack, make.errorPack);
    this.isOutlining = true;
    return (this.outline = this.cx.inside(this.ownFrame, this.scope, () => this.buildOutline()));
  }

  private buildOutline(): Signature {
    const { cx, literal, scope, ownFrame } = this;
    const declared = declareGenerics(cx, literal.generics, scope);
    let { context } = this;
    if (context !== undefined && context.generics.length > 0 && declared.length > 0) {
      const args = context.generics.map((variable, index) =>
        make.asArgument(declared[index]?.kind === variable.kind ? declared[index] : variable),
      );
      context = substituteSignature(context, substitutionOf(context.generics, args));
    }
    const locals = parametersOf(literal);
    const head = locals.map((local, index) => {
      const type = local.annotation ? resolveType(cx, local.annotation, scope) : this.contextual(context, index);
      if (
        type === undefined &&
        context?.parameters.tail === undefined &&
        index >= (context?.parameters.head.length ?? Infinity)
      ) {
        cx.reportStrict(local, () => messages.unfedParameter(local.name));
      }
      const declaredType = type ?? (cx.isStrict ? openVariable(local.name, ownFrame.variables) : make.anyType);
      declareLocal(cx, local, declaredType);
      return declaredType;
    });
    if (literal.vararg !== undefined) ownFrame.varargs = this.resolveVarargs(context, locals.length);
    ownFrame.declaredReturns = literal.returns && resolvePack(cx, literal.returns, scope);
    ownFrame.expectedReturns = context?.returns;
    const parameters = make.pack(head, literal.vararg && ownFrame.varargs.tail);
    // A function statement that should give results and has no `return` is faulted at its end, as an annotated one is.
    const silent = endsInError(literal.body)
      ? make.neverPack
      : this.isStatement && context && owesResults(context.returns) && cx.isStrict
        ? context.returns
        : make.emptyPack;
    const returns = ownFrame.declaredReturns ?? (cx.factsOfFunction(literal).returnsValues ? recursivePack : silent);
    const generics = declared.length > 0 ? declared : (context?.generics ?? make.NO_VARIABLES);
    return make.signature(
      parameters,
      returns,
      generics,
      locals.map(({ name }) => name),
    );
  }

  private resolveVarargs(context: Signature | undefined, fixed: number): Pack {
    const annotation = this.literal.vararg?.annotation;
    if (annotation !== undefined) return resolvePack(this.cx, annotation, this.scope);
    const tail = context !== undefined && context.parameters.head.length <= fixed ? context.parameters.tail : undefined;
    return tail === undefined || tail === unsolvedType ? make.anyPack : make.pack([], tail);
  }

  check(): void {
    const { cx, literal, ownFrame } = this;
    if (this.frame !== undefined || (this.isOutlining && this.outline === undefined)) return;
    if (cx.bodyDepth > MOST_BODY_DEPTH) return cx.report(literal, () => messages.inferenceTooDeep(MOST_BODY_DEPTH));
    const outline = this.resolveOutline();
    this.frame = ownFrame;
    cx.bodyDepth++;
    cx.facts?.scopes.set(literal, this.scope);
    if (ownFrame.declaredReturns !== undefined) recordTestedTypes(cx, ownFrame.declaredReturns);
    cx.inside(ownFrame, this.scope, () => {
      checkBlock(cx, literal.body);
      const canEnd = ownFrame.flow.isReachable;
      for (const child of ownFrame.children) child.check();
      ownFrame.sealTables();
      const returns = outline.returns === recursivePack ? inferResults(ownFrame) : outline.returns;
      if (outline.returns === recursivePack) checkConsistency(cx);
      if (canEnd) checkEnding(cx, literal, returns);
      this.type.signature = this.needsBody ? generalize(cx, parametersOf(literal), { ...outline, returns }) : outline;
    });
    cx.bodyDepth--;
  }
}

function copyKnowledge(from: Reference, to: Reference): void {
  const { narrowed } = from;
  // A field that was just set to `nil` or to a literal is sure to be set again before the function runs.
  const isPassing =
    from.parent !== undefined &&
    (narrowed === make.nilType || narrowed?.kind === "singleton" || narrowed?.kind === "never");
  if (!isPassing) to.narrowed = narrowed;
  if (from.fields === undefined) return;
  for (const [name, field] of from.fields)
    if (field.narrowed !== undefined || field.fields !== undefined) copyKnowledge(field, to.field(name));
}
