// Values from bytes that the scanner has found valid.
import type { Buffer } from 'node:buffer';
import { parseExact } from '../../values/exact-json.js';
import type { JsonValue } from '../../values/types.js';
import { HAS_LONG_INTEGER, NOT_ASCII } from './layout.js';

/** Up to this length, building a string here is quicker than a call into Node. */
const SHORT_TEXT = 32;
/** An array of each length, to hold the arguments of `fromCharCode`. */
const CODES = Array.from({ length: SHORT_TEXT + 1 }, (_, length) => Array<number>(length).fill(0));

export function decodeText(bytes: Buffer, start: number, end: number, traits: number): string {
  if (traits & NOT_ASCII) return bytes.toString('utf8', start, end);
  if (end - start > SHORT_TEXT) return bytes.toString('latin1', start, end);
  const codes = CODES[end - start];
  for (let i = 0; i < codes.length; i++) codes[i] = bytes[start + i];
  return String.fromCharCode.apply(undefined, codes);
}

export function parseSource(source: string, traits: number, bigIntegers: boolean): JsonValue {
  return (bigIntegers && traits & HAS_LONG_INTEGER ? parseExact : JSON.parse)(source) as JsonValue;
}
