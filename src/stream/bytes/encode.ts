// JSON.stringify costs more to call than a small result costs to compute, and its text must then
// be joined and encoded. This writes plain values straight to UTF-8, and declines all others.
import { Buffer } from 'node:buffer';
import type { Limits } from '../../values/limits.js';
import {
  CAPACITY,
  endJson,
  output,
  startOfJson,
  writeAscii,
  writeNumber,
  type EncodedJson,
} from './output.js';

const MOST_DEPTH = 32;
/** A longer string is left to JSON.stringify, as is one with anything but plain ASCII in it. */
const SHORT_STRING = 200;
const MOST_BYTES_A_UNIT = 6;
/** Where a write ends if it is declined. */
const DECLINED = CAPACITY;

const [LINE_FEED, SPACE, QUOTE, BACKSLASH, COMMA, COLON, DELETE] = Buffer.from('\n "\\,:\x7f');
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('[]{}');
const { hasOwnProperty } = Object.prototype;

/** Gives just what `toJson` would, or undefined to leave the value to that. */
export function encodeJson(
  value: unknown,
  indent: string,
  { dataDepth }: Limits,
): EncodedJson | undefined {
  return endJson(write(value, startOfJson(), 0, Math.min(dataDepth, MOST_DEPTH), indent));
}

function write(value: unknown, at: number, depth: number, most: number, indent: string): number {
  if (typeof value === 'string') return writeString(value, at);
  if (typeof value === 'number') return Number.isFinite(value) ? writeNumber(value, at) : DECLINED;
  if (typeof value === 'boolean' || value === null) return writeAscii(`${value}`, at);
  if (typeof value !== 'object' || depth >= most || 'toJSON' in value) return DECLINED;
  if (Array.isArray(value)) return writeArray(value, at, depth, most, indent);
  if (Object.getPrototypeOf(value) !== Object.prototype) return DECLINED;
  return writeObject(value as Record<string, unknown>, at, depth, most, indent);
}

function writeArray(
  array: unknown[],
  start: number,
  depth: number,
  most: number,
  indent: string,
): number {
  let at = start;
  output[at++] = OPEN_LIST;
  for (let i = 0; i < array.length; i++) {
    if (i > 0) output[at++] = COMMA;
    at = write(array[i], writeMargin(at, depth + 1, indent), depth + 1, most, indent);
    if (at >= DECLINED) return DECLINED;
  }
  if (array.length > 0) at = writeMargin(at, depth, indent);
  output[at] = CLOSE_LIST;
  return at + 1;
}

function writeObject(
  object: Record<string, unknown>,
  start: number,
  depth: number,
  most: number,
  indent: string,
): number {
  let at = start;
  output[at++] = OPEN_OBJECT;
  for (const key in object) {
    if (!hasOwnProperty.call(object, key)) continue;
    if (at > start + 1) output[at++] = COMMA;
    at = writeString(key, writeMargin(at, depth + 1, indent));
    output[at++] = COLON;
    if (indent !== '') output[at++] = SPACE;
    at = write(object[key], at, depth + 1, most, indent);
    if (at >= DECLINED) return DECLINED;
  }
  if (at > start + 1) at = writeMargin(at, depth, indent);
  output[at] = CLOSE_OBJECT;
  return at + 1;
}

function writeMargin(start: number, depth: number, indent: string): number {
  if (indent === '') return start;
  output[start] = LINE_FEED;
  let at = start + 1;
  for (let level = 0; level < depth; level++) at = writeAscii(indent, at);
  return at;
}

function writeString(text: string, at: number): number {
  const { length } = text;
  if (length > SHORT_STRING) return writeEscaped(text, at);
  output[at] = QUOTE;
  for (let i = 0; i < length; i++) {
    const code = text.charCodeAt(i);
    if (code < SPACE || code > DELETE || code === QUOTE || code === BACKSLASH)
      return writeEscaped(text, at);
    output[at + 1 + i] = code;
  }
  output[at + 1 + length] = QUOTE;
  return at + length + 2;
}

function writeEscaped(text: string, at: number): number {
  if (at + MOST_BYTES_A_UNIT * text.length + 2 >= CAPACITY) return DECLINED;
  return at + output.write(JSON.stringify(text), at);
}
