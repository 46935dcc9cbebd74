/** Function literals. A body is checked when the signature needs it, or else when the enclosing function ends. */
import type { FunctionLiteral } from "../../syntax/ast";
import { parametersOf } from "../../syntax/queries";
import * as make from "../../types/create";
import type { FunctionType, Signature, Type } from "../../types/model";
import { TypeScope } from "../annotations/scope";
import type { Checker } from "../checker";
import * as messages from "../diagnostics/messages";
import type { Frame, PendingBody } from "../frame";
import { inheritKnowledge } from "../narrowing/captures";
import { checkBlock } from "../statements/block";
import { recordTestedTypes } from "./conditional-results";
import { generalize } from "./generalize";
import { contextualParameter, expectedSignature, outlineOf, recursivePack } from "./outline";
import { checkConsistency, checkEnding, inferResults } from "./results";

/** How many functions may each need the next one's inferred result, or be written inside each other. */
const MOST_BODY_DEPTH = 5000;

const inferring = new WeakSet<Type>();

/** Whether it is a function whose whole signature comes from its own body, and so says nothing of another's. */
export function infersParameters(type: Type): boolean {
  return inferring.has(type);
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

class FunctionBody implements PendingBody {
  readonly type: FunctionType;
  readonly shapesExports: boolean;
  frame: Frame | undefined = undefined;
  private readonly ownFrame: Frame;
  private readonly scope: TypeScope;
  private readonly needsBody: boolean;
  /** The signature as far as annotations and the context give it. */
  private outline: Signature | undefined = undefined;
  private isOutlining = false;

  constructor(
    private readonly cx: Checker,
    readonly literal: FunctionLiteral,
    private readonly context: Signature | undefined,
    private readonly isStatement: boolean,
  ) {
    const facts = cx.factsOfFunction(literal);
    this.scope = new TypeScope(cx.scope, literal);
    this.ownFrame = cx.newFrame(literal);
    inheritKnowledge(cx, literal, this.ownFrame.flow);
    const hasOpenParameter =
      cx.isStrict &&
      parametersOf(literal).some((local, index) => !local.annotation && !contextualParameter(context, index));
    this.needsBody = hasOpenParameter || (facts.returnsValues && literal.returns === undefined);
    this.shapesExports = this.needsBody || facts.writesOutside;
    const isTopLevel = cx.frame.literal === undefined && cx.scope.variables.length === 0;
    this.type = make.functionType(
      () => this.signature(),
      isTopLevel ? make.NO_VARIABLES : undefined,
      cx.locate(literal),
    );
    const isAnnotated =
      literal.returns !== undefined || literal.parameters.some(({ annotation }) => annotation !== undefined);
    if (hasOpenParameter && !isAnnotated) inferring.add(this.type);
    this.type.isDeprecated = literal.attributes.some(({ name }) => name === "deprecated");
    // Inside a generic function its type variables must be findable, which they are only in a resolved signature.
    if (!this.needsBody && !isTopLevel) this.signature();
  }

  private signature(): Signature {
    if (this.needsBody) this.check();
    if (typeof this.type.signature !== "function") return this.type.signature;
    const outline = this.resolveOutline();
    if (!this.needsBody && outline === this.outline) this.type.signature = outline;
    return outline;
  }

  private resolveOutline(): Signature {
    if (this.outline !== undefined) return this.outline;
    // An annotation can reach its own function through `typeof`.
    if (this.isOutlining) return make.signature(make.errorPack, make.errorPack);
    this.isOutlining = true;
    return (this.outline = this.cx.inside(this.ownFrame, this.scope, () =>
      outlineOf(this.cx, this.literal, this.context, this.isStatement),
    ));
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
      this.type.signature = this.needsBody ? generalize(cx, literal, { ...outline, returns }) : outline;
    });
    cx.bodyDepth--;
  }
}
