/** Collects the instructions of one function, and gives its locals their places. */
import type { Local, Span } from "../../../syntax/ast";
import { LimitExceeded, operationFault } from "../runtime/failures";
import type { Cell, Frame, Instruction } from "../runtime/frame";
import { isTruthy } from "../runtime/values";

/** Compiling recurses on the host's stack. The parser allows deeper trees, by stacking one chain on another. */
const NESTING_LIMIT = 1200;

/** The target of jumps. */
interface Label {
  position: number;
}

export interface Loop {
  readonly onBreak: Label;
  readonly onContinue: Label;
}

type CellFinder = (frame: Frame) => Cell | undefined;

export function newLabel(): Label {
  return { position: -1 };
}

export class Emitter {
  readonly code: Instruction[] = [];
  readonly spans: Span[] = [];
  /** How the enclosing function finds each local that this one captures. */
  readonly captures: CellFinder[] = [];
  loop: Loop | undefined = undefined;
  private readonly finders = new Map<Local, CellFinder>();
  slotCount = 0;
  private nesting: number;

  constructor(
    private readonly enclosing: Emitter | undefined,
    /** The text of the file. */
    readonly source: string,
  ) {
    this.nesting = enclosing?.nesting ?? 0;
  }

  emit(span: Span, instruction: Instruction): void {
    this.code.push(instruction);
    this.spans.push(span);
  }

  /** Emits an error that is raised if this point is reached. */
  fail(span: Span, message: string): void {
    this.emit(span, () => {
      throw operationFault(message);
    });
  }

  place(label: Label): void {
    label.position = this.code.length;
  }

  jump(span: Span, label: Label): void {
    this.emit(span, (frame) => (frame.next = label.position));
  }

  /** Pops a value, and jumps if it is false or nil. */
  jumpUnless(span: Span, label: Label): void {
    this.emit(span, (frame) => {
      if (!isTruthy(frame.stack.pop())) frame.next = label.position;
    });
  }

  descend(): void {
    if (++this.nesting > NESTING_LIMIT) throw new LimitExceeded(`has syntax nested more than ${NESTING_LIMIT} deep`);
  }

  ascend(): void {
    this.nesting--;
  }

  /** A place for a local, or for state that a statement keeps. */
  reserveSlot(): number {
    return this.slotCount++;
  }

  declare(local: Local): number {
    const slot = this.reserveSlot();
    this.finders.set(local, (frame) => frame.cells[slot]);
    return slot;
  }

  /** Undefined for a local of the module, which a type function cannot see. */
  find(local: Local): CellFinder | undefined {
    const known = this.finders.get(local);
    if (known !== undefined) return known;
    const outer = this.enclosing?.find(local);
    if (outer === undefined) return undefined;
    const index = this.captures.push(outer) - 1;
    const finder: CellFinder = (frame) => frame.closure.captured[index];
    this.finders.set(local, finder);
    return finder;
  }
}
