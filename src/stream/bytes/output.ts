// Where results are written as UTF-8. They follow one another as lines, so that many can be copied
// at once. Each write gives the offset after it, and one that reaches CAPACITY has failed.
import { Buffer } from 'node:buffer';

export const CAPACITY = 64 * 1024;
const [LINE_FEED, MINUS, ZERO] = Buffer.from('\n-0');

/** It ignores writes past its end, as typed arrays do. */
export const output = Buffer.allocUnsafeSlow(CAPACITY);
const free = { start: 0 };

/** A result's JSON. It lasts until one is written after another that `isLast`. */
export class EncodedJson {
  constructor(
    readonly bytes: Buffer,
    readonly start: number,
    readonly end: number,
  ) {}

  get isLast(): boolean {
    return this.end > CAPACITY / 2;
  }
}

export function startOfJson(): number {
  return free.start;
}

/** Undefined if writing it has failed. */
export function endJson(end: number): EncodedJson | undefined {
  if (end >= CAPACITY) return undefined;
  output[end] = LINE_FEED;
  const json = new EncodedJson(output, free.start, end);
  free.start = json.isLast ? 0 : end + 1;
  return json;
}

export function writeAscii(text: string, at: number): number {
  for (let i = 0; i < text.length; i++) output[at + i] = text.charCodeAt(i);
  return at + text.length;
}

/** `value` must be finite. A small integer needs no string. */
export function writeNumber(value: number, start: number): number {
  const size = Math.abs(value) | 0;
  if (size !== Math.abs(value)) return writeAscii(`${value}`, start);
  output[start] = MINUS;
  const first = value < 0 ? start + 1 : start;
  let end = first + 1;
  for (let power = 10; power <= size; power *= 10) end++;
  for (let at = end - 1, rest = size; at >= first; at--, rest = (rest / 10) | 0)
    output[at] = ZERO + (rest % 10);
  return end;
}
