// A BigInt is a number that keeps its digits, unless arithmetic is done on it. JavaScript's own
// `<` and `==` are exact between a BigInt and a double; only `===` and hashing tell them apart.
import type { Budget } from './budget.js';

export type Numeric = number | bigint;

/** Up to here a BigInt is a few words long, and costs what a double does. */
const SHORT = 2n ** 256n;
const SHORT_DIGITS = 78;

export function isNumeric(value: unknown): value is Numeric {
  return typeof value === 'number' || typeof value === 'bigint';
}

/** Negative, zero or positive. */
export function compareNumbers(left: Numeric, right: Numeric): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

/** The double that equals the BigInt, if there is one. Equal numbers then have one form. */
export function canonical(integer: bigint): Numeric {
  const double = Number(integer);
  return compareNumbers(double, integer) === 0 ? double : integer;
}

/** Exact, since a negative integer in an expression is a negated one. */
export function negated(integer: bigint, budget: Budget): Numeric {
  const double = 0 - Number(integer);
  if (Number.isSafeInteger(double)) return double;
  budget.buildText(mostDigits(integer, budget));
  return -integer;
}

/** At least the number of decimal digits. It pays for one pass over a BigInt that is long. */
export function mostDigits(integer: bigint, budget: Budget): number {
  const length = integer < SHORT && integer > -SHORT ? 0 : integer.toString(16).length;
  budget.charge(4 + length);
  return Math.max(SHORT_DIGITS, Math.ceil(1.21 * length));
}

/** Pays for reading all of a number, which only a BigInt can make long. */
export function scanNumber(value: Numeric, budget: Budget): void {
  if (typeof value === 'bigint') mostDigits(value, budget);
}

/** The decimal digits, which take more than linear time to find. */
export function digitsOf(integer: bigint, budget: Budget): string {
  const digits = mostDigits(integer, budget);
  budget.charge(digits > SHORT_DIGITS ? digits * Math.ceil(Math.log2(digits) ** 2 / 8) : 20);
  return budget.built(String(integer));
}
