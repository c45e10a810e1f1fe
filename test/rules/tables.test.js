// Each table against a plain list, through enough changes to split, grow and shrink it.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HashedTable } from '../../src/rules/hashed.js';
import { RangeTree } from '../../src/rules/ranges.js';
import { seeded } from '../support/expressions.js';

const end = fc.oneof(
  { weight: 20, arbitrary: fc.nat(90) },
  fc.constantFrom(Infinity, -Infinity, 0.5),
);
const range = fc
  .tuple(end, end)
  .map((ends) => ({ low: Math.min(...ends), high: Math.max(...ends) }));
const word = (minLength, maxLength) =>
  fc.string({ unit: fc.constantFrom('a', 'b', 'c', '\ud800'), minLength, maxLength });
const scalar = fc.oneof(
  word(0, 5),
  fc.integer({ min: -200, max: 200 }).map((n) => n / 4),
);
const hashed = (kind) => () => new HashedTable(kind);

test.each([
  ['ranges', () => new RangeTree(), range, end, ({ low, high }, n) => low <= n && n <= high],
  ['equal', hashed('equal'), scalar, scalar, (key, value) => key === value],
  ['prefix', hashed('prefix'), word(1, 6), word(0, 8), (key, text) => text.startsWith(key)],
  ['suffix', hashed('suffix'), word(1, 6), word(0, 8), (key, text) => text.endsWith(key)],
  ['substring', hashed('substring'), word(1, 6), word(0, 12), (key, text) => text.includes(key)],
])('%s', (name, make, keys, values, holds) => {
  const table = make();
  const model = new Map();
  const probes = fc.sample(values, { ...seeded(1), numRuns: 25 });
  let strays = 0;
  const check = () => {
    expect(table.size).toBe(model.size);
    expect(table.values().length).toBe(model.size);
    for (const value of probes) {
      const found = new Set();
      table.find(value, { found: (entry) => found.add(entry) });
      const wanted = [...model.values()].filter(({ key }) => holds(key, value));
      expect(wanted.filter((entry) => !found.has(entry))).toEqual([]);
      strays += found.size - wanted.length;
    }
  };
  const toggle = (key, i) => {
    const id = key.low === undefined ? key : `${key.low} ${key.high}`;
    expect(table.get(key)).toBe(model.get(id));
    if (model.delete(id)) table.delete(key);
    else table.set(key, model.set(id, { key }).get(id));
    if (i % 100 === 0) check();
  };
  fc.sample(keys, { ...seeded(3000), unbiased: true }).forEach(toggle);
  expect(model.size).toBeGreaterThan(name === 'ranges' ? 1100 : 200);
  [...model.values()].map(({ key }) => key).forEach(toggle);
  check();
  expect(table.size).toBe(0);
  // Two hashes may be the same by chance, and one pair would show at every check.
  expect(strays).toBeLessThanOrEqual(name === 'ranges' ? 0 : 60);
});

test('0 and -0 are one key', () => {
  const table = new HashedTable('equal');
  table.set(-0, { key: -0 });
  expect(table.get(0)).toEqual({ key: -0 });
});
