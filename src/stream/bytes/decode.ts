// Values from bytes that the scanner has found valid.
import type { Buffer } from 'node:buffer';
import { parseExact } from '../../values/exact-json.js';
import type { JsonValue } from '../../values/types.js';
import { HAS_LONG_INTEGER, NOT_ASCII } from './layout.js';

/** Up to this length, building a string here is quicker than a call into Node. */
const SHORT_TEXT = 32;
/** An array of each length, to hold the arguments of `fromCharCode`. */
const CODES = Array.from({ length: SHORT_TEXT + 1 }, (_, length) => Array<number>(length).fill(0));

/** Codes and kinds are short and come again and again, so the latest are kept, by their bytes. */
const TINY_TEXT = 8;
const CACHE_BITS = 10;
const cachedTexts = Array<string>(2 ** CACHE_BITS).fill('');
const cachedWords = new Int32Array(2 * cachedTexts.length);

export function decodeText(bytes: Buffer, start: number, end: number, traits: number): string {
  return traits & NOT_ASCII ? bytes.toString('utf8', start, end) : decodeAscii(bytes, start, end);
}

export function decodeAscii(bytes: Buffer, start: number, end: number): string {
  if (end - start > SHORT_TEXT) return bytes.toString('latin1', start, end);
  return end - start > TINY_TEXT ? shortText(bytes, start, end) : tinyText(bytes, start, end);
}

/** JSON has no zero bytes, so the two words tell its length too. */
function tinyText(bytes: Buffer, start: number, end: number): string {
  let high = 0;
  let low = 0;
  for (let at = start; at < end; at++) {
    high = (high << 8) | (low >>> 24);
    low = (low << 8) | bytes[at];
  }
  const slot = Math.imul(low ^ Math.imul(high, 31), 0x9e3779b1) >>> (32 - CACHE_BITS);
  if (cachedWords[2 * slot] === high && cachedWords[2 * slot + 1] === low) return cachedTexts[slot];
  cachedWords[2 * slot] = high;
  cachedWords[2 * slot + 1] = low;
  return (cachedTexts[slot] = shortText(bytes, start, end));
}

function shortText(bytes: Buffer, start: number, end: number): string {
  const codes = CODES[end - start];
  for (let i = 0; i < codes.length; i++) codes[i] = bytes[start + i];
  return String.fromCharCode.apply(undefined, codes);
}

export function parseSource(source: string, traits: number, bigIntegers: boolean): JsonValue {
  return (bigIntegers && traits & HAS_LONG_INTEGER ? parseExact : JSON.parse)(source) as JsonValue;
}
