import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import * as runtime from '../../src/jmespath-runtime.js';
import { compile, createEngine, evaluate, load, search } from '../../src/jmespath.js';
import { errorOf, outcome } from '../support/outcomes.js';
import { fails, ROUTES } from './support.js';

const rows = [{ n: 0 }, { n: 2 }, { n: '' }, {}];

test('search takes the data first', () => {
  expect(search({ rows }, 'rows[?n > `1`].n')).toEqual([2]);
  expect(search(undefined, 'a')).toBe(null);
});

test('test and filter count zero as true', () => {
  expect(compile('n').test({ n: 0 })).toBe(true);
  expect(compile('n').filter(rows)).toEqual([{ n: 0 }, { n: 2 }]);
});

test('an unknown edition is refused', () => {
  expect(outcome(() => compile('a', { edition: '2.0' }))).toEqual(fails('invalid-option'));
});

test('changing a result does not change the next one', () => {
  const program = compile('[`{"a": [1]}`, not_null(absent, `[2]`), to_array(`[3]`)]');
  const [first, second, third] = program.evaluate({});
  for (const list of [first.a, second, third]) list.push('changed');
  expect(program.evaluate({})).toEqual([{ a: [1] }, [2], [3]]);
});

test('undefined in the data is null', () => {
  const data = { gap: undefined, list: [undefined, 1] };
  const source = '[gap, list[0], list[*], map(&@, list), type(gap), values({a: gap})]';
  expect(evaluate(source, data)).toEqual([null, null, [1], [null, 1], 'null', [null]]);
});

test("a host's field objects stand for their values", () => {
  const field = (value) => ({ valueOf: () => value });
  const data = { list: [field(3), field(1)], name: field('Ada'), off: field(false) };
  const source = "[sum(list), sort(list), length(name), name == 'Ada', !off, list[0] > `2`]";
  expect(evaluate(source, data)).toEqual([4, [1, 3], 3, true, true, true]);
});

test('debug is told of a missing field', () => {
  const entries = [];
  compile('user.nmae', { debug: (entry) => entries.push(entry) }).evaluate({ user: {} });
  expect(entries).toEqual([{ kind: 'hint', message: expect.stringContaining('"nmae"') }]);
});

describe('globals', () => {
  test.each([
    ['$least', { $least: 1 }, 1],
    ['$least', { least: 1 }, 1],
    ['$least', { $least: 1, least: 2 }, 1],
    ['$least', { $least: null }, null],
    ['let $least = `5` in $least', { $least: 1 }, 5],
    ['rows[?n > $limits.least].n', { $limits: { least: 1 } }, [2]],
    ['$rows', {}, fails('undefined-variable')],
    ['$constructor', {}, fails('undefined-variable')],
  ])('%s with %j', (source, globals, expected) => {
    for (const route of Object.values(ROUTES))
      expect(outcome(() => route(source).evaluate({ rows }, { globals }))).toEqual(expected);
  });
});

describe('host functions', () => {
  const cause = new Error('no such rate');
  const functions = {
    double: { parameters: ['value: number'], handler: (value) => 2 * value },
    count_if: {
      parameters: ['elements: array', 'test: expression'],
      handler: (elements, holds) => elements.filter((element) => holds(element) === true).length,
    },
    sort_by: { parameters: ['elements: array', 'key: expression'], handler: () => 'replaced' },
    rate: {
      parameters: [],
      handler() {
        throw cause;
      },
    },
  };

  test.each([
    ['rows[:2].double(n)', [0, 4]],
    ["double('2')", fails('invalid-type')],
    ['double()', fails('invalid-arity')],
    ['let $least = `1` in count_if(rows, &n > $least)', 1],
    ['sort_by(rows, &n)', 'replaced'],
  ])('%s', (source, expected) => {
    for (const route of Object.values(ROUTES))
      expect(outcome(() => route(source, { functions }).evaluate({ rows }))).toEqual(expected);
  });

  test('an exception is kept as the cause', () => {
    expect(errorOf(() => createEngine({ functions }).evaluate('rate()', {})).cause).toBe(cause);
  });

  test('one engine does not see those of another', () => {
    expect(createEngine({ functions }).evaluate('double(@)', 1)).toBe(2);
    expect(outcome(() => evaluate('double(@)', 1))).toEqual(fails('unknown-function'));
  });
});

test('a stored program keeps its edition', () => {
  const bytes = compile("[a * a, 'a' < 'b']", { edition: 'community' }).toBytes();
  for (const program of [load(bytes), runtime.load(bytes)]) {
    expect(program).toMatchObject({ language: 'jmespath', edition: 'community' });
    expect(program.evaluate({ a: 3 })).toEqual([9, null]);
  }
});

test.each([
  ['src/jmespath-runtime.ts', /antlr|generated\/(?!sites)|lowering\/|languages\/json/],
  ['src/jmespath.ts', /generated\/Json|languages\/json/],
])('%s loads only what it needs', (entry, unwanted) => {
  const options = { bundle: true, write: false, metafile: true, format: 'esm' };
  const inputs = Object.keys(buildSync({ entryPoints: [entry], ...options }).metafile.inputs);
  expect(inputs).toContain('src/vm/dispatch.ts');
  expect(inputs.filter((input) => unwanted.test(input))).toEqual([]);
});
