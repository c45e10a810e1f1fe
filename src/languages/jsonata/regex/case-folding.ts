// The `i` flag. Two characters are alike if they have the same capital, where a capital counts
// only if it is one character, and does not lead from outside ASCII into it.
import type { Budget } from '../../../values/budget.js';
import { FIRST_NON_ASCII, LAST_UNIT, setOf, type CharSet, type Range } from './char-sets.js';

/** For each character, the others that are like it. */
type Partners = ReadonlyMap<number, readonly number[]>;

const CASE_DISTANCE = 0x20;
const [CAPITAL_A, CAPITAL_Z, SMALL_A, SMALL_Z] = [0x41, 0x5a, 0x61, 0x7a];

/** Takes milliseconds to find, so it waits for a pattern that needs it. */
let nonAsciiPartners: Partners | undefined;

export function capitalOf(unit: number): number {
  if (unit < FIRST_NON_ASCII)
    return unit >= SMALL_A && unit <= SMALL_Z ? unit - CASE_DISTANCE : unit;
  const capital = String.fromCharCode(unit).toUpperCase();
  const code = capital.charCodeAt(0);
  return capital.length === 1 && code >= FIRST_NON_ASCII ? code : unit;
}

/** Adds every character that is like one in the set. */
export function withOtherCases(set: CharSet, budget: Budget): CharSet {
  const ranges = [...set];
  for (const range of set) {
    addShifted(ranges, range, CAPITAL_A, CAPITAL_Z, CASE_DISTANCE);
    addShifted(ranges, range, SMALL_A, SMALL_Z, -CASE_DISTANCE);
    if (range[1] >= FIRST_NON_ASCII) addPartners(ranges, range, budget);
  }
  return setOf(ranges);
}

function addShifted(ranges: Range[], range: Range, from: number, to: number, shift: number): void {
  const [first, last] = [Math.max(range[0], from), Math.min(range[1], to)];
  if (first <= last) ranges.push([first + shift, last + shift]);
}

function addPartners(ranges: Range[], [first, last]: Range, budget: Budget): void {
  const partners = (nonAsciiPartners ??= findPartners());
  const add = (others: readonly number[] = []): void => {
    for (const other of others) if (other < first || other > last) ranges.push([other, other]);
  };
  budget.charge(4 * Math.min(last - first + 1, partners.size));
  if (last - first < partners.size) {
    for (let unit = first; unit <= last; unit++) add(partners.get(unit));
  } else {
    partners.forEach((others, unit) => unit >= first && unit <= last && add(others));
  }
}

function findPartners(): Partners {
  const families = new Map<number, number[]>();
  for (let unit = FIRST_NON_ASCII; unit <= LAST_UNIT; unit++) {
    const capital = capitalOf(unit);
    if (capital !== unit) families.set(capital, [...(families.get(capital) ?? [capital]), unit]);
  }
  const partners = new Map<number, number[]>();
  for (const family of families.values()) for (const unit of family) partners.set(unit, family);
  return partners;
}
