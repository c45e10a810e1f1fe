import { describe, expect, test } from 'vitest';
import * as runtime from '../../src/jsonata-runtime.js';
import { compile, createEngine, defineFunction, evaluate } from '../../src/jsonata.js';
import { FUNCTIONS_BY_TOPIC } from '../../src/languages/jsonata/functions/index.js';
import { check, fails, outcome, SHOP, errorOf } from './support.js';

describe('the common API', () => {
  test('test and filter follow $boolean', () => {
    const program = compile('lines[price > 2].item');
    expect(program.filter(SHOP.orders).map(({ id }) => id)).toEqual(['A1', 'B2']);
    expect([[0], {}, [[1]]].map((value) => compile('$').test(value))).toEqual([false, false, true]);
  });

  test('a global may be named with its $ or without', () => {
    expect(evaluate('[$a, $b, $count]', null, { globals: { a: 1, $b: 2, count: 3 } })).toEqual([
      1, 2, 3,
    ]);
    expect(evaluate('$toString', null, { globals: {} })).toBeUndefined();
  });

  test('a global may replace a built-in for one evaluation', () => {
    const program = compile('$sum([1, 2])');
    expect(program.evaluate(null, { globals: { $sum: () => 'mine' } })).toBe('mine');
    expect(program.evaluate(null, { globals: {} })).toBe(3);
  });

  test('the functions option adds functions and replaces built-ins', () => {
    const twice = defineFunction({
      parameters: ['f: expression', 'value: any'],
      handler: (f, value) => f(f(value)),
    });
    const sum = defineFunction({ parameters: ['...numbers: number'], handler: (a, b) => a - b });
    const engine = createEngine({ functions: { twice, $sum: sum } });
    expect(engine.evaluate('$twice(function($n) { $sum($n, 1) }, 5)', null)).toBe(3);
    expect(engine.load(compile('$sum(5, 1)').toBytes()).evaluate(null)).toBe(4);
    expect(errorOf(() => engine.evaluate('$sum("a")', null)).name).toBe('TypeError');
  });

  test.each(['$f()', '[1].$f()', '$map([1], $f)', '$eval("$f()")'])(
    '%s refuses a promise',
    (source) => {
      const globals = { f: () => Promise.reject(new Error('unheard')) };
      expect(outcome(() => evaluate(source, null, { globals }))).toEqual(
        fails('unexpected-promise'),
      );
    },
  );

  test('a function in a result is synchronous', () => {
    expect(evaluate('[function($n) { $n * 2 }]', null)[0](4)).toBe(8);
  });

  test('a host function may evaluate the program that called it', () => {
    const program = compile('n = 0 ? 0 : n + $again({"n": n - 1})');
    const globals = { again: (input) => program.evaluate(input, { globals }) };
    expect(program.evaluate({ n: 3 }, { globals })).toBe(6);
  });

  test.each([
    ['$summ(1)', 'unknown-function'],
    ['$count()', 'T0410'],
    ['a ~> $sort()[0]', 'ignored-predicate'],
  ])('%s has a warning', (source, code) => {
    expect(compile(source).warnings).toMatchObject([{ code }]);
  });

  test.each([
    ['1 + name', 'T2002', 3, '+'],
    ['orders.$sum(id)', 'T0412', 12, 'sum'],
    ['$map([1], function($v) { $v.$length() })', 'T0411', 36, 'length'],
    ['1 +', 'S0207', 3, '(end)'],
    ['a "b"', 'S0201', 5, 'b'],
    ['1 & $eval("1 + name")', 'D3121', 10, 'eval'],
  ])('the error of %s has a place', (source, code, position, token) => {
    expect(errorOf(() => evaluate(source, SHOP))).toMatchObject({ code, position, token, source });
  });

  test('every function is described', () => {
    for (const { name, parameters, returns, summary } of Object.values(FUNCTIONS_BY_TOPIC).flat()) {
      expect(`${name}(${parameters}): ${returns}. ${summary}`).toMatch(
        /^\$\w+\((,?(\.{3})?\w+\??: [\w|[\]]+)*\): \S+\. .+\.$/,
      );
      expect(parameters.join()).not.toContain('undefined');
    }
  });
});

describe('bytecode', () => {
  const mnemonics = (source) =>
    compile(source)
      .disassemble()
      .match(/\b[A-Z][A-Za-z]+\b/g);

  test('a predicate on fields is a loop of fused instructions', () => {
    expect(mnemonics('a[b > 1 and c = d]')).toEqual(
      expect.arrayContaining(['Each', 'Seek', 'JumpFields']),
    );
  });

  test('a lambda written in a call of $map is not a call', () => {
    expect(mnemonics('$map(a, function($v) { $v * 2 })')).not.toContain('Closure');
  });
});

describe('the runtime', () => {
  const run = (source, options) =>
    outcome(() => runtime.load(compile(source).toBytes()).evaluate(SHOP, options));

  test('runs a stored program', () => {
    expect(run('$sum(orders.lines[item ~> /t/].(price * count))')).toBe(16);
  });

  test('says that it has no parser', () => {
    expect(run('$eval("1")')).toEqual(fails('parser-unavailable'));
    expect(run('$sum(1)', { globals: { sum: () => 0 } })).toEqual(fails('parser-unavailable'));
  });
});

describe('data is only data', () => {
  const posing = {
    lambda: { _jsonata_lambda: true, body: { type: 'number', value: 1 }, arguments: [] },
    native: { _jsonata_function: true, implementation: 1 },
    one: Object.assign([1], { sequence: true }),
    pairs: [{ a: Object.assign([1, 2], { cons: true }) }, { a: [3] }],
  };
  const ownProto = JSON.parse('{"__proto__": {"x": 1}}');

  check([
    ['lambda()', fails('T1006'), posing],
    ['[$type(lambda), $type(native)]', ['object', 'object'], posing],
    ['$type(one)', 'array', posing],
    ['pairs.a', [1, 2, 3], posing],
    ['[$sum, function() { 1 }, /a/].[*, arity, call, constructor, $keys($)]', [[], [], []]],
    ['$lookup($sum, "arity")', undefined],
    ['{"__proto__": {"x": 1}}', ownProto],
    ['[1].{"__pro" & "to__": {"x": 1}}', ownProto],
    ['$merge([$])', ownProto, ownProto],
    ['{} ~> |$|$$|', ownProto, ownProto],
    ['$clone($)', ownProto, ownProto],
    ['{} ~> |__proto__|{"x": 1}|', {}],
    ['$string({"toJSON": $string, "valueOf": 1})', '{"toJSON":"","valueOf":1}'],
    ['$string($)', '{"at":"1970-01-01T00:00:00.000Z"}', { at: new Date(0) }],
  ]);

  test('a result is an ordinary array, and is ordinary as the next input', () => {
    const rows = evaluate('($rows := orders.[id]; $rows)', SHOP);
    expect(Reflect.ownKeys(rows[0])).toEqual(['0', 'length']);
    expect(evaluate('rows.$', { rows })).toEqual(['A1', 'B2', 'C3']);
  });

  test('changing a result changes no later one', () => {
    const program = compile('{"a": [1], "b": {}}');
    const first = program.evaluate(null);
    first.a.push(2);
    first.b.c = 3;
    expect(program.evaluate(null)).toEqual({ a: [1], b: {} });
  });

  test('a long array gives the same fields as a short one', () => {
    const rows = Array.from({ length: 1000 }, (_, n) => ({ n }));
    Object.assign(rows, { 1: Object.create({ n: -1 }), 2: [{ n: 2 }], 3: null, 4: { n: [4] } });
    expect(evaluate('n', rows)).toEqual([0, 2, 4, ...rows.slice(5).map(({ n }) => n)]);
    expect(evaluate('toString', rows)).toBeUndefined();
  });
});
