import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compile, defineFunction, evaluate } from '../../src/index.js';
import * as jmespath from '../../src/jmespath.js';
import { quotedLength, writeJson } from '../../src/values/json-writer.js';
import { DIALECTS } from '../limits/work/calls.js';
import { exceeds, outcome } from '../support/outcomes.js';
import { expectOutcome } from '../support/tables.js';

// 2 to the 53 is the last that a double tells from the next.
const EDGE = 2n ** 53n;
const [ODD, NEXT] = [EDGE + 1n, EDGE + 2n];
const data = {
  zero: 0n,
  five: 5n,
  odd: ODD,
  edge: EDGE,
  double: 2 ** 53,
  ids: [NEXT, ODD, 2 ** 53, 1n, 1.5, ODD, EDGE, 1],
  rows: [{ id: ODD }, { id: 0n }, { id: EDGE }, { id: ODD }],
  field: { valueOf: () => ODD },
};
const SORTED = [1n, 1, 1.5, 2 ** 53, EDGE, ODD, ODD, NEXT];

// prettier-ignore
const IN_BOTH = [
  ['odd', ODD], ['five', 5n], ['field', ODD], ['{k: odd}', { k: ODD }], ['type(odd)', 'number'],
  ['[odd == edge, odd == double, edge == double, double == edge, five == `5`, odd == field]', [false, false, true, true, true, true]],
  ['[odd != edge, five != `5`, five == `"5"`, zero == `null`, zero == `false`]', [true, false, false, false, false]],
  ['[odd > edge, odd > double, double < odd, odd <= double, five < `5.5`]', [true, true, true, false, true]],
  ['[{a: [edge]} == {a: [double]}, [odd] == [double]]', [true, false]],
  ['rows[?id > `9007199254740992`].id', [ODD, ODD]],
  ['[contains(ids, odd), contains([double], odd), contains([double], edge)]', [true, false, true]],
  ['sort(ids)', SORTED], ['sort([odd, field, five])', [5n, ODD, ODD]], ['[max(ids), min(ids), max([double, odd])]', [NEXT, 1n, ODD]],
  ['[sum([five, `1.5`]), avg([five, zero]), abs(five)]', [6.5, 2.5, 5]],
];

// prettier-ignore
const IN_FORMULA = [
  ...IN_BOTH,
  ['[five + 1, five * five, five / 2, [five, 1] - five, -five, -odd, -zero]', [6, 25, 2.5, [0, -4], -5, -ODD, 0]],
  ['[!zero, !five, if(zero, 1, 2), zero || 3]', [true, false, 2, 3]], ['rows[?id].id', [ODD, EDGE, ODD]],
  ['[odd > "9007199254740992", five > true()]', [true, true]],
  ['unique(ids)', [NEXT, ODD, 2 ** 53, 1n, 1.5]], ['unique(rows ~ [{id: double}, {id: 0}])', data.rows.slice(0, 3)],
  ['sortBy(rows, &id)[*].id', [0n, EDGE, ODD, ODD]], ['toNumber(odd)', ODD],
  ['[odd & "", toString(odd), join([odd, [odd]], " "), upper(odd)]', [`${ODD}`, `${ODD}`, `${ODD} [${ODD}]`, `${ODD}`]],
  ['toString({a: [odd, "x"]}, 1)', `{\n "a": [\n  ${ODD},\n  "x"\n ]\n}`],
  ['[value(ids, zero), left("abcdefg", five)]', [NEXT, 'abcde']],
];

// prettier-ignore
const IN_JMESPATH = [
  ...IN_BOTH,
  ['rows[?id].id', [ODD, 0n, EDGE, ODD]], ['sort_by(rows, &id)[*].id', [0n, EDGE, ODD, ODD]],
  ['[max_by(rows, &id), min_by(rows, &id)]', [{ id: ODD }, { id: 0n }]], ['to_number(odd)', ODD],
  ['[to_string(odd), to_string(rows[:1])]', [`${ODD}`, `[{"id":${ODD}}]`]],
  ['[five + `1`, five // `2`, five % `2`, -five, -odd]', [6, 2, 1, -5, -ODD]],
];

describe.each(['1.1', '2.0'])('BigInts in json-formula %s', (edition) => {
  test.each(IN_FORMULA)('%s', (source, expected) =>
    expectOutcome(source, data, expected, { edition }),
  );
});

describe('BigInts in JMESPath', () => {
  test.each(IN_JMESPATH)('%s', (source, expected) =>
    expect(jmespath.compile(source, { edition: 'community' }).evaluate(data)).toEqual(expected),
  );
});

test("a host's function gets a double for a number, and otherwise the BigInt", () => {
  const types = ['number', 'integer', 'number[]|string[]', 'numeric', 'numeric[]', 'any'];
  const parameters = types.map((type, i) => `p${i}: ${type}`);
  const functions = { f: defineFunction({ parameters, handler: (...args) => args }) };
  for (const { compile: build } of [{ compile }, jmespath]) {
    const program = build('f(five, five, [five], odd, [odd], odd)', { functions });
    expect(program.evaluate(data)).toEqual([5, 5, [5], ODD, [ODD], ODD]);
  }
});

describe.each(DIALECTS.filter(({ language }) => language !== 'jsonata'))(
  'in $language $edition, a small BigInt is the same as its number',
  ({ language, edition, jobs }) => {
    const build = language === 'jmespath' ? jmespath.compile : compile;
    const samplesWith = (n) => ({
      one: n(1),
      size: n(0),
      numbers: [n(3), n(-2), n(3)],
      fractions: [n(2), 0.5],
      integers: [[n(7)], [n(8)]],
      rows: [n(2), n(1), n(2)].map((id) => ({ n: id, w: 'w', tags: [id] })),
      pairs: [['a', n(1)]],
      wide: { a: n(1) },
    });
    const answer = (program, names, n) => {
      const samples = samplesWith(n);
      const args = names.map((name, i) => ['abcd'[i], samples[name] ?? '2']);
      return writeJson(outcome(() => program.evaluate(Object.fromEntries(args))));
    };
    test.each(jobs.filter(([name]) => !['now', 'random'].includes(name)))('%s', (_, calls) => {
      const programs = new Map();
      for (const { source, samples } of calls) {
        if (!samples.some((name) => name in samplesWith(Number))) continue;
        if (!programs.has(source)) programs.set(source, build(source, { edition }));
        const [big, plain] = [BigInt, Number].map((n) => answer(programs.get(source), samples, n));
        if (big !== plain) expect(big, `${source} on ${samples}`).toBe(plain);
      }
    });
  },
);

test('many BigInts and doubles sort and lose their repeats exactly', () => {
  const near = (centre) => fc.bigInt({ min: centre - 40n, max: centre + 40n });
  const around = (centre) => fc.oneof(near(centre), near(centre).map(Number));
  const lists = fc
    .constantFrom(0n, EDGE, -(2n ** 70n))
    .chain((centre) => fc.array(around(centre), { maxLength: 200, size: 'max' }));
  const property = fc.property(lists, (list) => {
    expect(evaluate('sort(@)', list)).toEqual(list.toSorted((a, b) => (a > b) - (a < b)));
    expect(evaluate('unique(@)', list).map(BigInt)).toEqual([...new Set(list.map(BigInt))]);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test.each(['a == b', 'a < b', 'a & ""', '-a', 'unique([a])', 'toString([a])', 'max(a, b)'])(
  'a very long BigInt is paid for by %s',
  (source) => {
    const program = compile(source, { limits: { work: 10_000 } });
    const [a, b] = [1n << 200_000n, 1n << 200_000n];
    expect(outcome(() => program.evaluate({ a, b }))).toEqual(exceeds('work'));
  },
);

test('without BigInts, our JSON text and its length are those of JSON.stringify', () => {
  const value = fc.anything({ withDate: true, withBoxedValues: true, withSparseArray: true });
  const text = fc.string({ unit: fc.constantFrom(...'a"\\\n\v\0\x7f€', '\ud83c', '\udf4b') });
  const property = fc.property(value, fc.nat(3), text, (any, indent, string) => {
    expect(writeJson(any, indent)).toBe(JSON.stringify(any, null, indent));
    expect(quotedLength(string)).toBe(JSON.stringify(string).length);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
