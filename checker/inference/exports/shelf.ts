/** One module's exports in both forms, and the other modules' that the written form points into. */
import type { ModuleExports } from "../contract";
import type { Ref, Stored } from "./format";
import { type Read, readExports } from "./read";
import type { Surroundings } from "./surroundings";
import { writeExports } from "./write";

interface Place {
  readonly shelf: Shelf;
  readonly ref: Ref;
  /** What a generic type gives is made once for all, so modules that know nothing of each other may each write it. */
  readonly other: Place | undefined;
}

const places = new WeakMap<Stored, Place>();

/** The shelves and all that they point into. */
export function reachedFrom(shelves: Iterable<Shelf>): Set<Shelf> {
  const reached = new Set(shelves);
  for (const shelf of reached) for (const link of shelf.links) reached.add(link);
  return reached;
}

export class Shelf {
  private content: Read | undefined;
  private isPinned = false;

  /** The text is read when its exports are first asked for. */
  constructor(
    readonly text: string,
    readonly links: readonly Shelf[],
    private readonly surroundings: () => Surroundings,
  ) {
    for (const link of links) link.pin();
  }

  /** `required` are the shelves of the modules that this one requires. Throws as `writeExports` does. */
  static of(exports: ModuleExports, surroundings: Surroundings, required: readonly Shelf[]): Shelf {
    const visible = reachedFrom(required);
    const links: Shelf[] = [];
    const { text, own } = writeExports(exports, surroundings, (value) => {
      let place = places.get(value);
      while (place !== undefined && !visible.has(place.shelf)) place = place.other;
      if (place === undefined) return undefined;
      if (!links.includes(place.shelf)) links.push(place.shelf);
      return { link: links.indexOf(place.shelf), ref: place.ref };
    });
    const shelf = new Shelf(text, links, () => surroundings);
    shelf.keep({ exports, own });
    return shelf;
  }

  /** Throws as `readExports` does. */
  get exports(): ModuleExports {
    return this.read().exports;
  }

  /** Says that another module's exports hold some of its types, so that reading it again would make two of each. */
  pin(): void {
    this.isPinned = true;
  }

  /** Keeps only the text, which takes a tenth of the memory. */
  letGo(): void {
    if (!this.isPinned) this.content = undefined;
  }

  private read(): Read {
    if (this.content !== undefined) return this.content;
    return this.keep(readExports(this.text, this.surroundings(), (link, ref) => this.links[link]?.read().own.get(ref)));
  }

  private keep(content: Read): Read {
    for (const [ref, value] of content.own) places.set(value, { shelf: this, ref, other: places.get(value) });
    return (this.content = content);
  }
}
