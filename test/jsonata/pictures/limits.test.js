import { expect, test } from 'vitest';
import { PictureCache } from '../../../src/languages/jsonata/pictures/cache.js';
import {
  formatDate,
  formatInteger,
  formatNumber,
  outcome,
  parseDate,
  parseInteger,
  seeded,
  withBudget,
} from './support.js';

const LONG = 1_000_000;

test.each([
  ['the widest marker', () => formatDate(0, '[D,100]').length, 100],
  ['a wider marker', () => formatDate(0, '[D,101]'), 'D3142'],
  ['a vast maximum width', () => formatDate(0, '[Y,*-999999999]'), 'D3142'],
  ['the longest picture', () => formatNumber(1, '0'.repeat(100_000)).length, 100_000],
  ['a longer number picture', () => formatNumber(1, '0'.repeat(100_001)), 'D3142'],
  ['a longer integer picture', () => formatInteger(1, '0'.repeat(100_001)), 'D3142'],
  ['a longer date picture', () => formatDate(1, '0'.repeat(100_001)), 'D3142'],
  ['many separators', () => formatInteger(1, '0,0.'.repeat(25_000)).length, 100_000],
  ['the largest letters', () => formatInteger(Number.MAX_VALUE, 'A').length, 218],
  ['endless scale words', () => parseInteger(`one${' trillion'.repeat(LONG / 9)}`, 'w'), undefined],
  ['an endless fraction', () => parseDate(`1970T00:00:00.${'1'.repeat(LONG)}`, undefined, 0), 111],
  ['an endless year', () => parseDate('1'.repeat(LONG), '[Y]-[M]', 0), undefined],
  ['many markers', () => parseDate('1 '.repeat(25_000), '[s] '.repeat(25_000), 0), 1000],
  ['ambiguous digits', () => parseDate('1'.repeat(500), `${'[D]1'.repeat(50)}x`, 0), 'D3136'],
  ['ambiguous words', () => parseDate('one '.repeat(500), `${'[Dw] '.repeat(50)}x`, 0), 'D3136'],
])('%s', (_name, call, expected) => {
  expect(outcome(call)).toBe(expected);
});

test('the cache forgets old pictures and refuses long ones', () => {
  const cache = new PictureCache();
  const add = withBudget((budget, picture) => cache.add(budget, picture, Number));
  for (let index = 0; index < 1000; index++) add(String(index));
  add('0'.repeat(1000));
  expect([cache.get('0'), cache.get('999'), cache.get('0'.repeat(1000))]).toEqual([
    undefined,
    999,
    undefined,
  ]);
});

test('nonsense raises only our own errors', () => {
  const { pick, string } = seeded(3);
  const pieces = [...'01#,.;e%-*\\(^ oNnwIaft٠𝟎\ud800'];
  const values = [0, -1.5, 5e-324, 1e15, Number.MAX_VALUE, Infinity, NaN];
  for (let run = 0; run < 5000; run++) {
    const [value, picture, text] = [pick(values), string(pieces, 5), string(pieces, 4)];
    const marker = `[${pick([...'YMDFfPZz'])}${picture}]`;
    const option = pick(['zero-digit', 'digit', 'percent', 'decimal-separator']);
    outcome(() => formatNumber(value, picture, { [option]: pick(pieces) }));
    outcome(() => formatInteger(value, picture));
    outcome(() => parseInteger(text, picture));
    outcome(() => parseDate(text, `${marker}[s]`, 0));
    expect(outcome(() => formatDate(value, marker))).not.toMatch(/NaN|undefined/);
  }
});
