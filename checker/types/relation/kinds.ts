/** The relations between types. All are worked out by `Relation`, and differ only as this table says. */

export interface RelationKind {
  /** Whether a field that can be written must have the same type on both sides. */
  readonly isInvariant: boolean;
  /** Whether a nominal type is other than its representation. */
  readonly keepsNominal: boolean;
  /**
   * Whether it has Luau's leniencies: that a field, indexer, argument or result may be absent, that an indexer stands
   * for fields, that a string or an instance is a table, and that a method is never overwritten.
   */
  readonly isLenient: boolean;
}

/** A value of one type may be stored or passed where the other is required. It is not transitive. */
export const ASSIGNMENT: RelationKind = { isInvariant: true, keepsNominal: true, isLenient: true };
/** Every value of one type is a value of the other. It is transitive, so a type that another covers can be dropped. */
export const SUBTYPING: RelationKind = { isInvariant: true, keepsNominal: true, isLenient: false };
/** All that can be read from the second type can be read from the first. This is the `is` of a conditional type. */
export const READING: RelationKind = { isInvariant: false, keepsNominal: true, isLenient: true };
/** As `READING`, with nominal layers stripped at every depth. Casts rest on it. */
export const REPRESENTATION: RelationKind = { isInvariant: false, keepsNominal: false, isLenient: true };

/** `ASSIGNMENT` as it would be if every nominal type were a plain alias, which is how other tools see them. */
export const ERASED_ASSIGNMENT: RelationKind = { isInvariant: true, keepsNominal: false, isLenient: true };
