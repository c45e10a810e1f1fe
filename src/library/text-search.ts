// Searches that take linear time and never match half of a surrogate pair.
import { SLOT_BYTES, type Budget } from '../values/budget.js';
import { splitsPair, toCodePoints } from '../values/code-points.js';

/** `indexOf` can take the product of the two lengths, so longer queries use Knuth-Morris-Pratt. */
const SHORT_QUERY = 32;
const FEW_PARTS = 3;
const SHORT_JOIN = 24;

/** Visits the offset of each match from `from` on, overlapping ones too, until `visit` gives false. */
export function eachMatch(
  text: string,
  query: string,
  from: number,
  budget: Budget,
  visit: (offset: number) => boolean,
): void {
  const proceed = (offset: number): boolean => {
    budget.charge(6);
    return !isWhole(text, offset, query.length) || visit(offset);
  };
  budget.scan(query);
  if (query.length > text.length - from) return;
  if (query.length > SHORT_QUERY) return eachLongMatch(text, query, from, budget, proceed);
  let offset = nextShortMatch(text, query, from, budget);
  while (offset >= 0 && proceed(offset) && offset < text.length)
    offset = nextShortMatch(text, query, offset + 1, budget);
}

/** Text that is full of near misses takes several times as long as a plain scan. */
function nextShortMatch(text: string, query: string, from: number, budget: Budget): number {
  const offset = text.indexOf(query, from);
  budget.charge(Math.max(0, (offset < 0 ? text.length : offset) - from) >> 1);
  return offset;
}

function eachLongMatch(
  text: string,
  query: string,
  from: number,
  budget: Budget,
  proceed: (offset: number) => boolean,
): void {
  const borders = new Int32Array(query.length);
  const extend = (matched: number, unit: number): number => {
    let length = matched;
    while (length > 0 && query.charCodeAt(length) !== unit) length = borders[length - 1];
    return query.charCodeAt(length) === unit ? length + 1 : 0;
  };
  budget.charge(40 + 2 * query.length);
  for (let i = 1; i < query.length; i++) borders[i] = extend(borders[i - 1], query.charCodeAt(i));
  for (let i = from, matched = 0; i < text.length; i++) {
    budget.charge(1);
    matched = extend(matched, text.charCodeAt(i));
    if (matched < query.length) continue;
    if (!proceed(i + 1 - matched)) return;
    matched = borders[matched - 1];
  }
}

/** The offset of the first match, or -1. The caller pays for scanning `text`, as it may search it often. */
export function indexOf(text: string, query: string, from: number, budget: Budget): number {
  if (query.length <= SHORT_QUERY) {
    const offset = nextShortMatch(text, query, from, budget);
    if (offset < 0 || isWhole(text, offset, query.length)) return offset;
  }
  let first = -1;
  eachMatch(text, query, from, budget, (offset) => {
    first = offset;
    return false;
  });
  return first;
}

export function containsText(text: string, query: string, budget: Budget): boolean {
  budget.scan(text);
  return indexOf(text, query, 0, budget) >= 0;
}

export function startsWith(_: Budget, text: string, prefix: string): boolean {
  return occursAt(text, prefix, 0);
}

export function endsWith(_: Budget, text: string, suffix: string): boolean {
  return occursAt(text, suffix, text.length - suffix.length);
}

function occursAt(text: string, part: string, offset: number): boolean {
  return offset >= 0 && text.startsWith(part, offset) && isWhole(text, offset, part.length);
}

/** Splits at no more than `cuts` separators. An empty separator lies between all code points. */
export function split(text: string, separator: string, budget: Budget, cuts = Infinity): string[] {
  if (separator === '') {
    const characters = toCodePoints(text, budget);
    if (cuts < characters.length) characters.push(characters.splice(cuts).join(''));
    return characters;
  }
  const parts = [];
  let start = 0;
  budget.scan(text);
  budget.buildList(2);
  while (parts.length < cuts) {
    const offset = indexOf(text, separator, start, budget);
    if (offset < 0) break;
    budget.allocate(3 * SLOT_BYTES);
    budget.charge(8);
    parts.push(text.slice(start, offset));
    start = offset + separator.length;
  }
  parts.push(text.slice(start));
  // An array that has grown keeps room for 16 more, and its copy does not.
  return parts.slice();
}

export function join(parts: readonly string[], glue: string, budget: Budget): string {
  let length = glue.length * Math.max(0, parts.length - 1);
  for (const part of parts) length += part.length;
  budget.buildText(length);
  budget.charge(8 + 4 * parts.length);
  if (parts.length > FEW_PARTS || length > SHORT_JOIN) return parts.join(glue);
  // Array.prototype.join takes longer to set up than it takes to add a few short parts.
  let text = parts[0] ?? '';
  for (let i = 1; i < parts.length; i++) text = text + glue + parts[i];
  if (length > 12) budget.allocate(4 * SLOT_BYTES * (parts.length - 1));
  return text;
}

function isWhole(text: string, offset: number, length: number): boolean {
  return !splitsPair(text, offset) && !splitsPair(text, offset + length);
}
