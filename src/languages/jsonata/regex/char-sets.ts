// Sets of UTF-16 code units. JSONata has no `u` flag, so a surrogate is a character like any other.
export type Range = readonly [first: number, last: number];

/** In order, with a gap between each range and the next. */
export type CharSet = readonly Range[];

export const FIRST_NON_ASCII = 0x80;
export const LAST_UNIT = 0xffff;

export function setOf(ranges: readonly Range[]): CharSet {
  if (ranges.length < 2) return ranges;
  const merged: [number, number][] = [];
  for (const [first, last] of [...ranges].sort((a, b) => a[0] - b[0])) {
    const previous = merged.at(-1);
    if (previous === undefined || first > previous[1] + 1) merged.push([first, last]);
    else if (last > previous[1]) previous[1] = last;
  }
  return merged;
}

export function complement(set: CharSet): CharSet {
  const gaps: Range[] = [];
  let next = 0;
  for (const [first, last] of set) {
    if (first > next) gaps.push([next, first - 1]);
    next = last + 1;
  }
  if (next <= LAST_UNIT) gaps.push([next, LAST_UNIT]);
  return gaps;
}

export function overlaps(a: CharSet, b: CharSet): boolean {
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    if (a[i][1] < b[j][0]) i++;
    else if (b[j][1] < a[i][0]) j++;
    else return true;
  }
  return false;
}

/** Each string is one character, or the first and the last of a range. */
function spelt(...ranges: string[]): CharSet {
  return setOf(ranges.map((ends) => [ends.charCodeAt(0), ends.charCodeAt(ends.length - 1)]));
}

export const EVERYTHING = complement([]);
export const DIGITS = spelt('09');
export const WORD_CHARACTERS = spelt('09', 'AZ', '_', 'az');
export const LINE_ENDS = spelt('\n', '\r', '\u2028\u2029');
export const SPACES = spelt(
  ...['\t\r', '\u2000\u200a', '\u2028\u2029'],
  ...' \u00a0\u1680\u202f\u205f\u3000\ufeff',
);

export function isLineEnd(unit: number): boolean {
  return unit === 0x0a || unit === 0x0d || unit === 0x2028 || unit === 0x2029;
}

export function isWordCharacter(unit: number): boolean {
  const lower = unit | 0x20;
  return (lower >= 0x61 && lower <= 0x7a) || (unit >= 0x30 && unit <= 0x39) || unit === 0x5f;
}
