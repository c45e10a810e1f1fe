import { RE2JS } from 're2js';
import { describe, expect, test, vi } from 'vitest';
import jsonata, { FormulaError } from '../../src/jsonata.js';
import { SHOP, errorOf } from './support.js';

const tick = () => new Promise((resolve) => setImmediate(resolve));
const later = (compute) => async (value) => (await tick(), compute(value));
const double = later((n) => n * 2);
const rejection = (promise) =>
  promise.then(
    () => expect.unreachable(),
    (error) => error,
  );

describe('expressions', () => {
  test('evaluate gives a promise, and tells a callback too', async () => {
    const callback = vi.fn();
    await expect(jsonata('name').evaluate(SHOP, undefined, callback)).resolves.toBe('Corner Shop');
    await expect(jsonata('$error()').evaluate(SHOP, {}, callback)).rejects.toThrow(FormulaError);
    expect(callback.mock.calls).toEqual([[null, 'Corner Shop'], [expect.any(FormulaError)]]);
  });

  test('a syntax error throws at once', () => {
    expect(errorOf(() => jsonata('[1 2]'))).toMatchObject({
      code: 'S0202',
      position: 4,
      token: '2',
    });
  });

  test('assign lasts, and bindings last for one evaluation', async () => {
    const expression = jsonata('[$a, $b]');
    expression.assign('a', 1);
    expect(await expression.evaluate(null, { a: 2, b: 3 })).toEqual([2, 3]);
    expect(await expression.evaluate(null)).toEqual([1]);
    expect(await jsonata('$a').evaluate(null)).toBeUndefined();
  });

  test('the host may replace a built-in', async () => {
    const expression = jsonata('[$sum([1, 2]), $map([1], function($v) { $v }), $eval("$sum(1)")]');
    expect(await expression.evaluate(null, { map: () => 'mapped' })).toEqual([3, 'mapped', 1]);
    expression.registerFunction('sum', () => 'mine');
    expect(await expression.evaluate(null)).toEqual(['mine', 1, 'mine']);
  });
});

describe('host functions', () => {
  test('a signature checks and fills in the arguments', async () => {
    const run = (source) => {
      const expression = jsonata(source);
      expression.registerFunction('repeat', (text, times = 2) => text.repeat(times), '<s-n?:s>');
      return expression.evaluate(SHOP);
    };
    expect(await run('[$repeat("a", 3), tags.$repeat(), $map(["b"], $repeat)]')).toEqual([
      'aaa',
      'foodfood',
      'bb',
    ]);
    expect(await rejection(run('$repeat(true)'))).toMatchObject({ code: 'T0410', token: 'repeat' });
    expect(errorOf(() => jsonata('1').registerFunction('f', () => 1, '<n<n>>')).code).toBe('S0401');
  });

  test('this has the context, the time and the bindings', async () => {
    function where() {
      const { timestamp } = this.environment;
      return [this.input.id, this.environment.lookup('mark'), timestamp.getTime()];
    }
    const expression = jsonata('orders[0].$where() = ["A1", 7, $millis()]');
    expect(await expression.evaluate(SHOP, { where, mark: 7 })).toBe(true);
  });

  test.each([
    ['$double(1) + $double(2)', 6],
    ['[1, 2].$double($)', [2, 4]],
    ['[1, 2, 3][$double($) > 2]', [2, 3]],
    ['[1, 2]^(>$double($))', [2, 1]],
    ['[1, 2]{$string($double($)): $double($)}', { 2: 2, 4: 4 }],
    ['$$.stock#$i.$double($i)', [0, 2]],
    ['$map([1, 2], $double)', [2, 4]],
    ['$map([1, 2], function($v, $i) { $double($v) + $i })', [2, 5]],
    ['($f := function($a, $b) { $double($a) + $b }; $reduce([1, 2, 3], $f))', 11],
    ['$sort([1, 3, 2], function($a, $b) { $double($a) < $double($b) })', [3, 2, 1]],
    ['$replace("a1", /\\d/, function($m) { $string($double($number($m.match))) })', 'a2'],
    ['($double ~> $double(?))(1)', 4],
    ['{"a": 1} ~> |$|{"a": $double(a)}|', { a: 2 }],
    ['$eval("$double(4)")', 8],
    ['orders.($id := id; $api.Order.lines($id)).n', ['A1', 'B2', 'C3']],
  ])('a promise is waited for in %s', async (source, expected) => {
    const api = { Order: { lines: later((id) => [{ n: id }]) } };
    expect(await jsonata(source).evaluate(SHOP, { double, api })).toStrictEqual(expected);
  });

  test('evaluations that overlap share nothing', async () => {
    const expression = jsonata('($mine := n; $x := $double(n); [$mine, $x, $$.n, $tag])');
    const results = [1, 2, 3].map((n) => expression.evaluate({ n }, { double, tag: -n }));
    expect(await Promise.all(results)).toEqual([
      [1, 2, 1, -1],
      [2, 4, 2, -2],
      [3, 6, 3, -3],
    ]);
  });

  test.each([
    [
      'throws',
      (error) => () => {
        throw error;
      },
    ],
    ['rejects', (error) => () => Promise.reject(error)],
  ])('one that %s keeps its message and code, and gains a place', async (_, failWith) => {
    const cause = Object.assign(new Error('no such order'), { code: 'E404' });
    const error = await rejection(jsonata('1 + $get()').evaluate(null, { get: failWith(cause) }));
    expect(error).toMatchObject({
      message: 'no such order',
      code: 'E404',
      token: 'get',
      position: 9,
    });
    expect(error.cause).toBe(cause);
  });

  test('one may call a lambda, many times at once', async () => {
    const all = (items, f) => Promise.all(items.map((item) => f(item)));
    const expression = jsonata(
      '($k := 10; $all([1, 2], function($v) { $double($v) + $k + $$.n }))',
    );
    expect(await expression.evaluate({ n: 100 }, { all, double })).toEqual([112, 114]);
  });

  test('a function in a result still works afterwards', async () => {
    const expression = jsonata('{"add": function($n) { $n + n + $$.n }, "up": $uppercase}');
    const { add, up } = await expression.evaluate({ n: 1 });
    await expression.evaluate({ n: 50 });
    expect([await add(5), await up('a')]).toEqual([7, 'A']);
    expect(await jsonata('$map([1], $add)').evaluate(null, { add })).toBe(3);
  });

  test('what the host supplied comes back untouched, even if it is cyclic', async () => {
    const db = {};
    db.self = db;
    const same = (a, b) => a === db && b === db;
    expect(await jsonata('$same($db, $)').evaluate(db, { db, same })).toBe(true);
  });

  test('a result cannot pose as a promise', async () => {
    const result = jsonata('{"then": function() { 1 }}').evaluate(null);
    expect((await rejection(result)).code).toBe('unexpected-promise');
  });

  test('one may be a matcher', async () => {
    const from = (text, offset) => {
      const start = text.indexOf('-', offset);
      if (start < 0) return undefined;
      return { match: '-', start, end: start + 1, groups: [], next: () => from(text, start + 1) };
    };
    const dashes = later((text) => from(text, 0));
    expect(await jsonata('$split("a-b-c", $dashes)').evaluate(null, { dashes })).toEqual([
      'a',
      'b',
      'c',
    ]);
  });
});

describe('options', () => {
  const run = (source, options, bindings) => jsonata(source, options).evaluate(SHOP, bindings);
  const depth = (n) => `($f := function($n) { $n = 0 ? 0 : 1 + $f($n - 1) }; $f(${n}))`;

  test('stack', async () => {
    expect(await run(depth(99), { stack: 302 })).toBe(99);
    expect(await rejection(run(depth(100), { stack: 302 }))).toMatchObject({
      name: 'LimitError',
      code: 'D1011',
    });
  });

  test.each(['($f := function() { $f() }; $f())', '$never()'])(
    'timeout stops %s',
    async (source) => {
      const options = { timeout: 5, limits: { work: Infinity } };
      const never = () => new Promise(() => {});
      expect((await rejection(run(source, options, { never }))).code).toBe('D1012');
    },
  );

  test.each([
    '[1..N]',
    '[1..N].$',
    '[[1..3], 4..N, 2, 3]',
    '$append([1..3], [4..N])',
    '$split($pad("", N), "").$',
    '$map($split($pad("", N), ""), $length)',
    '$split($pad("", N), "").**',
  ])('sequence bounds %s', async (source) => {
    expect(await run(source.replace('N', 5), { sequence: 5 })).toHaveLength(5);
    expect((await rejection(run(source.replace('N', 6), { sequence: 5 }))).code).toBe('D2015');
  });

  class LinearRegex {
    lastIndex = 0;

    constructor({ source, ignoreCase, multiline }) {
      const flags = (ignoreCase ? RE2JS.CASE_INSENSITIVE : 0) | (multiline ? RE2JS.MULTILINE : 0);
      this.pattern = RE2JS.compile(source, flags);
    }

    exec(text) {
      const matcher = this.pattern.matcher(text);
      if (!matcher.find(this.lastIndex)) return null;
      const groups = Array.from({ length: matcher.groupCount() + 1 }, (_, i) => matcher.group(i));
      return Object.assign(groups, { index: matcher.start() });
    }
  }

  test.each([
    ['$contains($pad("", 64, "a") & "!", /^(a+)+$/)', false],
    ["$eval(\"$pad('', 64, 'a') ~> /^(a+)+b/ ? 1 : 0\")", 0],
    ['$replace("a1 B2", /([a-z])(\\d)/i, "$2$1")', '1a 2B'],
    ['$match("a1b2", /\\d/).index', [1, 3]],
  ])('RegexEngine runs %s', async (source, expected) => {
    expect(await run(source, { RegexEngine: LinearRegex })).toEqual(expected);
  });

  test('a pattern that the RegexEngine refuses is the cause of the error', async () => {
    const error = await rejection(run('/(a)\\1/("aa")', { RegexEngine: LinearRegex }));
    expect(error).toBeInstanceOf(FormulaError);
    expect(error.cause).toBeInstanceOf(Error);
  });
});
