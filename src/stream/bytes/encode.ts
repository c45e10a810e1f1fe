// JSON.stringify costs more to call than a small result costs to compute, and its text must then
// be joined and encoded. This writes plain values straight to UTF-8, and declines all others.
import { Buffer } from 'node:buffer';
import type { Limits } from '../../values/limits.js';

const CAPACITY = 64 * 1024;
const MOST_DEPTH = 32;
/** A longer string is left to JSON.stringify, as is one with anything but plain ASCII in it. */
const SHORT_STRING = 200;
const MOST_BYTES_A_UNIT = 6;
/** Where a write ends if it is declined. Typed arrays ignore writes past their end. */
const DECLINED = CAPACITY;

const [LINE_FEED, SPACE, QUOTE, BACKSLASH, COMMA, COLON, DELETE] = Buffer.from('\n "\\,:\x7f');
const [OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('[]{}');
const { hasOwnProperty } = Object.prototype;

const bytes = Buffer.allocUnsafeSlow(CAPACITY);

/** Results follow one another as lines, so that many can be copied at once. */
const free = { start: 0 };

/** A result's JSON. It lasts until one is encoded after another that `isLast`. */
export class EncodedJson {
  constructor(
    readonly bytes: Buffer,
    readonly start: number,
    readonly end: number,
  ) {}

  get isLast(): boolean {
    return this.end > CAPACITY / 2;
  }

  get text(): string {
    return this.bytes.toString('utf8', this.start, this.end);
  }
}

/** Gives just what `toJson` would, or undefined to leave the value to that. */
export function encodeJson(
  value: unknown,
  indent: string,
  { dataDepth }: Limits,
): EncodedJson | undefined {
  const { start } = free;
  const end = write(value, start, 0, Math.min(dataDepth, MOST_DEPTH), indent);
  if (end >= DECLINED) return undefined;
  bytes[end] = LINE_FEED;
  const json = new EncodedJson(bytes, start, end);
  free.start = json.isLast ? 0 : end + 1;
  return json;
}

// Each of these gives the offset after what it wrote.

function write(value: unknown, at: number, depth: number, most: number, indent: string): number {
  if (typeof value === 'string') return writeString(value, at);
  if (typeof value === 'number')
    return Number.isFinite(value) ? writeAscii(`${value}`, at) : DECLINED;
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
  bytes[at++] = OPEN_LIST;
  for (let i = 0; i < array.length; i++) {
    if (i > 0) bytes[at++] = COMMA;
    at = write(array[i], writeMargin(at, depth + 1, indent), depth + 1, most, indent);
    if (at >= DECLINED) return DECLINED;
  }
  if (array.length > 0) at = writeMargin(at, depth, indent);
  bytes[at] = CLOSE_LIST;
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
  bytes[at++] = OPEN_OBJECT;
  for (const key in object) {
    if (!hasOwnProperty.call(object, key)) continue;
    if (at > start + 1) bytes[at++] = COMMA;
    at = writeString(key, writeMargin(at, depth + 1, indent));
    bytes[at++] = COLON;
    if (indent !== '') bytes[at++] = SPACE;
    at = write(object[key], at, depth + 1, most, indent);
    if (at >= DECLINED) return DECLINED;
  }
  if (at > start + 1) at = writeMargin(at, depth, indent);
  bytes[at] = CLOSE_OBJECT;
  return at + 1;
}

function writeMargin(start: number, depth: number, indent: string): number {
  if (indent === '') return start;
  bytes[start] = LINE_FEED;
  let at = start + 1;
  for (let level = 0; level < depth; level++) at = writeAscii(indent, at);
  return at;
}

function writeAscii(text: string, at: number): number {
  for (let i = 0; i < text.length; i++) bytes[at + i] = text.charCodeAt(i);
  return at + text.length;
}

function writeString(text: string, at: number): number {
  const { length } = text;
  if (length > SHORT_STRING) return writeEscaped(text, at);
  bytes[at] = QUOTE;
  for (let i = 0; i < length; i++) {
    const code = text.charCodeAt(i);
    if (code < SPACE || code > DELETE || code === QUOTE || code === BACKSLASH)
      return writeEscaped(text, at);
    bytes[at + 1 + i] = code;
  }
  bytes[at + 1 + length] = QUOTE;
  return at + length + 2;
}

function writeEscaped(text: string, at: number): number {
  if (at + MOST_BYTES_A_UNIT * text.length + 2 >= CAPACITY) return DECLINED;
  return at + bytes.write(JSON.stringify(text), at);
}
