// A hot program reads and builds by faster routes, which must give what a cold one gives.
import { describe, expect, test } from 'vitest';
import { compile } from '../../src/index.js';
import { SAMPLED_READS } from '../../src/vm/paths.js';
import { deepFreeze } from '../support/outcomes.js';
import { table } from '../support/tables.js';

const many = (make) => Array.from({ length: SAMPLED_READS + 50 }, (_, i) => make(i));

function warmed(source, rows) {
  const program = compile(source);
  program.evaluate(rows);
  return program;
}

describe('a hot path', () => {
  class Account {
    get n() {
      return 'inherited';
    }
  }

  test.each([
    ['an inherited field', Object.create({ n: 'inherited' }), null],
    ["a class's getter", new Account(), null],
    ['an own field with no prototype', Object.assign(Object.create(null), { n: 1 }), 1],
    ['an own field beside one named constructor', { constructor: 5, n: 1 }, 1],
    ["a host's field on an array", Object.assign([], { n: 1 }), 1],
    ['a field that holds undefined', { n: undefined }, null],
    ['a field of a string', 'n', null],
  ])('reads %s as a cold one does', (_, row, expected) => {
    const program = warmed(
      '[*].n',
      many((n) => ({ n })),
    );
    expect(program.evaluate([row])).toEqual([expected]);
    expect(compile('[*].n').evaluate([row])).toEqual([expected]);
  });

  test('is right when there are more hot names than sites', () => {
    for (let k = 0; k < 200; k++) {
      const rows = many((i) => ({ [`name${k}`]: i + k }));
      expect(compile(`[*].{key${k}: name${k}} | [-1]`).evaluate(rows)).toEqual({
        [`key${k}`]: rows.length - 1 + k,
      });
    }
  });
});

test('a hot object expression keeps __proto__ an ordinary key', () => {
  const last = compile("[*].{'__proto__': @, b: n} | [-1]").evaluate(many(() => ({ n: 1 })));
  expect(JSON.stringify(last)).toBe('{"__proto__":{"n":1},"b":1}');
  expect(Object.getPrototypeOf(last)).toBe(Object.prototype);
});

table(
  'an operator overwrites only an array that nothing else holds',
  { a: [1, 2], long: [1, 2, 3], rows: [{ v: [1] }, { v: [2] }], none: [] },
  // prettier-ignore
  [
    ['[a * 2 + 1, a]', [[3, 5], [1, 2]]],
    ['(a * 2) | [@ + 1, @]', [[3, 5], [2, 4]]],
    ['a * 2 + long', [3, 6, 3]],
    ['long + a * 2', [3, 6, 3]],
    ['[rows[*].v + 1, rows[*].v]', [[[2], [3]], [[1], [2]]]],
    ['(a || a * 2) + 1', [2, 3]],
    ['if(a, a, a * 2) + 1', [2, 3]],
    ['(a ~ none) + 1', [2, 3]],
    ['map([1, 2], &`[1, 2]` * 2 + @)', [[3, 5], [4, 6]]],
  ],
);

describe('each way of sorting is ordered and stable', () => {
  test.each([
    ['small integers', (i) => ((i * 37) % 101) - 50],
    ['integers far apart', (i) => (((i * 37) % 101) - 50) * 2 ** 25],
    ['integers, then a fraction', (i) => (i === 1000 ? 0.5 : i % 7)],
    ['fractions', (i) => ((i * 37) % 101) / 7],
    ['repeated text', (i) => `k${(i * 37) % 11}`],
    ['varied text', (i) => `k${(i * 37) % 501}`],
  ])('%s', (_, keyOf) => {
    const rows = deepFreeze(many((i) => ({ key: keyOf(i), i })));
    const expected = rows.toSorted((a, b) => (a.key < b.key ? -1 : a.key > b.key ? 1 : 0));
    expect(compile('sortBy(@, &key)').evaluate(rows)).toEqual(expected);
  });
});
