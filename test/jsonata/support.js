import { expect, test } from 'vitest';
import { compile, FormulaError, load } from '../../src/jsonata.js';
import { deepFreeze, errorOf } from '../support/outcomes.js';

export { deepFreeze, errorOf };

export const SHOP = deepFreeze({
  name: 'Corner Shop',
  open: true,
  closed: null,
  tags: ['food'],
  none: [],
  grid: [[1, 2], [3], [[4]]],
  'opening hours': { from: 9, to: 17.5 },
  orders: [
    {
      id: 'A1',
      lines: [
        { item: 'tea', price: 2.5, count: 4, codes: [1, 2] },
        { item: 'jam', price: 4, count: 1, codes: [3] },
      ],
    },
    { id: 'B2', lines: [{ item: 'tea', price: 3, count: 2 }] },
    { id: 'C3', lines: [] },
  ],
  stock: [
    { item: 'jam', left: 0 },
    { item: 'tea', left: 12 },
  ],
});

/** What a table expects in place of a value. */
export const fails = (code) => ({ fails: code });

/** The result of a call, or the code of its error. Errors that are not ours pass through. */
export function outcome(call) {
  try {
    return call();
  } catch (error) {
    if (error instanceof FormulaError) return fails(error.code);
    throw error;
  }
}

const WAYS = {
  optimised: (source) => compile(source),
  unoptimised: (source) => compile(source, { optimize: false }),
  reloaded: (source) => load(compile(source).toBytes({ strip: true })),
};

/** Rows of source, what it gives, and an input if that is not the shop. */
export function check(rows) {
  test.each(rows)('%s', (source, expected, input = SHOP) => {
    for (const [way, prepare] of Object.entries(WAYS)) {
      const result = outcome(() => prepare(source).evaluate(deepFreeze(input)));
      expect(result, way).toStrictEqual(expected);
    }
  });
}
