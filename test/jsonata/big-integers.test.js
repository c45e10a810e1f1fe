import { describe, expect, test } from 'vitest';
import { compile, evaluate } from '../../src/jsonata.js';
import { BUILTINS } from '../../src/languages/jsonata/functions/index.js';
import { check, fails, outcome } from './support.js';

// No double lies between these.
const ODD = 9007199254740993n;
const EVEN = 9007199254740992n;
const DATA = {
  odd: ODD,
  even: EVEN,
  double: 2 ** 53,
  one: 1n,
  zero: 0n,
  vast: 10n ** 400n,
  rows: [ODD + 2n, ODD, 1.5, EVEN, ODD].map((id, at) => ({ id, at })),
};

const mapLeaves = (value, change) => {
  if (Array.isArray(value)) return value.map((item) => mapLeaves(item, change));
  if (typeof value !== 'object' || value === null) return change(value);
  return Object.fromEntries(Object.entries(value).map(([k, v]) => [k, mapLeaves(v, change)]));
};
const asBigInts = (value) => mapLeaves(value, (x) => (Number.isInteger(x) ? BigInt(x) : x));
const asDoubles = (value) => mapLeaves(value, (x) => (typeof x === 'bigint' ? Number(x) : x));

describe('a small BigInt gives what the same double does', () => {
  const VALUES = [0, 2, -3, 16, 0.5, 'abcdef', '#,##0', [3, 1, 3], [{ a: 2 }, { a: 2 }], { a: 1 }];
  const UNREPEATABLE = ['random', 'shuffle', 'now', 'millis'];

  function expectSame(source, arity) {
    const program = compile(source);
    let answers = 0;
    for (let choice = 0; choice < VALUES.length ** arity; choice++) {
      const pick = (place) => VALUES[Math.floor(choice / VALUES.length ** place) % VALUES.length];
      const data = asDoubles({ a: pick(0), b: pick(1), c: pick(2) });
      const expected = outcome(() => program.evaluate(data));
      // Also with only the first converted, so that the two kinds meet.
      for (const changed of [asBigInts(data), { ...data, a: asBigInts(data.a) }]) {
        const actual = asDoubles(outcome(() => program.evaluate(changed)));
        if (JSON.stringify(actual) !== JSON.stringify(expected))
          expect(actual, `${source} on ${JSON.stringify(data)}`).toEqual(expected);
      }
      answers += expected?.fails === undefined;
    }
    return answers;
  }

  test.each([...BUILTINS].filter(([name]) => !UNREPEATABLE.includes(name)))(
    '$%s',
    (name, { signature }) => {
      let answers = expectSame(`a.$${name}()`, 1) + expectSame(`$map([a], $${name})`, 1);
      for (let count = 1; count <= Math.min(3, signature.length + 1); count++) {
        const args = ['a', 'b', 'c'].slice(0, count);
        // A third argument that only makes too many need not vary.
        answers += expectSame(`$${name}(${args})`, Math.min(count, signature.length));
      }
      if (signature[1]?.expectation.includes('function')) {
        const callee = signature[1].name.match(/pattern|separator/)
          ? '/b|d/'
          : 'function($x, $y) { $string($x) > $string($y) }';
        for (const rest of ['', ', b', ', "x", b'])
          answers += expectSame(`$${name}(a, ${callee}${rest})`, 2);
      }
      // These take no number, and raise an error for all of these values.
      if (!['error', 'assert'].includes(name)) expect(answers).toBeGreaterThan(0);
    },
  );

  test.each([
    ...['+', '-', '*', '/', '%', '&', '=', '!=', '<', '<=', '>', '>=', 'in', 'and', 'or', '?:'].map(
      (operator) => `a ${operator} b`,
    ),
    ...[
      '-a',
      'a ? 1 : 2',
      '[a..b]',
      'a[$$.b]',
      '[5, 6, 7, 8][$$.a]',
      'a[$]',
      'a^(>$)',
      '[a, b]^($)',
    ],
    ...['[a, b]#$i[$i = $$.b]', '<<{a}>>', 'a ~> |$|{"b": $$.b}|', '[a, b]{$string(): $}'],
    ...['function($x)<n:n> { $x }(a)', 'function($x)<a<n>> { $x }(a)', 'function($x)<u> { $x }(a)'],
  ])('%s', (source) => {
    expect(expectSame(source, 2)).toBeGreaterThan(0);
  });
});

describe('a long one keeps its digits', () => {
  check(
    [
      ['odd', ODD],
      ['{"id": odd, "all": [odd]}', { id: ODD, all: [ODD] }],
      ['[odd = even, even = double, odd = double, odd != double]', [false, true, false, true]],
      ['[odd > even, odd > double, double < odd, even <= double]', [true, true, true, true]],
      ['[{"a": odd} = {"a": even}, [even] = [double]]', [false, true]],
      ['[odd in [even, double], double in [odd, even], one in ["1", true]]', [false, true, false]],
      ['rows[id = $$.odd].at', [1, 4]],
      ['rows^(id).at', [2, 3, 1, 4, 0]],
      ['rows^(>id, >at).at', [0, 4, 1, 3, 2]],
      ['$sort(rows.id)', [1.5, EVEN, ODD, ODD, ODD + 2n]],
      ['$distinct([odd, even, double, odd])', [ODD, EVEN]],
      ['[$max(rows.id), $min([odd, even])]', [ODD + 2n, EVEN]],
      ['[-odd, $abs(-odd), $floor(odd), $ceil(odd)]', [-ODD, ODD, ODD, ODD]],
      ['[$round(odd), $round(odd, 2), $number(odd)]', [ODD, ODD, ODD]],
      ['$string(odd) & "/" & odd', '9007199254740993/9007199254740993'],
      ['$string({"id": [odd]})', '{"id":[9007199254740993]}'],
      ['$string([odd], true)', '[\n  9007199254740993\n]'],
      ['$formatNumber(-odd, "#,##0.0")', '-9,007,199,254,740,993.0'],
      ['$formatNumber(odd, "0%")', '900719925474099300%'],
      ['$formatInteger(odd, "#,##0")', '9,007,199,254,740,993'],
      ['$substringAfter($formatInteger(odd, "w"), "thousand, ")', 'nine hundred and ninety-three'],
      ['$formatInteger(vast, "a")', `1${'0'.repeat(400)}`],
      ['$formatBase(odd, 16)', '20000000000001'],
      ['$clone(rows[1])', { id: ODD, at: 1 }],
      ['rows[1] ~> |$|{"at": 0}|', { id: ODD, at: 0 }],
      ['function($x)<n:n> { $x }(odd)', ODD],
      ['[$type(odd), $boolean(odd), $boolean(zero)]', ['number', true, false]],
      ['one + 1', 2],
      ['vast + 1', fails('D1001')],
      ['odd < "a"', fails('T2009')],
    ].map((row) => [...row, DATA]),
  );

  test('on the way to a host function and back', () => {
    expect(evaluate('$next(odd)', DATA, { globals: { next: (id) => id + 2n } })).toBe(ODD + 2n);
  });
});

test.each([
  ['9007199254740993', ODD, 2 ** 53],
  ['[-9007199254740993, --9007199254740993]', [-ODD, ODD], [-(2 ** 53), 2 ** 53]],
  ['odd = 9007199254740993', true, false],
  ['odd in ["a", 1, 9007199254740993]', true, false],
  ['$eval("9007199254740993")', ODD, 2 ** 53],
  ['9007199254740993.0', 2 ** 53, 2 ** 53],
])('%s keeps its digits only under bigIntegers', (source, exact, rounded) => {
  expect(evaluate(source, DATA, { bigIntegers: true })).toEqual(exact);
  expect(evaluate(source, DATA)).toEqual(rounded);
});
