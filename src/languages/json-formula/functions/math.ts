import { finite, roundDecimal } from '../../../library/numbers.js';
import { builtin, type FunctionRecord } from '../../../library/records.js';
import { GIVES_SCALAR } from '../../../vm/effects.js';
import { divisionByZero } from '../operators.js';

function unary(
  name: string,
  compute: (value: number) => number,
  { summary, returns = 'number' }: { summary: string; returns?: string },
): FunctionRecord {
  const label = `${name}()`;
  return builtin({
    name,
    parameters: ['value: number'],
    returns,
    summary,
    effects: GIVES_SCALAR,
    cost: 4,
    body: (_, value) => finite(compute(value), label),
  });
}

export const MATH_FUNCTIONS = [
  unary('abs', Math.abs, { summary: 'The number without its sign.' }),
  unary('acos', Math.acos, { summary: 'The angle in radians that has this cosine.' }),
  unary('asin', Math.asin, { summary: 'The angle in radians that has this sine.' }),
  unary('ceil', Math.ceil, {
    summary: 'The nearest integer at or above the number.',
    returns: 'integer',
  }),
  unary('cos', Math.cos, { summary: 'The cosine of an angle in radians.' }),
  unary('exp', Math.exp, { summary: 'e to this power.' }),
  unary('floor', Math.floor, {
    summary: 'The nearest integer at or below the number.',
    returns: 'integer',
  }),
  unary('fround', Math.fround, { summary: 'The nearest number that 32 bits can hold.' }),
  unary('log', Math.log, { summary: 'The logarithm to base e.' }),
  unary('log10', Math.log10, { summary: 'The logarithm to base 10.' }),
  unary('sign', Math.sign, {
    summary: '-1, 0 or 1, for a number below, at or above zero.',
    returns: 'integer',
  }),
  unary('sin', Math.sin, { summary: 'The sine of an angle in radians.' }),
  unary('sqrt', Math.sqrt, { summary: 'The square root.' }),
  unary('tan', Math.tan, { summary: 'The tangent of an angle in radians.' }),
  builtin({
    name: 'atan2',
    parameters: ['y: number', 'x: number'],
    returns: 'number',
    summary: 'The angle in radians from the x axis to the point.',
    effects: GIVES_SCALAR,
    body: (_, y, x) => finite(Math.atan2(y + 0, x + 0), 'atan2()'),
  }),
  builtin({
    name: 'mod',
    parameters: ['dividend: number', 'divisor: number'],
    returns: 'number',
    summary: 'The remainder, with the sign of the dividend.',
    effects: GIVES_SCALAR,
    body(machine, dividend, divisor) {
      if (divisor === 0) throw divisionByZero(dividend);
      // The time that % takes grows with the number of digits in the quotient.
      if (Math.abs(dividend / divisor) > Number.MAX_SAFE_INTEGER) machine.charge(200);
      return finite(dividend % divisor, 'mod()');
    },
    cost: 10,
  }),
  builtin({
    name: 'power',
    parameters: ['base: number', 'exponent: number'],
    returns: 'number',
    summary: 'The base raised to the exponent.',
    effects: GIVES_SCALAR,
    body: (_, base, exponent) => finite(base ** exponent, 'power()'),
    cost: 10,
  }),
  builtin({
    name: 'random',
    parameters: [],
    returns: 'number',
    summary: 'A random number from 0 up to, but not including, 1.',
    effects: { ...GIVES_SCALAR, pure: false },
    body: () => Math.random(),
  }),
  builtin({
    name: 'round',
    parameters: ['value: number', 'places?: integer'],
    returns: 'number',
    summary: 'Rounds to decimal places, or to tens and up if they are negative. A half goes up.',
    effects: GIVES_SCALAR,
    body: (machine, value, places = 0) =>
      finite(roundDecimal(value, places, 'half-up', machine), 'round()'),
  }),
  builtin({
    name: 'trunc',
    parameters: ['value: number', 'places?: integer'],
    returns: 'number',
    summary: 'Drops the digits after this many decimal places.',
    effects: GIVES_SCALAR,
    body: (machine, value, places = 0) =>
      finite(roundDecimal(value, places, 'toward-zero', machine), 'trunc()'),
  }),
];
