// Ways to do much work, or keep much memory, for little pay; and ordinary jobs that look like them.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { describe, expect, test, vi } from 'vitest';
import { compile, createEngine, evaluate } from '../../src/index.js';
import * as jsonata from '../../src/jsonata.js';
import { exceeds, outcome } from '../support/outcomes.js';
import { ROUTES } from '../support/tables.js';
import { range } from './support.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

const run = (source, data, limits, options) =>
  outcome(() => compile(source, { limits, ...options }).evaluate(data));

describe('nothing keeps the string that a short one was cut from:', () => {
  const MEGABYTE = 1e6;
  const cut = (text) => `${text}\n${'€'.repeat(MEGABYTE)}`.split('\n')[0];
  const spelling = (name, n) =>
    name.replace(/[a-z]/g, (c, i) => ((n >> (i % 5)) & 1 ? c.toUpperCase() : c));
  const programs = [];
  const engine = createEngine();
  const define = engine.compile('register(@, &1)');
  const find = engine.compile('search(@, "a")');

  test.each([
    ['a program', (n) => programs.push(compile(cut(`a_rather_long_name + ${n}`)))],
    ['a cached source', (n) => evaluate(cut(`a_rather_long_name + ${n}`), {})],
    ['a registered name', (n) => define.evaluate(cut(`_a_rather_long_name_${n}`))],
    ['a wildcard pattern', (n) => find.evaluate(cut(`a rather long pattern*${n}`))],
    ['a time zone', (n) => compile('1', { timeZone: cut(spelling('europe/amsterdam', n)) })],
  ])('%s', (_, use) => {
    const heapAfter = (from, to) => {
      for (let n = from; n < to; n++) use(n);
      collectGarbage();
      return process.memoryUsage().heapUsed;
    };
    const before = heapAfter(0, 2);
    expect(heapAfter(2, 22) - before).toBeLessThan(10 * MEGABYTE);
  });
});

describe('text that is longer than it looks is refused before it is built:', () => {
  const limits = { size: 1_000_000 };

  test.each([
    ['toString([rept("\\u0001", 2e5)])', JSON, 'stringify'],
    [
      'toString(fromEntries([[rept("\\"", 16e3), 1]]) | [@, @, @, @, @] | [@, @, @, @])',
      JSON,
      'stringify',
    ],
    ['upper(rept("ﬃ", 2e5))', String.prototype, 'toUpperCase'],
  ])('%s', (source, owner, method) => {
    const program = compile(source, { limits, optimize: false });
    const spy = vi.spyOn(owner, method);
    const answer = outcome(() => program.evaluate({}));
    const lengths = spy.mock.results.map(({ value }) => value.length);
    spy.mockRestore();
    expect(answer).toEqual(exceeds('size'));
    expect(Math.max(0, ...lengths)).toBeLessThan(1000);
  });

  test('but the same length without escapes passes', () => {
    expect(run('length(toString([rept("a", 2e5)]))', {}, limits)).toBe(200_004);
  });
});

test('a hint pays for copying the lazily joined string that it quotes', () => {
  const source =
    'length(reduce(@, &[accumulated[0], (accumulated[0] & current).x], [rept("a", 1e5)]))';
  expect(run(source, range(100), { size: 1e6 })).toBe(2);
  expect(run(source, range(100), { size: 1e6 }, { debug() {} })).toEqual(exceeds('size'));
});

test('a key that V8 hashes by its length alone is dear to look up', () => {
  const lookUp = (length) => run('value(o, k)', { o: {}, k: 'a'.repeat(length) }, { work: 1e5 });
  expect([lookUp(16_000), lookUp(17_000)]).toEqual([null, exceeds('work')]);
});

test('keys that are integers cost no more to list than others', () => {
  const count = (prefix) =>
    run('length(@)', Object.fromEntries(range(1000, (i) => [prefix + i, 1])), { work: 50_000 });
  expect([count('k'), count('')]).toEqual([1000, 1000]);
});

test('unique() gives a Set no value whose hash an expression could choose', () => {
  const values = [
    2048,
    4096,
    0.5,
    2 ** 40,
    '2048',
    '2048 ',
    '1'.repeat(16),
    `${'1'.repeat(16)} `,
    5e-324,
    Infinity,
    -Infinity,
  ];
  const program = compile('unique(@ ~ @)');
  const spy = vi.spyOn(Set.prototype, 'add');
  const result = program.evaluate(values);
  const added = spy.mock.calls.flat();
  spy.mockRestore();
  expect(result).toEqual(values);
  expect(added).toContain(Infinity);
  expect(added.filter((value) => [2048, 0.5, 2 ** 40, '2048'].includes(value))).toEqual([]);
});

describe('the limits let through', () => {
  const table = Object.fromEntries(range(10_000, (i) => [i, i]));
  const rows = range(10_000);

  test("a large object's truth, asked for each row", () => {
    const program = compile('length([?$table])', { limits: { work: 1_000_000 } });
    expect(program.evaluate(rows, { globals: { $table: table } })).toBe(10_000);
  });

  test.each([
    ['reduce(@, &accumulated ~ [current], `[]`)', rows],
    ['reduce(@, &[accumulated, current][], `[]`)', rows],
    ['reduce(@, &if(current < 2, accumulated, accumulated ~ current), `[]`)', rows.slice(2)],
    [
      'reduce(@[:1000], &merge(accumulated, fromEntries([["k" & current, 1]])), `{}`) | length(@)',
      1000,
    ],
  ])('%s, whose old accumulators are garbage', (source, expected) => {
    for (const route of Object.values(ROUTES))
      expect(route(source, { limits: { size: 10_000_000 } }).evaluate(rows)).toEqual(expected);
  });

  test('but not a fold that keeps them all', () => {
    const source = 'length(reduce(@, &[accumulated[0] ~ current, accumulated], [`[]`]))';
    expect(run(source, rows, { size: 10_000_000 })).toEqual(exceeds('size'));
  });
});

test.each([
  ['grouping', 'names{$: 1}'],
  ['an object of computed keys', '{names[0]: 1, names[1]: 2}'],
  ['$keys', '$keys(objects)'],
  ['$distinct', '$distinct(names)'],
])(
  "JSONata's %s gives a Map or a Set no key whose hash an expression could choose",
  (_, source) => {
    const names = ['2048', '4096'];
    const program = jsonata.compile(source);
    const spies = [vi.spyOn(Set.prototype, 'add'), vi.spyOn(Map.prototype, 'set')];
    const result = program.evaluate({ names, objects: [{ 2048: 1 }, { 4096: 1 }] });
    const keys = spies.flatMap((spy) => spy.mock.calls.map(([key]) => key));
    for (const spy of spies) spy.mockRestore();
    expect(Array.isArray(result) ? result : Object.keys(result)).toEqual(names);
    expect(keys).toContain('2048 ');
    expect(keys).not.toContain('2048');
  },
);
