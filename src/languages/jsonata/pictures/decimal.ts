import type { Numeric } from '../../../values/big-integers.js';

/**
 * The number 0.`digits` × 10^`point`, where `digits` has no leading zero and is empty for zero.
 * Rounding these digits, and not the double, makes 2.675 the tie that its author meant.
 */
export interface Decimal {
  readonly digits: string;
  readonly point: number;
}

const ZERO: Decimal = { digits: '', point: 0 };

/** The shortest decimal that identifies `magnitude`, which is finite and not negative. */
export function toDecimal(magnitude: Numeric): Decimal {
  const text = String(magnitude);
  if (text === '0') return ZERO;
  const e = text.indexOf('e');
  if (e >= 0) {
    return { digits: text.slice(0, e).replace('.', ''), point: Number(text.slice(e + 1)) + 1 };
  }
  const dot = text.indexOf('.');
  if (dot < 0) return { digits: text, point: text.length };
  if (magnitude >= 1) return { digits: text.slice(0, dot) + text.slice(dot + 1), point: dot };
  let first = dot + 1;
  while (text[first] === '0') first++;
  return { digits: text.slice(first), point: dot + 1 - first };
}

export function timesPowerOfTen(decimal: Decimal, power: number): Decimal {
  return decimal.digits === '' ? ZERO : { digits: decimal.digits, point: decimal.point + power };
}

export function roundHalfToEven(decimal: Decimal, places: number): Decimal {
  const { digits, point } = decimal;
  const kept = point + places;
  if (kept >= digits.length) return decimal;
  if (kept < 0) return ZERO;
  const dropped = trimTrailingZeros(digits.slice(kept));
  const isOdd = kept > 0 && Number(digits[kept - 1]) % 2 === 1;
  const roundsUp = dropped === '5' ? isOdd : dropped > '5';
  if (!roundsUp) return kept === 0 ? ZERO : { digits: digits.slice(0, kept), point };
  let last = kept - 1;
  while (last >= 0 && digits[last] === '9') last--;
  if (last < 0) return { digits: '1', point: point + 1 };
  return { digits: digits.slice(0, last) + (Number(digits[last]) + 1), point };
}

/** The digits before the point, without leading zeros. */
export function integerDigits({ digits, point }: Decimal): string {
  return point > 0 ? digits.slice(0, point).padEnd(point, '0') : '';
}

/** The digits after the point, without trailing zeros. */
export function fractionDigits({ digits, point }: Decimal): string {
  return trimTrailingZeros(point < 0 ? '0'.repeat(-point) + digits : digits.slice(point));
}

/** Like `String`, but never with an exponent. */
export function wholeNumberDigits(whole: Numeric): string {
  return typeof whole === 'bigint' || whole < 1e21
    ? String(whole)
    : integerDigits(toDecimal(whole));
}

export function trimTrailingZeros(digits: string): string {
  let end = digits.length;
  while (end > 0 && digits[end - 1] === '0') end--;
  return digits.slice(0, end);
}
