/** Function literals. A body is checked when the signature needs it, or else when the enclosing function ends. */
import type { FunctionLiteral } from "../../syntax/ast";
import { parametersOf } from "../../syntax/queries";
import * as make from "../../types/create";
import type { FunctionType, Signature, Type } from "../../types/model";
import { TypeScope } from "../annotations/scope";
import type { Checker } from "../checker";
import { type Holder, prepareClass, selfParameterOf } from "../classes/self";
import * as messages from "../diagnostics/messages";
import type { Frame, PendingBody } from "../frame";
import { inheritKnowledge, type Knowledge } from "../narrowing/captures";
import { checkBlock } from "../statements/block";
import { recordTestedTypes } from "./conditional-results";
import { generalize } from "./generalize";
import { beginGuard, checkGuardAtEnd, contextualGuard, inferGuard, withGuard } from "./guards";
import { contextualParameter, expectedSignature, outlineOf } from "./outline";
import { recursivePack } from "./recursion";
import { checkConsistency, checkEnding, inferResults } from "./results";

/** How many functions may each need the next one's inferred result, or be written inside each other. */
const MOST_BODY_DEPTH = 5000;

export function infersParameters(type: Type): boolean {
  return type.kind === "function" && type.infersParameters;
}

/** Where a function literal stands. */
export interface Setting {
  readonly expected?: Type | undefined;
  /** The table that it is a method of. */
  readonly holder?: Holder | undefined;
  readonly isStatement?: boolean;
}

export function declareFunction(cx: Checker, literal: FunctionLiteral, setting: Setting): PendingBody {
  const body = new FunctionBody(cx, literal, setting);
  cx.bodies.set(literal, body);
  return body;
}

export function isStub(type: Type): boolean {
  return type.kind === "function" && type.isStub;
}

export function checkFunction(cx: Checker, literal: FunctionLiteral, setting: Setting): FunctionType {
  const body = cx.hoisted.get(literal) ?? declareFunction(cx, literal, setting);
  body.arrive();
  cx.frame.children.push(body);
  return body.type;
}

/** Checks a function that is stored in a table as an expression. */
export function checkMethod(cx: Checker, literal: FunctionLiteral, expected: Type | undefined, holder: Holder): Type {
  const type = checkFunction(cx, literal, { expected, holder });
  cx.facts?.types.set(literal, type);
  if (expected !== undefined) cx.facts?.expected.set(literal, expected);
  return type;
}

class FunctionBody implements PendingBody {
  readonly type: FunctionType;
  readonly shapesExports: boolean;
  inherited: Knowledge = [];
  frame: Frame | undefined = undefined;
  private readonly ownFrame: Frame;
  private readonly scope: TypeScope;
  private readonly needsBody: boolean;
  /** The signature as far as annotations and the context give it. */
  private outline: Signature | undefined = undefined;
  private isOutlining = false;
  private readonly context: Signature | undefined;
  /** Set where its `self` has no annotation and gets no type from the context. */
  private readonly holder: Holder | undefined;
  private readonly isStatement: boolean;

  constructor(
    private readonly cx: Checker,
    readonly literal: FunctionLiteral,
    private readonly setting: Setting,
  ) {
    const { expected, holder, isStatement = false } = setting;
    const facts = cx.factsOfFunction(literal);
    const context = (this.context = expected && expectedSignature(expected, parametersOf(literal).length));
    this.holder = selfParameterOf(literal) && !contextualParameter(context, 0) ? holder : undefined;
    this.isStatement = isStatement;
    this.scope = new TypeScope(cx.scope, literal);
    this.ownFrame = cx.newFrame(literal);
    const hasOpenParameter = parametersOf(literal).some(
      (local, index) => !local.annotation && !contextualParameter(context, index),
    );
    const hasOpenVarargs =
      literal.vararg !== undefined && literal.vararg.annotation === undefined && context === undefined;
    this.needsBody = hasOpenParameter || hasOpenVarargs || (facts.returnsValues && literal.returns === undefined);
    this.shapesExports = this.needsBody || facts.writesOutside;
    const isTopLevel = cx.frame.literal === undefined && cx.scope.variables.length === 0;
    this.type = make.functionType(
      () => this.signature(),
      isTopLevel ? make.NO_VARIABLES : undefined,
      cx.locate(literal),
    );
    const isAnnotated =
      literal.returns !== undefined || literal.parameters.some(({ annotation }) => annotation !== undefined);
    this.type.infersParameters = hasOpenParameter && !isAnnotated;
    this.type.isStub = !isAnnotated && literal.body.statements.length === 0;
    this.type.isDeprecated = literal.attributes.some(({ name }) => name === "deprecated");
    // Inside a generic function its type variables must be findable, which they are only in a resolved signature.
    if (!this.needsBody && !isTopLevel) this.signature();
  }

  arrive(): void {
    if (this.frame === undefined) this.inherited = inheritKnowledge(this.cx, this.literal, this.ownFrame.flow);
  }

  revise(cx: Checker, literal: FunctionLiteral): PendingBody {
    const body = cx.inside(cx.top, this.scope.parent ?? cx.topScope, () => new FunctionBody(cx, literal, this.setting));
    cx.bodies.set(literal, body);
    for (const [reference, type] of this.inherited) body.ownFrame.flow.twinOf(reference).narrowed = type;
    return body;
  }

  /** A function that is asked for its signature from inside its own check gives its outline, which is not kept. */
  private signature(): Signature {
    if (this.needsBody) this.check();
    if (typeof this.type.signature !== "function") return this.type.signature;
    const outline = this.resolveOutline();
    if (!this.needsBody && outline === this.outline) this.type.signature = outline;
    return outline;
  }

  private resolveOutline(): Signature {
    const { cx, literal, context, holder, isStatement } = this;
    if (this.outline !== undefined) return this.outline;
    // An annotation can reach its own function through `typeof`.
    if (this.isOutlining) return make.CYCLIC_SIGNATURE;
    this.isOutlining = true;
    const { result, isProvisional } = cx.aliases.attempt(() =>
      cx.inside(this.ownFrame, this.scope, () => outlineOf(cx, literal, { context, holder, isStatement })),
    );
    this.isOutlining = false;
    if (!isProvisional || this.needsBody || literal.generics.length > 0) this.outline = result;
    return result;
  }

  check(): void {
    const { cx, literal, ownFrame } = this;
    if (this.frame === undefined && this.holder !== undefined) prepareClass(cx, this.holder);
    if (this.frame !== undefined || this.isOutlining) return;
    if (cx.bodyDepth > MOST_BODY_DEPTH) return cx.report(literal, () => messages.inferenceTooDeep(MOST_BODY_DEPTH));
    const outline = this.resolveOutline();
    this.frame = ownFrame;
    cx.bodyDepth++;
    if (ownFrame.declaredReturns !== undefined) recordTestedTypes(cx, ownFrame.declaredReturns);
    // A body is code that runs, though it may be a `typeof` that needs it.
    const { typeofDepth, facts, replaysLeft } = cx;
    Object.assign(cx, { typeofDepth: 0, facts: cx.keptFacts, replaysLeft: undefined });
    cx.facts?.scopes.set(literal, this.scope);
    this.type.signature = cx.inside(ownFrame, this.scope, () => cx.aliases.indirectly(() => this.checkBody(outline)));
    Object.assign(cx, { typeofDepth, facts, replaysLeft });
    this.type.requirements = ownFrame.variables.length > 0 ? ownFrame.requirements : undefined;
    cx.bodyDepth--;
  }

  private checkBody(outline: Signature): Signature {
    const { cx, literal, ownFrame } = this;
    const guard = outline.returns.guard ?? contextualGuard(literal, this.context);
    const inferredGuard =
      guard === undefined && outline.returns === recursivePack ? inferGuard(cx, literal) : undefined;
    if (guard !== undefined) beginGuard(cx, literal, guard);
    checkBlock(cx, literal.body);
    const canEnd = ownFrame.flow.isReachable;
    if (canEnd) checkGuardAtEnd(cx, literal);
    for (const child of ownFrame.children) child.check();
    ownFrame.sealTables();
    const inferred = outline.returns === recursivePack ? inferResults(cx) : undefined;
    const returns = inferred ? withGuard(inferred, guard ?? inferredGuard) : outline.returns;
    if (outline.returns === recursivePack) checkConsistency(cx);
    if (canEnd) checkEnding(cx, literal, returns);
    return this.needsBody ? generalize(cx, literal, { ...outline, returns }) : outline;
  }
}
