// What released versions answered, and must go on answering.
import oracle from 'jsonata';
import { expect, test } from 'vitest';
import { evaluate } from '../../src/index.js';
import * as jsonata from '../../src/jsonata.js';

test.each(['a = b', '{"x": a} != {"x": b}', '$count($distinct([a, b, url, {}]))'])(
  'JSONata sees only the fields of a Map: %s',
  async (source) => {
    const data = { a: new Map([[1, 2]]), b: new Map(), url: new URL('https://example.com') };
    expect(jsonata.compile(source).evaluate(data)).toBe(await oracle(source).evaluate(data));
  },
);

test('empty Buffers are equal, as others with the same bytes are', () => {
  expect(evaluate('a == b', { a: Buffer.alloc(0), b: Buffer.alloc(0) })).toBe(true);
});
