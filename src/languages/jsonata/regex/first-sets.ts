// What can come next in the text, if a part of a pattern is to match: a grammar's FIRST set. It is
// kept coarse, as bits, so that unions and comparisons take constant time. Too much is safe.
import {
  complement,
  FIRST_NON_ASCII,
  LINE_ENDS,
  overlaps,
  setOf,
  SPACES,
  type CharSet,
  type Range,
} from './char-sets.js';

/** A bit for each ASCII character, one for each of `WIDE_KINDS`, and one for the end of the text. */
export type FirstSet = bigint;

const ASCII: Range = [0, FIRST_NON_ASCII - 1];
const except = (set: CharSet, ...others: Range[]): CharSet =>
  complement(setOf([...complement(set), ...others]));

/** Enough to tell `\s` from `\S`, and `.` from the end of a line. */
const WIDE_KINDS = [
  except(LINE_ENDS, ASCII),
  except(SPACES, ASCII, ...LINE_ENDS),
  except(complement(SPACES), ASCII),
].map((set, i) => ({ set, bit: 1n << BigInt(FIRST_NON_ASCII + i) }));

export const NOTHING: FirstSet = 0n;
export const END_OF_TEXT: FirstSet = 1n << BigInt(FIRST_NON_ASCII + WIDE_KINDS.length);
export const NON_ASCII: FirstSet = END_OF_TEXT - WIDE_KINDS[0].bit;
export const ANYTHING: FirstSet = 2n * END_OF_TEXT - 1n;

export function firstSetOf(set: CharSet): FirstSet {
  let bits = NOTHING;
  for (const [first, last] of set) {
    if (first > ASCII[1]) break;
    bits |= (2n << BigInt(Math.min(last, ASCII[1]))) - (1n << BigInt(first));
  }
  if (set.length === 0 || set[set.length - 1][1] <= ASCII[1]) return bits;
  for (const kind of WIDE_KINDS) if (overlaps(set, kind.set)) bits |= kind.bit;
  return bits;
}

export function areDisjoint(a: FirstSet, b: FirstSet): boolean {
  return (a & b) === NOTHING;
}
