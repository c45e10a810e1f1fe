import * as char from './characters';
import { byteAt, isDigit } from './characters';
import { call, state } from './state';

/** Every integer with no more digits than this is a double. */
const EXACT_DIGITS = 15;
const LARGEST_EXACT_INTEGER: u64 = 1 << 53;
const LARGEST_EXACT_POWER = 22;

function endOfDigits(start: i32): i32 {
  let at = start;
  while (isDigit(byteAt(at))) at++;
  return at;
}

/** Zero if there is no number here. */
export function endOfNumber(start: i32): i32 {
  const digits = start + i32(byteAt(start) === char.MINUS);
  if (!isDigit(byteAt(digits))) return 0;
  const integerEnd = byteAt(digits) === char.ZERO ? digits + 1 : endOfDigits(digits + 1);
  let at = integerEnd;
  if (byteAt(at) === char.POINT) {
    if (!isDigit(byteAt(at + 1))) return 0;
    at = endOfDigits(at + 2);
  }
  if ((byteAt(at) | char.LOWER_CASE_BIT) === char.LOWER_E) {
    const sign = byteAt(++at);
    if (sign === char.PLUS || sign === char.MINUS) at++;
    if (!isDigit(byteAt(at))) return 0;
    at = endOfDigits(at + 1);
  }
  if (at - digits > EXACT_DIGITS && at === integerEnd) state.lastLongInteger = start - call.record;
  return at;
}

/**
 * The value of a valid number, or NaN if that takes more than Clinger's fast path: when the digits
 * and the power of ten are both exact as doubles, one division rounds correctly.
 */
export function quickValue(start: i32, end: i32): f64 {
  if (end - start > LARGEST_EXACT_POWER) return NaN;
  const isNegative = byteAt(start) === char.MINUS;
  let digits: u64 = 0;
  let divisor: f64 = 1;
  let isFraction = false;
  for (let at = start + i32(isNegative); at < end; at++) {
    const byte = byteAt(at);
    if (byte === char.POINT) {
      isFraction = true;
      continue;
    }
    digits = digits * 10 + u64(byte - char.ZERO);
    if (!isDigit(byte) || digits >= LARGEST_EXACT_INTEGER) return NaN;
    if (isFraction) divisor *= 10;
  }
  const size = isFraction ? f64(i64(digits)) / divisor : f64(i64(digits));
  return isNegative ? -size : size;
}
