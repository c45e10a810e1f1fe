import { expect, test } from 'vitest';
import { compile, defineFunction } from '../../src/index.js';
import { ELEMENTWISE } from '../../src/languages/json-formula/editions/elementwise.js';
import { EDITION_2_0 } from '../../src/languages/json-formula/editions/second.js';
import {
  BAD_VALUE,
  BY_ZERO,
  deepFreeze,
  exceeds,
  WRONG_ARITY,
  WRONG_TYPE,
} from '../support/outcomes.js';
import { expectOutcome, table } from '../support/tables.js';

const SECOND = { edition: '2.0' };

test('there are 43 such functions', () => {
  expect(ELEMENTWISE.size).toBe(43);
});

test.each([...ELEMENTWISE])('%s gives for each element what 1.1 gives for it alone', (name) => {
  const { parameters } = EDITION_2_0.builtins.get(name);
  const scalars = parameters.map((notation) =>
    notation.startsWith('base?') ? 16 : notation.endsWith('string') ? 'd' : 1,
  );
  const source = `${name}(${scalars.map((_, i) => `@[${i}]`)})`;
  const one = compile(source).evaluate(scalars);
  expectOutcome(source, scalars, one, SECOND);
  scalars.forEach((scalar, i) => {
    const data = deepFreeze(scalars.with(i, [scalar, [[scalar], scalar], []]));
    expectOutcome(source, data, [one, [[one], one], []], SECOND);
  });
});

table(
  'the rules',
  { none: [], o: {}, long: [1, 2, 3], short: [2], table: [['a', 1]], ragged: [[1], [1, 2]] },
  [
    ['power(long, 2)', [1, 4, 9]],
    ['power(2, long)', [2, 4, 8]],
    ['power(long, short)', [1, 1, 1]],
    ['power(short, long)', [2, 0, 0]],
    [
      'power(ragged, reverse(ragged))',
      [
        [1, 0],
        [1, 1],
      ],
    ],
    ['endsWith(["a", "b"], ["x"])', [false, true]],
    ['abs(["-1", true(), absent])', [1, 1, 0]],
    ['upper([1, true(), absent])', ['1', 'TRUE', '']],
    ['rept("a", [1.9, "2"])', ['a', 'aa']],
    ['split(["a,b", "c"], ",")', [['a', 'b'], ['c']]],
    ['weekday(0, long)', [5, 4, 3]],
    ['toNumber("101", [2, 8, 16])', [5, 65, 257]],
    ['abs(none)', []],
    ['upper([table, "b"])', [[['A', '1']], 'B']],
    ['toNumber(table)', [[null, 1]]],
    ['upper(table)', WRONG_TYPE],
    ['abs([1, o])', WRONG_TYPE],
    ['abs([1, "x"])', WRONG_TYPE],
    ['mod(none, o)', WRONG_TYPE],
    ['mod(none, &a)', WRONG_TYPE],
    ['mod(1, [0, o])', WRONG_TYPE],
    ['mod(long, short)', BY_ZERO],
    ['rept("a", [1, -1])', BAD_VALUE],
    ['abs(long, long)', WRONG_ARITY],
  ],
  { ...SECOND, timeZone: 'UTC' },
);

test("a host's fields and arrays are looked through", () => {
  const field = (value) => ({ valueOf: () => value });
  const data = { list: field([field(-1), field([field(-2)]), undefined]), places: field(0) };
  expectOutcome('round(list, places)', data, [-1, [-2], 0], SECOND);
});

test("a host's function of the same name is given the array", () => {
  const abs = defineFunction({ parameters: ['value: any'], handler: Array.isArray });
  expectOutcome('abs(@)', [1], true, { ...SECOND, functions: { abs } });
});

test('each element is paid for', () => {
  const options = { ...SECOND, limits: { work: 500 * EDITION_2_0.builtins.get('eomonth').cost } };
  const dates = (length) => Array(length).fill(0);
  expectOutcome('length(eomonth(@, 1))', dates(50), 50, options);
  expectOutcome('length(eomonth(@, 1))', dates(500), exceeds('work'), options);
  expectOutcome('length(eomonth([@], 1))', dates(500), exceeds('work'), options);
});

test.each(['abs(@)', 'sum(@)', 'fromCodePoint(@)', '@ & "a"'])('%s stops at a cycle', (source) => {
  const cycle = [1];
  cycle.push(cycle);
  expectOutcome(source, cycle, exceeds('data-depth'), SECOND);
});
