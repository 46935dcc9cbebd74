/**
 * Decides which slots hold the adopted type. It spreads forward, to the slots that its values reach and that get nothing
 * else, and backward, to those whose values end up where it is held. The two alternate until neither adds a slot.
 */
import type { Inflow, Slot, Slots } from "./slots";

/** A map's key is retyped in spite of a stray use, which is then reported, if it has this many proper ones for each. */
const PROPER_KEYS_PER_STRAY = 3;

function isChangeable({ standing, isPinned }: Slot): boolean {
  return (standing === "open" || standing === "inferred" || standing === "meeting") && !isPinned;
}

function isNamedAlike({ naming }: Slot): boolean {
  return naming === "same" || naming === "akin";
}

function giversOf({ inflows }: Slot): Slot[] {
  return inflows.flatMap((inflow) => (inflow.kind === "slot" ? inflow.from : []));
}

/** A cast to the type is where its author makes one, so what comes before it is meant to be plain. */
function drawsBack({ standing, label }: Slot): boolean {
  return standing !== "adopted" || label?.within !== "cast";
}

/** The starts, and each slot that they lead to through slots that pass the test. */
function following(
  starts: readonly Slot[],
  next: (slot: Slot) => readonly Slot[],
  passes: (slot: Slot) => boolean,
): Set<Slot> {
  const reached = new Set(starts);
  for (const slot of reached) for (const other of next(slot)) if (passes(other)) reached.add(other);
  return reached;
}

function onward(starts: readonly Slot[], passes: (slot: Slot) => boolean): Set<Slot> {
  return following(starts, ({ outflows }) => outflows, passes);
}

class Spreading {
  /** The slots that hold, or are given, values that are evidently something else. */
  readonly tainted: ReadonlySet<Slot>;
  /** The slots that the type must not spread back to. */
  private readonly unfit: ReadonlySet<Slot>;
  /** The slots that have a meaning of their own. The rest only hand on literals and untyped values. */
  private readonly meaningful: ReadonlySet<Slot>;
  private readonly pulled = new Set<Slot>();

  constructor(
    private readonly all: readonly Slot[],
    private readonly isQuantity: boolean,
  ) {
    const isExposed = (slot: Slot): boolean => slot.standing !== "adopted" && slot.naming !== "same";
    const has = ({ inflows }: Slot, kind: Inflow["kind"]): boolean => inflows.some((each) => each.kind === kind);
    this.tainted = onward(
      all.filter(
        (slot) =>
          slot.standing === "foreign" || (isExposed(slot) && (slot.naming === "foreign" || has(slot, "foreign"))),
      ),
      isExposed,
    );
    const takesOn = (slot: Slot): boolean => slot.standing !== "adopted" && !isNamedAlike(slot);
    const isUnfit = (slot: Slot): boolean =>
      this.tainted.has(slot) ||
      !isChangeable(slot) ||
      this.isPlainByUse(slot) ||
      (slot.isDispatched && slot.naming !== "same") ||
      slot.outflows.some(({ standing }) => standing === "foreign") ||
      (slot.naming === "general" && slot.label?.role === "parameter" && slot.inflows.length > 1) ||
      (!isQuantity && takesOn(slot) && slot.standing === "open" && has(slot, "computed"));
    this.unfit = onward(
      all.filter((slot) => slot.standing !== "adopted" && isUnfit(slot)),
      takesOn,
    );
    const isRelay = ({ standing, label }: Slot): boolean =>
      standing === "inferred" || (standing === "open" && label?.within === "cast");
    this.meaningful = onward(
      all.filter((slot) => !isRelay(slot) || has(slot, "computed") || this.tainted.has(slot)),
      isRelay,
    );
  }

  run(): Set<Slot> {
    for (;;) {
      const held = this.forward();
      const isFit = (slot: Slot): boolean => !held.has(slot) && !this.unfit.has(slot);
      const wanted = [
        ...this.all.filter(({ isDemanded }) => isDemanded),
        ...[...held].filter(drawsBack).flatMap(giversOf),
      ].filter(isFit);
      if (wanted.length === 0) return held;
      for (const slot of following(wanted, giversOf, isFit)) this.pulled.add(slot);
    }
  }

  /** Hopes for the best, and then takes out the slots that fail, until those that are left bear each other out. */
  private forward(): Set<Slot> {
    const given = this.all.filter((slot) => slot.standing === "adopted" || this.pulled.has(slot));
    const failed = new Set<Slot>();
    const mayHold = (slot: Slot): boolean => isChangeable(slot) && !failed.has(slot) && !this.isUnwrapping(slot);
    for (;;) {
      const entered = this.all.filter((slot) => mayHold(slot) && slot.inflows.some(({ kind }) => kind === "adopted"));
      const held = onward([...given, ...entered], mayHold);
      const failing = [...held].filter(
        (slot) => slot.standing !== "adopted" && !this.pulled.has(slot) && !this.holds(slot, held),
      );
      if (failing.length === 0) return held;
      for (const slot of failing) failed.add(slot);
    }
  }

  /** A cast that leads nowhere was written to get a plain value. */
  private isUnwrapping({ label, outflows }: Slot): boolean {
    return label?.role === "cast" && outflows.length === 0;
  }

  private isPlainByUse(slot: Slot): boolean {
    if (!slot.isUsedPlainly || slot.standing === "meeting") return false;
    return this.isQuantity ? slot.naming === "general" : !isNamedAlike(slot) || slot.label?.role === "cast";
  }

  /** Whether a slot that values of the type reach is for those alone. */
  private holds(slot: Slot, held: ReadonlySet<Slot>): boolean {
    const { standing, naming, label, inflows } = slot;
    if (naming === "foreign" || (standing === "open" && this.isPlainByUse(slot))) return false;
    if (standing === "meeting" || naming === "same") return true;
    const isOwn = (inflow: Inflow): boolean =>
      inflow.kind === "adopted" || (inflow.kind === "slot" && held.has(inflow.from));
    const own = inflows.filter(isOwn);
    const others = inflows.filter((inflow) => !isOwn(inflow) && inflow.kind !== "dynamic");
    // Anyone may call a function with anything, but what a program stores in one place is one sort of thing.
    const isStore = naming !== "general" && label?.within !== "parameter" && label?.within !== "result";
    const isIndexed = label?.role === "key" && own.some((inflow) => "isShared" in inflow && !inflow.isShared);
    const isSpecific = naming === "akin" || isStore || isIndexed;
    const strays = others.filter((inflow) => {
      if (inflow.kind !== "slot")
        return inflow.kind === "foreign" || (inflow.kind === "computed" && !(this.isQuantity && isStore));
      return this.unfit.has(inflow.from) || (!isSpecific && this.meaningful.has(inflow.from));
    });
    if (isIndexed) return strays.length * PROPER_KEYS_PER_STRAY <= own.length;
    // Each literal would take a cast, as would each value of the type if the slot stayed plain.
    return strays.length === 0 && (isSpecific || others.length <= (naming === "general" ? 0 : own.length));
  }
}

export interface Spread {
  /** The slots whose annotations are to be rewritten. */
  readonly retyped: readonly Slot[];
  /** The slots that are given values which are evidently something else. */
  readonly tainted: ReadonlySet<Slot>;
}

export function spread({ all, adopted }: Slots): Spread {
  const spreading = new Spreading(all, adopted.isQuantity);
  const held = spreading.run();
  const isNeeded = ({ label, outflows }: Slot): boolean =>
    label?.role !== "cast" || outflows.some((next) => held.has(next));
  const retyped = [...held].filter((slot) => slot.standing === "open" && (isNeeded(slot) || slot.isDemanded));
  return { retyped, tainted: spreading.tainted };
}
