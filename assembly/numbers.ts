import * as char from './characters';
import { byteAt, isDigit } from './characters';
import { call, state } from './state';

/** Every integer with no more digits than this is a double. */
export const EXACT_DIGITS = 15;
const LARGEST_EXACT_INTEGER: u64 = 1 << 53;
const LARGEST_EXACT_POWER = 22;

/** Eight bytes at a time, since a loop over each would mispredict the length of most numbers. */
export function endOfDigits(start: i32): i32 {
  let at = start;
  while (true) {
    // The bytes after a carry do not matter, as only a byte that is no digit gives one.
    const values = load<u64>(at) ^ eachByte(char.ZERO);
    const others = (values | (values + eachByte(0x76))) & eachByte(0x80);
    if (others !== 0) return at + i32(ctz(others) >>> 3);
    at += 8;
  }
}

function eachByte(byte: u64): u64 {
  return byte * (~u64(0) / 0xff);
}

/** The value of up to eight digits: neighbours are joined into pairs, fours and then the whole. */
function valueOfDigits(start: i32, count: i32): i32 {
  let parts = (load<u64>(start) & eachByte(0x0f)) << u64(64 - 8 * count);
  parts = (parts * 10 + (parts >>> 8)) & ((~u64(0) / 0xffff) * 0xff);
  parts = (parts * 100 + (parts >>> 16)) & 0xffff0000ffff;
  return i32(parts * 10000 + (parts >>> 32));
}

/** Zero if there is no number here. */
export function endOfNumber(start: i32): i32 {
  const digits = start + i32(byteAt(start) === char.MINUS);
  if (!isDigit(byteAt(digits))) return 0;
  const integerEnd = byteAt(digits) === char.ZERO ? digits + 1 : endOfDigits(digits);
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
  const first = start + i32(isNegative);
  if (end - first <= 8 && endOfDigits(first) === end)
    return f64(valueOfDigits(first, end - first)) * f64(1 - 2 * i32(isNegative));

  let digits: u64 = 0;
  let divisor: f64 = 1;
  let isFraction = false;
  for (let at = first; at < end; at++) {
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
