import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { compile, createEngine, defineFunction } from '../../src/index.js';
import * as jsonata from '../../src/jsonata.js';
import { createRuleSet } from '../../src/rules.js';
import { IndexedRuleSet } from '../../src/rules/rule-set.js';
import { BAD_OPTION, outcome } from '../support/outcomes.js';

const setOf = (sources, compiler = compile) =>
  createRuleSet(Object.entries(sources).map(([id, source]) => [id, compiler(source)]));

function errorsOf(rules, event, options) {
  const errors = [];
  const ids = rules.match(event, {
    ...options,
    onError: (error, id) => errors.push([id, error.code]),
  });
  return { ids, errors };
}

describe('as a Map', () => {
  test('it has the same methods, and the same order', () => {
    const [one, two] = [compile('a'), compile('a > 0')];
    const [rules, map] = [createRuleSet(), new Map()];
    for (const each of [rules, map]) {
      expect(each.set('x', one).set(1, one).set('1', two).set('y', one).set('x', two)).toBe(each);
      expect([each.delete(1), each.delete(1), each.has(1), each.has('1')]).toEqual([
        true,
        false,
        false,
        true,
      ]);
      each.set(1, two);
    }
    const view = (each) => {
      const visits = [];
      each.forEach((program, id, owner) => visits.push([program, id, owner === each]));
      const lists = [each, each.keys(), each.values(), each.entries()].map((items) => [...items]);
      return [each.size, each.get('x'), each.get('z'), visits, lists];
    };
    expect(view(rules)).toEqual(view(map));
    expect(rules.match({ a: 1 })).toEqual(['x', '1', 'y', 1]);
    rules.clear();
    expect([rules.size, rules.match({ a: 1 })]).toEqual([0, []]);
  });

  test.each([
    ['source', 'x', 'a == 1'],
    ['nothing', 'x', undefined],
    ['an object as an id', {}, compile('a')],
  ])('it refuses %s, and stays as it was', (_, id, program) => {
    const rules = setOf({ x: 'b' });
    expect(outcome(() => rules.set(id, program))).toEqual(BAD_OPTION);
    expect([rules.size, rules.match({ b: 1 })]).toEqual([1, ['x']]);
  });
});

test('a rule that passes by several branches is given once', () => {
  const rules = setOf({ x: 'a == 1 || b == 2 || contains(c, 3)' });
  expect(rules.match({ a: 1, b: 2, c: [3, 3] })).toEqual(['x']);
});

test('a program is the same after it has joined a set, or two', () => {
  const programs = ['a.b == 1 && c / 0', 'a.b == 2 && c / 0', ' a.b == 2 && d / 0'].map((s) =>
    compile(s),
  );
  const seen = () => programs.map((program) => [program.toBytes(), program.disassemble()]);
  const before = seen();
  const sets = [programs, programs.toReversed()].map((each) => createRuleSet(each.entries()));
  expect(seen()).toEqual(before);
  expect(errorsOf(sets[0], { a: { b: 2 } }).errors.map(([id]) => id)).toEqual([1, 2]);
});

describe('one rule cannot harm the rest', () => {
  test('onError hears of those that were run', () => {
    const rules = setOf({
      first: 'a',
      run: 'a == 1 && 1 / b',
      skipped: '1 / b && a == 2',
      last: 'a',
    });
    const expected = { ids: ['first', 'last'], errors: [['run', 'division-by-zero']] };
    expect(errorsOf(rules, { a: 1, b: 0 })).toEqual(expected);
    expect(rules.match({ a: 1, b: 0 })).toEqual(expected.ids);
    expect(outcome(() => rules.match({}, { onError: 1 }))).toEqual(BAD_OPTION);
  });

  test('each has the limits to itself', () => {
    const { compile: limited } = createEngine({ limits: { work: 2000 } });
    const rules = setOf({ greedy: 'sum(many[*].n) > 0' }, limited);
    for (let i = 0; i < 100; i++) rules.set(i, limited('sum(few[*].n) > 0'));
    const [few, many] = [20, 5000].map((length) => Array(length).fill({ n: 1 }));
    const { ids, errors } = errorsOf(rules, { few, many });
    expect([ids.length, errors]).toEqual([100, [['greedy', 'limit-work']]]);
  });

  test('a getter that throws fails only the rules that read it', () => {
    const event = {
      get a() {
        throw new Error('refused');
      },
      b: 2,
    };
    const { ids, errors } = errorsOf(setOf({ a: 'a == 1', b: 'b == 2' }), event);
    expect([ids, errors.map(([id]) => id)]).toEqual([['b'], ['a']]);
  });

  test('arrays that hold themselves, or each other many times over', () => {
    const cyclic = [];
    cyclic.push(cyclic, cyclic, cyclic);
    let shared = [1];
    for (let i = 0; i < 30; i++) shared = Array(10).fill(shared);
    const rules = setOf({ through: 'a.b == 1', other: 'c == 1' });
    for (const a of [cyclic, shared]) expect(rules.match({ a, c: 1 })).toEqual(['other']);
  });

  test('host code may match again, and change the set, in the middle of a match', () => {
    const inner = [];
    const handler = () => (inner.push(rules.match({ a: 2 })), rules.delete('gone'));
    const functions = { meddle: defineFunction({ parameters: [], handler }) };
    const sources = { first: 'a == 1 && meddle()', gone: 'a == 1', two: 'a == 2', last: 'a == 1' };
    const rules = setOf(sources, createEngine({ functions }).compile);
    expect([rules.match({ a: 1 }), inner]).toEqual([['first', 'last'], [['two']]]);
  });
});

test('globals reach the rules', () => {
  const rules = setOf({ x: 'a == 1 && b > $least' });
  const matches = ($least) => rules.match({ a: 1, b: 5 }, { globals: { $least } });
  expect([matches(4), matches(5)]).toEqual([['x'], []]);
});

test("casefold follows the caller's locale, and then the engine's", () => {
  const rules = setOf({ usual: 'casefold(a) == "ı"' });
  rules.set('turkish', compile('casefold(a) == "ı"', { locale: 'tr' }));
  const matches = (locale) => rules.match({ a: 'I' }, { locale });
  expect([undefined, 'tr', 'en-US'].map(matches)).toEqual([['turkish'], ['usual', 'turkish'], []]);
});

describe('fields', () => {
  test('follow changes, and are the same array until they differ', () => {
    const rules = setOf({ x: 'a.b == 1 && c == 2', y: 'a.d == 1' });
    const first = rules.fields;
    expect(first).toEqual([['a', 'b'], ['a', 'd'], ['c']]);
    rules.set('z', compile('c.e == 3')).set('y', compile('a.d == 2'));
    expect(rules.fields).toBe(first);
    expect(rules.set('all', compile('keys(@)')).fields).toEqual([[]]);
    for (const id of ['all', 'x']) rules.delete(id);
    expect(rules.fields).toEqual([
      ['a', 'd'],
      ['c', 'e'],
    ]);
    rules.clear();
    expect(rules.fields).toEqual([]);
  });

  test('are the whole record under a global that replaces a built-in', () => {
    const rules = setOf({ x: '$lowercase(a) = "x"' }, jsonata.compile);
    expect(IndexedRuleSet.fieldsUnder(rules, { other: 1 })).toEqual([['a']]);
    expect(IndexedRuleSet.fieldsUnder(rules, { lowercase: String })).toEqual([[]]);
    rules.set('x', jsonata.compile('a = "x"'));
    expect(IndexedRuleSet.fieldsUnder(rules, { lowercase: String })).toEqual([['a']]);
  });
});

describe('explain', () => {
  test.each([
    ['a.b == "x" && c != d', ['a.b == "x"']],
    ['n > 1 && n <= 2.5', ['number(n) > 1 and <= 2.5']],
    [
      'contains([1, "x"], \'a b\') || e != null()',
      ['"a b" in [1, "x"] or e is anything but missing or null'],
    ],
    ['startsWith(lower(s), "a\\n")', ['lower(text(s)) starts with "a\\n" (or is an array)']],
    ['contains(a[*].b, 1) && c == true()', ['a.b[*] == 1', 'c is true']],
  ])('%s', (source, tests) => {
    expect(setOf({ x: source }).explain('x')).toEqual({ indexed: true, tests });
  });

  test('says why a rule is always run, or never', () => {
    const rules = setOf({ fields: 'a == b', branch: 'a == 1 || b != 2', never: 'a > 2 && a < 1' });
    rules.set('wrapper', { test: (event) => event.a === 5 });
    const always = (reason) => ({
      indexed: false,
      tests: [],
      reason: expect.stringContaining(reason),
    });
    expect(rules.explain('fields')).toEqual(always('a test against a constant'));
    expect(rules.explain('branch')).toEqual(always('a test against a constant'));
    expect(rules.explain('wrapper')).toEqual(always('cannot be read'));
    expect(rules.explain('never').reason).toContain('never true');
    expect(rules.explain('absent')).toBeUndefined();
    expect([rules.match({ a: 5, b: 2 }), rules.fields]).toEqual([['wrapper'], [[]]]);
  });
});

test('the entry point imports no parser or compiler', async () => {
  const { metafile } = await build({
    entryPoints: ['src/rules.ts'],
    bundle: true,
    write: false,
    metafile: true,
  });
  const inputs = Object.keys(metafile.inputs);
  expect(inputs).toContain('src/rules/search.ts');
  expect(
    inputs.filter((path) => /antlr|Lexer|Parser|\/(syntax|compiler|lowering)\//.test(path)),
  ).toEqual([]);
});
