// The code of the metered matcher. Each instruction is its opcode and then the operands listed.
// A `table` is an offset into `CharTables`. A `guard` is the table of what may come next if a path
// is to match, which spares most saving of places to go back to.

export const Op = {
  /** table: takes one character. */
  Take: 0,
  /** table: takes the character before the position, as a lookbehind does. */
  TakeBack: 1,
  /** table min max guard _: takes as many as it can, and then gives them back one by one. */
  Span: 2,
  /** table min max guard _: as Span, where giving any back could not help. */
  PossessiveSpan: 3,
  /** table min max guard passable: takes as few as it can, and then more. It never ends before a `passable` character. */
  LazySpan: 4,
  /** guard otherGuard other: goes on, and to `other` if that fails. */
  Split: 5,
  /** target */
  Jump: 6,
  /** register: notes the position. */
  Save: 7,
  /** from to: empties these registers. */
  Clear: 8,
  /** edge: fails unless the position is at this one of `EDGES`. */
  Edge: 9,
  /** register direction ignoresCase: takes the text between this register and the next. */
  Reference: 10,
  /** register min max turn exit: counts a turn, and goes to `turn` or `exit` if it has no choice. */
  Count: 11,
  /** register counter min: fails if a turn beyond the minimum took nothing since the Save. */
  Progress: 12,
  /** register: notes the position, and in the next register the height of the stack. */
  Mark: 13,
  /** register: returns to the Mark, and forgets the choices made since. */
  Cut: 14,
  Fail: 15,
  Match: 16,
} as const;
export type Op = typeof Op;

export const SPAN_LENGTH = 6;

export const EDGES = ['start', 'end', 'lineStart', 'lineEnd', 'boundary', 'notBoundary'] as const;

/** A register that holds nothing. */
export const EMPTY = -1;
