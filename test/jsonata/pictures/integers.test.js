import { describe, expect, test } from 'vitest';
import { formatInteger, outcome, parseInteger, seeded } from './support.js';

describe('both ways', () => {
  test.each([
    [42, '0000', '0042'],
    [-42, '000', '-042'],
    [7654321, '# ##0', '7 654 321'],
    [7654321, '#:##,##0', '76:54,321'],
    [5, '#,##,##0', '5'],
    [1e21, '0', '1000000000000000000000'],
    [305, '१', '३०५'],
    [305, '𝟘', '𝟛𝟘𝟝'],
    [102, '1;o', '102nd'],
    [112, '1;o', '112th'],
    [2049, 'I', 'MMXLIX'],
    [-4, 'i', '-iv'],
    [0, 'i', ''],
    [702, 'A', 'ZZ'],
    [703, 'a', 'aaa'],
    [0, 'w;o', 'zeroth'],
    [-61, 'W', '-SIXTY-ONE'],
    [2_000_040, 'Ww;o', 'Two Million and Fortieth'],
    [6208, 'w', 'six thousand, two hundred and eight'],
    [1.2e15, 'w', 'one thousand, two hundred trillion'],
    [1e308, 'w', `one hundred million${' trillion'.repeat(25)}`],
  ])('%s as %j', (value, picture, text) => {
    expect(formatInteger(value, picture)).toBe(text);
    expect(parseInteger(text, picture)).toBe(value);
  });

  test.each(['0', '#,##0;o', '#.###,#٠', 'w', 'Ww;o', 'A'])('%j round trips', (picture) => {
    const { below, pick } = seeded(1);
    for (let run = 0; run < 500; run++) {
      const value = pick([1, -1]) * (1 + below(9 * 10 ** below(16)));
      expect(parseInteger(formatInteger(value, picture), picture)).toBe(value);
    }
  });
});

test.each([
  [2.9, '0', '2'],
  [-2.1, '0', '-3'],
  [1e7, 'I', 'M'.repeat(10_000)],
  [1e7 + 1, 'I', '10000001'],
  [1, '', 'D3130'],
  [1, '##', 'D3130'],
  [1, '0٠', 'D3131'],
  [Infinity, 'a', 'D1001'],
  [NaN, '0', 'D1001'],
])('formatInteger(%s, %j)', (value, picture, expected) => {
  expect(outcome(() => formatInteger(value, picture))).toBe(expected);
});

test.each([
  ['12 cats', '0', 12],
  ['-0', '0', 0],
  ['IIII', 'I', 4],
  ['Twelve Hundred', 'w', 1200],
  ['cats', '0', undefined],
  ['ABC', 'I', undefined],
  ['A1', 'A', undefined],
  ['', 'w', undefined],
  ['constructor', 'w', undefined],
  ['9'.repeat(400), '0', undefined],
])('parseInteger(%j, %j)', (text, picture, expected) => {
  expect(parseInteger(text, picture)).toBe(expected);
});
