import { MARKS, WINDOW } from '../src/stream/bytes/layout';
import * as char from './characters';
import { byteAt, hexDigit } from './characters';
import { call, state } from './state';

/** An unaligned load of marks has at least this many that count. */
const MARKS_A_LOAD = 56;

/**
 * Marks each byte at which a string needs a closer look: a quote, a backslash, a control character
 * or part of a longer character. This pass has no branch that depends on the data, and afterwards
 * most strings are crossed in one step.
 */
export function markWindow(): void {
  const quotes = i8x16.splat(i8(char.QUOTE));
  const backslashes = i8x16.splat(i8(char.BACKSLASH));
  const spaces = i8x16.splat(i8(char.SPACE));
  const end = call.end;
  for (let at = WINDOW, marks = MARKS; at <= end; at += 64, marks += 8) {
    store<u16>(marks, marksOf(v128.load(at), quotes, backslashes, spaces));
    store<u16>(marks, marksOf(v128.load(at, 16), quotes, backslashes, spaces), 2);
    store<u16>(marks, marksOf(v128.load(at, 32), quotes, backslashes, spaces), 4);
    store<u16>(marks, marksOf(v128.load(at, 48), quotes, backslashes, spaces), 6);
  }
}

function marksOf(block: v128, quotes: v128, backslashes: v128, spaces: v128): i32 {
  const delimiters = v128.or(i8x16.eq(block, quotes), i8x16.eq(block, backslashes));
  // As signed numbers, the bytes of longer characters are below a space too.
  return i8x16.bitmask(v128.or(delimiters, i8x16.lt_s(block, spaces)));
}

function nextMark(start: i32): i32 {
  let at = start;
  while (true) {
    const marks = load<u64>(at >>> 3) >>> u64(at & 7);
    if (marks !== 0) return at + i32(ctz(marks));
    at += MARKS_A_LOAD;
  }
}

/** From inside a string to its closing quote, or else to the start of what is wrong or cut off. */
export function endOfString(start: i32): i32 {
  let at = nextMark(start);
  while (byteAt(at) !== char.QUOTE) {
    const next = byteAt(at) === char.BACKSLASH ? endOfEscape(at) : endOfLongCharacters(at);
    if (next === at) break;
    at = nextMark(next);
  }
  return at;
}

function endOfEscape(at: i32): i32 {
  state.lastEscape = at - call.record;
  if (byteAt(at + 1) === char.LOWER_U) return codeUnit(at + 2) < 0 ? at : at + 6;
  return escaped(byteAt(at + 1)) === 0 ? at : at + 2;
}

/** What a backslash and `letter` stand for, or zero. */
function escaped(letter: i32): i32 {
  if (letter === char.LOWER_N) return char.LINE_FEED;
  if (letter === char.QUOTE || letter === char.BACKSLASH || letter === char.SLASH) return letter;
  if (letter === char.LOWER_R) return char.CARRIAGE_RETURN;
  if (letter === char.LOWER_T) return char.TAB;
  return letter === char.LOWER_B ? 0x08 : letter === char.LOWER_F ? 0x0c : 0;
}

/** The value of four hex digits, or a negative number. */
function codeUnit(at: i32): i32 {
  let unit = 0;
  for (let i = 0; i < 4; i++) unit = (unit << 4) | hexDigit(byteAt(at + i));
  return unit;
}

/** Passes valid UTF-8 of two to four bytes: no overlong form, no surrogate, none past U+10FFFF. */
function endOfLongCharacters(start: i32): i32 {
  state.lastNotAscii = start - call.record;
  let at = start;
  while (true) {
    const bytes = load<u32>(at);
    if ((bytes & 0xc0e0) === 0x80c0) {
      if ((bytes & 0x1e) === 0) return at;
      at += 2;
    } else if ((bytes & 0xc0c0f0) === 0x8080e0) {
      const top = bytes & 0x200f;
      if (top === 0 || top === 0x200d) return at;
      at += 3;
    } else if ((bytes & 0xc0c0c0f8) === 0x808080f0) {
      const plane = ((bytes & 7) << 2) | ((bytes >> 12) & 3);
      if (plane === 0 || plane > 16) return at;
      at += 4;
    } else {
      return at;
    }
  }
}

/** Writes a valid string's text as UTF-8, and gives the end of what it wrote. */
export function unescape(start: i32, end: i32, destination: i32): i32 {
  let to = destination;
  for (let at = start; at < end;) {
    if (byteAt(at) !== char.BACKSLASH) {
      store<u8>(to++, byteAt(at++));
    } else if (byteAt(at + 1) !== char.LOWER_U) {
      store<u8>(to++, escaped(byteAt(at + 1)));
      at += 2;
    } else {
      let point = codeUnit(at + 2);
      at += 6;
      const hasNext = byteAt(at) === char.BACKSLASH && byteAt(at + 1) === char.LOWER_U;
      if ((point & 0xfc00) === 0xd800 && hasNext && (codeUnit(at + 2) & 0xfc00) === 0xdc00) {
        point = 0x10000 + ((point & 0x3ff) << 10) + (codeUnit(at + 2) & 0x3ff);
        at += 6;
      }
      to = writeCodePoint(point, to);
    }
  }
  return to;
}

/** A lone surrogate comes out as bytes that no field's name has. */
function writeCodePoint(point: i32, destination: i32): i32 {
  const more = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
  store<u8>(destination, more === 0 ? point : (0xff80 >> more) | (point >> (6 * more)));
  for (let i = 1; i <= more; i++)
    store<u8>(destination + i, 0x80 | ((point >> (6 * (more - i))) & 0x3f));
  return destination + more + 1;
}

/** The length in UTF-16 of the valid UTF-8 in the window, which is how columns are counted. */
export function countCodeUnits(length: i32): i32 {
  const end = WINDOW + length;
  const lastContinuation = i8x16.splat(i8(0xbf));
  const firstOfFour = i8x16.splat(i8(0xf0));
  v128.store(end, lastContinuation);
  let count = 0;
  for (let at = WINDOW; at < end; at += 16) {
    const block = v128.load(at);
    count += popcnt(i8x16.bitmask(i8x16.gt_s(block, lastContinuation)));
    count += popcnt(i8x16.bitmask(i8x16.ge_u(block, firstOfFour)));
  }
  return count;
}
