// Objects of JavaScript's own classes in the data. The packages that we replace are the oracles.
import Adobe from '@adobe/json-formula';
import jmespathJs from 'jmespath';
import { describe, expect, test } from 'vitest';
import { compile, evaluate } from '../../src/index.js';
import { search } from '../../src/jmespath.js';
import { exceeds, outcome } from '../support/outcomes.js';

class Money {
  cents = 5;
  valueOf() {
    return this.cents;
  }
}

const KINDS = {
  Date: (n) => new Date(n),
  Buffer: (n) => Buffer.alloc(n),
  Map: (n) => new Map([[n, n]]),
  Set: (n) => new Set([n]),
  RegExp: (n) => new RegExp(`a{${n}}`),
  Error: (n) => new Error(String(n)),
};

describe.each(Object.entries(KINDS))('a %s', (_, make) => {
  const data = { t: make(5), u: make(6) };
  const tests = ['!t', 't == t', 't == u', '[t] != [u]', 'contains([t], u)'];

  test.each(['t', '[t][0]', 'not_null(t)', 'to_array(t)[0]', 'to_string(t)', ...tests])(
    'in JMESPath: %s',
    (source) => expect(search(data, source)).toBe(jmespathJs.search(data, source)),
  );

  test.each(['t', 'notNull(t)', '!t', 't == u'])('in json-formula: %s', (source) =>
    expect(evaluate(source, data)).toBe(new Adobe().search(source, data)),
  );

  test('is not taken for another by unique()', () => {
    expect(evaluate('[length(unique([t, u, t])), length(unique([[t], [u], [t]]))]', data)).toEqual([
      2, 2,
    ]);
  });
});

test("JMESPath hands back an instance of the host's class, and compares its value", () => {
  const price = new Money();
  expect(search({ price }, 'price')).toBe(price);
  expect(search({ price }, 'price > `4`')).toBe(true);
});

test('a large Buffer is true at once, and its keys are paid for before they are listed', () => {
  const run = (source) =>
    outcome(() => compile(source, { limits: { size: 1e6 } }).evaluate({ b: Buffer.alloc(1e8) }));
  expect(run('!b')).toBe(false);
  for (const source of ['keys(b)', 'b.*', 'length(b)', 'toString(b)'])
    expect(run(source)).toEqual(exceeds('size'));
});
