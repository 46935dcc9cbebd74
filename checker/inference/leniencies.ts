/**
 * What each mode lets pass. A rule that could report something asks here, and never tests the mode itself.
 * `docs/differences.md` gives the code that needs each leniency of strict mode.
 */

interface Tolerance {
  readonly strict: boolean;
  readonly nonstrict: boolean;
}

const ALWAYS: Tolerance = { strict: true, nonstrict: true };
/** In both modes, for the engine's instances. */
const IN_ROBLOX: Tolerance = ALWAYS;
const NONSTRICT: Tolerance = { strict: false, nonstrict: true };

export const LENIENCIES = {
  /** Using a value that may be `nil`, or that is `unknown`. */
  unnarrowedValue: NONSTRICT,
  /** A value whose type has something in common with the one required, though it does not fit. */
  overlappingType: NONSTRICT,
  /** A call or an index that suits some members of a union and not others. */
  partOfUnion: NONSTRICT,
  /** Going against what was only inferred of a table's fields, keys or items, or of a local that others assign. */
  againstInference: NONSTRICT,
  /** A member or key that a value is not known to have, where no annotation rules it out. */
  unlistedMember: NONSTRICT,
  /** Passing anything but a mix-up for an unannotated parameter. */
  unannotatedParameter: NONSTRICT,
  /** Too many arguments, and the wrong number of results or assigned values. */
  valueCount: NONSTRICT,
  /** A function that can end without its result, or returns unrelated sorts of value. */
  unevenReturns: NONSTRICT,
  /** A guard whose body does not prove what it claims. */
  unprovenGuard: NONSTRICT,
  /** Assigning to a global that is not declared, or anything to one that is. */
  globalAssignment: NONSTRICT,
  /** `local x: T = nil`, which only says that the value comes later. */
  nilInitializer: NONSTRICT,
  /** Comparing two values of unrelated plain types with `==`. */
  unrelatedComparison: NONSTRICT,
  /** A value that Luau or the engine converts when it runs: a number for a string, or an enum item's name. */
  luauConversion: NONSTRICT,

  /** Calling a function that has no parameters with `:`. */
  unusedReceiver: ALWAYS,
  /** Returning further values from a function whose last result is written as `any`, or one that is cast to `any`. */
  resultsAfterAny: ALWAYS,
  /** Using a later result of a function that leaves it out only where its first result is `nil` or `false`. */
  resultsAfterFailure: ALWAYS,
  /** Reading a field that a table literal lacks, where the other members of its union have it. */
  literalLacksField: ALWAYS,
  /** Using a generic as a table or a function, once it has been tested to be one. */
  testedGeneric: ALWAYS,
  /** A function's use of a local that was declared ahead, which is `nil` until it is assigned. */
  localDeclaredAhead: ALWAYS,
  /** A function's use of a local whose first value is cast, and which another function sets to `nil`. */
  releasedLocal: ALWAYS,
  /** A member of an unannotated `self` that its declared type lacks, and that the module assigns somewhere. */
  privateField: ALWAYS,

  /** A child that the project's tree lacks, of an instance that can hold one. `strictInstances` takes this back. */
  unknownChild: IN_ROBLOX,
  /** The ancestors of a script that is a template, and is moved before it runs, taken for instances of any class. */
  movedTemplate: IN_ROBLOX,
} as const satisfies Record<string, Tolerance>;

export type Leniency = keyof typeof LENIENCIES;
