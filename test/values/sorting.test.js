import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sortedOrder } from '../../src/library/sorting.js';
import { Budget } from '../../src/values/budget.js';
import { DEFAULT_LIMITS } from '../../src/values/limits.js';

function byCodePoints(left, right) {
  const [a, b] = [left, right].map((text) => Array.from(text, (c) => c.codePointAt(0)));
  const at = a.findIndex((point, i) => point !== b[i]);
  return at < 0 || at === b.length ? a.length - b.length : a[at] - b[at];
}

const ALPHABETS = [
  [...'ab'],
  [...'\0abcxyz ÿ'],
  [...'aя中文'],
  ['a', '\ud83c', '\udf4b', '\ud83d', '\ue000', 'ﬁ'],
];

const many = (item) => fc.array(item, { maxLength: 300, size: 'max' });
const texts = fc.constantFrom(...ALPHABETS).chain((alphabet) => {
  const word = fc.string({ unit: fc.constantFrom(...alphabet), maxLength: 5 });
  const prefixes = ['', 'x'.repeat(70), `${'x'.repeat(40)}\ud83c`, '🍋🍋'];
  const prefix = fc.subarray(prefixes, { minLength: 1 });
  return prefix.chain((some) =>
    many(fc.tuple(fc.constantFrom(...some), word).map((parts) => parts.join(''))),
  );
});

test.each([
  ['strings', texts, byCodePoints],
  ['integers', many(fc.integer({ min: -50, max: 50 })), (a, b) => a - b],
  ['fractions', many(fc.nat(50).map((n) => n / 8)), (a, b) => a - b],
])('%s are sorted stably in either direction', (_, lists, compare) => {
  const budget = new Budget(DEFAULT_LIMITS);
  const property = fc.property(lists, fc.boolean(), (keys, descends) => {
    const sign = descends ? -1 : 1;
    const expected = [...keys.keys()].sort((i, j) => sign * compare(keys[i], keys[j]));
    budget.refill();
    expect(Array.from(sortedOrder(keys, budget, descends))).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});
