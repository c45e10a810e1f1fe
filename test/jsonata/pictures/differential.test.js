import jsonata from 'jsonata';
import { expect, test } from 'vitest';
import {
  formatDate,
  formatInteger,
  formatNumber,
  outcome,
  parseDate,
  parseInteger,
  seeded,
} from './support.js';

const { below, fraction, pick, string } = seeded(4);

const anyNumber = () =>
  pick([1, -1]) * pick([below(10_000) / 10 ** below(6), fraction() * 10 ** (below(30) - 10)]);
const anyInteger = () => below(10 ** below(16));
const anyTime = () => below(8e12) - 2e12;
const anyZone = () => pick(['0000', '+0530', '-0800', '-0030']);

const INTEGER_PICTURES = ['1', '0000', '#,##0;o', '#.##٠', 'w', 'Ww;o', 'W', 'a'];
const DATE_PICTURES = [
  undefined,
  '[D]/[M]/[Y]',
  '[Y0001][M01][D01]',
  '[Y01]-[d]',
  '[FNn], [D1o] [MNn,3-3] [YI] [h]:[m][P]',
  '[Dwo] of [MNn], [Yw]',
  '[Y]-[M]-[D]T[H]:[m]:[s].[f] [z]',
];

// The choices steer clear of the pictures on which jsonata itself goes wrong.
const CASES = [
  {
    name: 'formatNumber',
    ours: formatNumber,
    draw: () => [
      anyNumber(),
      pick(['#', '0', '#,##0', '00', '#,##,##0']) +
        pick(['.', '.0', '.##', '.00####']) +
        pick(['', '%', '‰', 'e00', ' kg', ';(0)']),
    ],
  },
  {
    name: 'formatNumber',
    ours: formatNumber,
    draw: () => [anyNumber(), string([...'00##.%‰;x'], 6)],
  },
  {
    name: 'formatInteger',
    ours: formatInteger,
    draw: () => [anyInteger(), pick(INTEGER_PICTURES)],
  },
  {
    name: 'parseInteger',
    ours: parseInteger,
    draw(picture = pick(INTEGER_PICTURES)) {
      return [formatInteger(anyInteger(), picture), picture];
    },
  },
  {
    name: 'fromMillis',
    ours: formatDate,
    draw: () => [
      anyTime(),
      `[${pick([...'YMDdFWwXxHhPmsfZzCE'])}` +
        pick(['', '1', '01', '0001', '#1', '0:00', '1o', '01t', 'Wwo', 'I', 'a', 'N', 'Nn']) +
        pick([']', ']', ',2]', ',*-2]', ',3-3]', ',1-4]']),
      anyZone(),
    ],
  },
  {
    name: 'toMillis',
    ours: (text, picture) => parseDate(text, picture, 0),
    draw(picture = pick(DATE_PICTURES)) {
      return [formatDate(anyTime(), picture, anyZone()), picture];
    },
  },
];

test.each(CASES)('$name agrees with the jsonata package (%#)', async ({ name, ours, draw }) => {
  for (let run = 0; run < 1000; run++) {
    const inputs = draw().filter((input) => input !== undefined);
    const source = `$${name}(${inputs.map((input) => JSON.stringify(input))})`;
    const theirs = await jsonata(source)
      .evaluate(null)
      .catch((error) => error.code);
    expect(
      outcome(() => ours(...inputs)),
      source,
    ).toBe(theirs);
  }
});
