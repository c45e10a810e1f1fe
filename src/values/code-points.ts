// JavaScript indexes strings by UTF-16 unit; the languages count and order by code point.
import type { Budget } from './budget.js';

const SURROGATE = /[\ud800-\udfff]/;

export function hasSurrogates(text: string): boolean {
  return SURROGATE.test(text);
}

/** Whether `offset` falls between the halves of a surrogate pair. */
export function splitsPair(text: string, offset: number): boolean {
  return (
    offset > 0 &&
    offset < text.length &&
    (text.charCodeAt(offset) & 0xfc00) === 0xdc00 &&
    (text.charCodeAt(offset - 1) & 0xfc00) === 0xd800
  );
}

/** The code points before `end`. A budget pays for stepping through text that has surrogates. */
export function countCodePoints(text: string, end = text.length, budget?: Budget): number {
  if (end > 16 && !hasSurrogates(text)) return end;
  budget?.charge(end);
  let count = end;
  for (let i = 1; i < end; i++) if (splitsPair(text, i)) count--;
  return count;
}

/** The offset that lies `count` code points after `from`, or the end of the text. */
export function advance(text: string, from: number, count: number, budget?: Budget): number {
  if (count > 16 && !hasSurrogates(text)) return Math.min(text.length, from + count);
  let offset = from;
  for (let i = 0; i < count && offset < text.length; i++)
    offset += splitsPair(text, offset + 1) ? 2 : 1;
  budget?.charge(offset - from);
  return offset;
}

/** The offset that lies `count` code points before `from`, or 0. */
export function retreat(text: string, from: number, count: number, budget?: Budget): number {
  let offset = from;
  for (let i = 0; i < count && offset > 0; i++) offset -= splitsPair(text, offset - 1) ? 2 : 1;
  budget?.charge(from - offset);
  return offset;
}

export function toCodePoints(text: string, budget: Budget): string[] {
  budget.scan(text);
  // Each character beyond Latin-1 is a string of its own, larger than the slot that holds it.
  budget.buildList(text.length * 2);
  return Array.from(text);
}

/** The order of strings in every language, which is that of their code points. */
export function compareText(left: string, right: string, budget?: Budget): number {
  const shared = Math.min(left.length, right.length);
  budget?.scan(left);
  budget?.scan(right);
  let i = 0;
  while (i < shared && left.charCodeAt(i) === right.charCodeAt(i)) i++;
  budget?.charge(3 + (i >> 1));
  if (i === shared) return left.length - right.length;
  if (splitsPair(left, i) || splitsPair(right, i)) i--;
  return (left.codePointAt(i) as number) - (right.codePointAt(i) as number);
}
