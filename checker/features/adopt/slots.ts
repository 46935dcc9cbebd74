/** The places of a project, as far as they bear on the adopted type. */
import { hasNominal } from "../../types/query";
import { withoutNil } from "../../types/union";
import type { Analysis } from "../../workspace/analysis";
import { hasOtherAlias } from "../casts/doubts";
import { type Label, labelOf } from "../flows/labels";
import { type Place, type Places, typeIn } from "../flows/places";
import type { AdoptedType } from "./adopted-type";
import type { Naming } from "./names";

export type Standing =
  /** Annotated with the adopted type. */
  | "adopted"
  /** Annotated with its representation, which may be rewritten. */
  | "open"
  /** Annotated with its representation, in a place that must stay as it is. */
  | "closed"
  /** Annotated with another nominal type, or another alias of the representation. */
  | "foreign"
  | "inferred"
  /** No place, but the operands of a comparison or a sum, which must have one type. */
  | "meeting";

/** One way in which values get into a slot. */
export type Inflow =
  /** `isShared` where the two are parts of one table that is known under two types. */
  | { readonly kind: "slot"; readonly from: Slot; readonly isShared: boolean }
  | { readonly kind: "adopted"; readonly isShared: boolean }
  | { readonly kind: "literal" | "dynamic" | "computed" | "foreign" };

export class Slot {
  readonly inflows: Inflow[] = [];
  readonly outflows: Slot[] = [];
  /** Its value is calculated with, or otherwise treated as any number or string would be. */
  isUsedPlainly = false;
  /** It gets a value in a way that leaves no room for a cast: by `+=`, or as the key in `map.name`. */
  isPinned = false;
  /** Its value goes to one field or another, as a test decides. */
  isDispatched = false;
  /** Its value is given where the adopted type is expected, and no slot stands for that. */
  isDemanded = false;

  constructor(
    readonly standing: Standing,
    readonly place: Place | undefined,
    readonly label: Label | undefined,
    readonly naming: Naming,
  ) {}

  receive(inflows: readonly Inflow[]): void {
    for (const inflow of inflows) {
      if (inflow.kind === "slot" && inflow.from === this) continue;
      this.inflows.push(inflow);
      if (inflow.kind === "slot") inflow.from.outflows.push(this);
    }
  }
}

export class Slots {
  readonly all: Slot[] = [];
  private readonly known = new Map<Place, Slot | undefined>();

  constructor(
    readonly adopted: AdoptedType,
    readonly places: Places,
    readonly namingOf: (name: string) => Naming,
    private readonly canName: (file: Analysis) => boolean,
  ) {}

  /** None stands for a place that is annotated with a type of another kind, such as `any` or a table. */
  of(places: readonly Place[]): Slot[] {
    return places.flatMap((place) => {
      if (!this.known.has(place)) this.known.set(place, this.make(place));
      return this.known.get(place) ?? [];
    });
  }

  meeting(): Slot {
    return this.add(new Slot("meeting", undefined, undefined, "neutral"));
  }

  private make(place: Place): Slot | undefined {
    const standing = this.standingOf(place);
    if (standing === undefined) return undefined;
    const label = labelOf(place);
    const isForged = label.within === "cast" && !this.adopted.canBeMadeIn(place.file.path);
    const isFixed = standing === "open" && (isForged || label.role === "type" || !this.canName(place.file));
    return this.add(new Slot(isFixed ? "closed" : standing, place, label, this.namingOf(label.name)));
  }

  private standingOf(place: Place): Standing | undefined {
    const { adopted } = this;
    if (place.annotation === undefined) return "inferred";
    const written = typeIn(place.file, place.annotation);
    const type = written && withoutNil(written);
    if (type === undefined) return undefined;
    if (type.kind === "nominal" && adopted.is(type)) return "adopted";
    if (!adopted.isRepresentation(type)) return hasNominal(type) && !adopted.isIn(type) ? "foreign" : undefined;
    if (hasOtherAlias(this, place, [adopted.type])) return "foreign";
    return place.annotation.kind === "Typeof" ? "closed" : "open";
  }

  private add(slot: Slot): Slot {
    this.all.push(slot);
    return slot;
  }
}
