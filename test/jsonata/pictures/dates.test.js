import { describe, expect, test } from 'vitest';
import { formatDate, outcome, parseDate, seeded } from './support.js';

const SUNDAY = Date.parse('2021-01-03T16:07:09.050Z');
const NOW = Date.parse('2024-06-15T10:20:30.400Z');

describe('formatDate', () => {
  test.each([
    [undefined, undefined, '2021-01-03T16:07:09.050Z'],
    [undefined, '-0330', '2021-01-03T12:37:09.050-03:30'],
    [undefined, '+09:00', '2021-01-04T01:07:09.050+09:00'],
    [undefined, 'Paris', 'D3134'],
    ['[Y] [M] [D] [d] [F] [H] [h] [P] [m] [s]', undefined, '2021 1 3 3 sunday 16 4 pm 07 09'],
    ['[X] [xNn] [W] [w] [F1]', undefined, '2020 December 53 5 7'],
    ['[Y01] [Y,3] [Y,6] [YI,2-2] [Y0,000,*]', undefined, '21 021 002021 XXI 2,021'],
    ['[FN,*-3] [MNn,3-3] [PN] [C] [E]', undefined, 'SUN Jan PM ISO ISO'],
    ['[D1o] [DWwo] [Di] [DA] [D٠١] [ D , 3 ]', undefined, '3rd Third iii C ٠٣ 003'],
    ['[f] [f01] [f0001] [f,1-1] [f1##] [f0.00]', undefined, '05 05 0500 0 05 0.50'],
    ['[Z] [z] [Z0] [Z0000] [Z0.00t]', '+0545', '+05:45 GMT+05:45 +5:45 +0545 +5.45'],
    ['[Z] [Z00] [Z00:00t]', undefined, '+00:00 +00 Z'],
    ['[[[D]]] ]', undefined, '[3] ]'],
    ['[D0٠]', undefined, 'D3131'],
    ['[D#]', undefined, 'D3130'],
    ['[]', undefined, 'D3132'],
    ['[Q1]', undefined, 'D3132'],
    ['[DNn]', undefined, 'D3133'],
    ['[Z00000]', undefined, 'D3134'],
    ['[ZN]', undefined, 'D3134'],
    ['[DN] [D', undefined, 'D3135'],
  ])('%j in %s', (picture, timezone, expected) => {
    expect(outcome(() => formatDate(SUNDAY, picture, timezone))).toBe(expected);
  });

  test.each([
    [-1, '1969-12-31T23:59:59.999Z'],
    [1.9, '1970-01-01T00:00:00.001Z'],
    [Date.parse('-000001-01-01T00:00:00Z'), '-0001-01-01T00:00:00.000Z'],
    [8.64e15, '275760-09-13T00:00:00.000Z'],
    [8.64e15 + 1, 'D1001'],
    [NaN, 'D1001'],
  ])('%s', (millis, expected) => {
    expect(outcome(() => formatDate(millis))).toBe(expected);
  });

  test('the calendar agrees with Date on every day of a 400-year cycle', () => {
    const wrong = [];
    for (let millis = Date.UTC(1800, 0); millis < Date.UTC(2200, 0); millis += 86_400_000) {
      const iso = new Date(millis).toISOString();
      if (formatDate(millis) !== iso || parseDate(iso, undefined, NOW) !== millis) wrong.push(iso);
    }
    expect(wrong).toEqual([]);
  });
});

describe('parseDate', () => {
  test.each([
    ['2021', undefined, '2021-01-01'],
    ['2021-02-30', undefined, '2021-03-02'],
    ['0036-05Z', undefined, '0036-05-01'],
    ['2021-01-03T16:07:09', undefined, '2021-01-03T16:07:09Z'],
    ['2021-01-03T16:07:09.98765-0130', undefined, '2021-01-03T17:37:09.987Z'],
    ['2021-01-03T24:00:00Z', undefined, '2021-01-04'],
    ['3rd JANUARY 2021', '[D1o] [MNn] [Y]', '2021-01-03'],
    ['Tues 5 Jan 21', '[F] [D] [MNn,3-3] [Y01]', '1921-01-05'],
    ['0021', '[Y0001]', '0021-01-01'],
    ['May third two thousand and one', '[MNn] [Dwo] [Yw]', '2001-05-03'],
    ['20210103', '[Y0001][M01][D01]', '2021-01-03'],
    ['202105', '[Y]0[M]', '2021-05-01'],
    ['3 MayT10', '[D] [MNn]T[H]', '2024-05-03T10:00Z'],
    ['2021-14-32', '[Y]-[M]-[D]', '2022-03-04'],
    ['2020-060 08', '[Y]-[d] [H]', '2020-02-29T08:00Z'],
    ['٢٠٢١', '[Y١]', '2021-01-01'],
    ['12:15 am', '[h]:[m] [P]', '2024-06-15T00:15Z'],
    ['12:15 PM', '[h]:[m] [P]', '2024-06-15T12:15Z'],
    ['5.07', '[s].[f]', '2024-06-15T10:20:05.070Z'],
    ['9 GMT-3:30', '[H] [z0]', '2024-06-15T12:30Z'],
    ['9 +0100', '[H] [Z0000]', '2024-06-15T08:00Z'],
    ['9 Z', '[H] [Z00:00t]', '2024-06-15T09:00Z'],
  ])('%j as %j', (text, picture, expected) => {
    expect(parseDate(text, picture, NOW)).toBe(Date.parse(expected));
  });

  test.each([
    ['', undefined, 'D3110'],
    ['20210103', undefined, 'D3110'],
    ['2021-13-01', undefined, 'D3110'],
    ['2021-01-03T16:07Z', undefined, 'D3110'],
    ['2021-01-03T24:00:01Z', undefined, 'D3110'],
    ['2021-01-03T16:07:09+24:00', undefined, 'D3110'],
    ['2021 ', '[Y]', undefined],
    ['2021x1', '[Y].[M]', undefined],
    ['text', 'text', undefined],
    ['ISO', '[C]', 'D3133'],
    ['2021 3', '[Y] [D]', 'D3136'],
    ['3 4:00', '[D] [h]:[m]', 'D3136'],
    ['2020 53', '[X] [W]', 'D3136'],
    ['2021 Smarch', '[Y] [MNn]', 'D3136'],
    ['999999', '[Y]', 'D1001'],
  ])('%j as %j has no answer', (text, picture, expected) => {
    expect(outcome(() => parseDate(text, picture, NOW))).toBe(expected);
  });

  test.each([
    undefined,
    '[Y0001][M01][D01][H01][m01][s01][f001][Z0000]',
    '[FNn], [Dwo] of [MN] [Yw], [h].[m].[s].[f] [PN] [z0t]',
    '[YI]/[d١] [H]:[m]:[s],[f0001] [Z]',
  ])('%j round trips', (picture) => {
    const { below, pick } = seeded(2);
    for (let run = 0; run < 500; run++) {
      const millis = below(6e13) - 3e13;
      const text = formatDate(millis, picture, pick([undefined, '+1245', '-0030', '-0800']));
      expect(parseDate(text, picture, NOW), text).toBe(millis);
    }
  });
});
