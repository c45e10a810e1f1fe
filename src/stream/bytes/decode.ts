// Values from bytes that the scanner has found valid.
import type { Buffer } from 'node:buffer';
import { parseExact } from '../../values/exact-json.js';
import type { JsonValue } from '../../values/types.js';
import { HAS_LONG_INTEGER, NOT_ASCII } from './layout.js';

/** Up to this length, building a string here is quicker than a call into Node. */
const SHORT_TEXT = 12;
const { fromCharCode } = String;

export function decodeText(bytes: Buffer, start: number, end: number, traits: number): string {
  if (traits & NOT_ASCII) return bytes.toString('utf8', start, end);
  if (end - start > SHORT_TEXT) return bytes.toString('latin1', start, end);
  let text = '';
  let at = start;
  for (; at + 3 <= end; at += 3) text += fromCharCode(bytes[at], bytes[at + 1], bytes[at + 2]);
  for (; at < end; at++) text += fromCharCode(bytes[at]);
  return text;
}

export function parseSource(source: string, traits: number, bigIntegers: boolean): JsonValue {
  return (bigIntegers && traits & HAS_LONG_INTEGER ? parseExact : JSON.parse)(source) as JsonValue;
}
