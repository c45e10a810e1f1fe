import { finite, roundDecimal } from '../../../library/numbers.js';
import { builtin, type FunctionRecord } from '../../../library/records.js';
import { divisionByZero } from '../operators.js';

function unary(
  name: string,
  summary: string,
  compute: (value: number) => number,
  returns = 'number',
): FunctionRecord {
  const label = `${name}()`;
  return builtin({
    name,
    parameters: ['value: number'],
    returns,
    summary,
    body: (_, value) => finite(compute(value), label),
  });
}

export const MATH_FUNCTIONS = [
  unary('abs', 'The number without its sign.', Math.abs),
  unary('acos', 'The angle in radians that has this cosine.', Math.acos),
  unary('asin', 'The angle in radians that has this sine.', Math.asin),
  unary('ceil', 'The nearest integer at or above the number.', Math.ceil, 'integer'),
  unary('cos', 'The cosine of an angle in radians.', Math.cos),
  unary('exp', 'e to this power.', Math.exp),
  unary('floor', 'The nearest integer at or below the number.', Math.floor, 'integer'),
  unary('fround', 'The nearest number that 32 bits can hold.', Math.fround),
  unary('log', 'The logarithm to base e.', Math.log),
  unary('log10', 'The logarithm to base 10.', Math.log10),
  unary('sign', '-1, 0 or 1, for a number below, at or above zero.', Math.sign, 'integer'),
  unary('sin', 'The sine of an angle in radians.', Math.sin),
  unary('sqrt', 'The square root.', Math.sqrt),
  unary('tan', 'The tangent of an angle in radians.', Math.tan),
  builtin({
    name: 'atan2',
    parameters: ['y: number', 'x: number'],
    returns: 'number',
    summary: 'The angle in radians from the x axis to the point.',
    body: (_, y, x) => finite(Math.atan2(y + 0, x + 0), 'atan2()'),
  }),
  builtin({
    name: 'mod',
    parameters: ['dividend: number', 'divisor: number'],
    returns: 'number',
    summary: 'The remainder, with the sign of the dividend.',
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
    body: (_, base, exponent) => finite(base ** exponent, 'power()'),
    cost: 10,
  }),
  builtin({
    name: 'random',
    parameters: [],
    returns: 'number',
    summary: 'A random number from 0 up to, but not including, 1.',
    impure: true,
    body: () => Math.random(),
  }),
  builtin({
    name: 'round',
    parameters: ['value: number', 'places?: integer'],
    returns: 'number',
    summary: 'Rounds to decimal places, or to tens and up if they are negative. A half goes up.',
    body: (machine, value, places = 0) =>
      finite(roundDecimal(value, places, 'half-up', machine), 'round()'),
  }),
  builtin({
    name: 'trunc',
    parameters: ['value: number', 'places?: integer'],
    returns: 'number',
    summary: 'Drops the digits after this many decimal places.',
    body: (machine, value, places = 0) =>
      finite(roundDecimal(value, places, 'toward-zero', machine), 'trunc()'),
  }),
];
