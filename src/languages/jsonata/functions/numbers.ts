import { roundDecimal, total } from '../../../library/numbers.js';
import { quote } from '../../../values/describe.js';
import type { Fields } from '../../../values/types.js';
import { GIVES_SCALAR, GIVES_TEXT } from '../../../vm/effects.js';
import type { Machine } from '../../../vm/machine.js';
import { jsonataError } from '../errors.js';
import { formatInteger } from '../pictures/format-integer.js';
import { formatNumber } from '../pictures/format-number.js';
import { parseInteger } from '../pictures/parse-integer.js';
import { builtin, type Builtin } from './builtin.js';
import { payForPicture, payForReading, payForWriting } from './picture-costs.js';

const NUMERAL = /^(?:-?\d+(?:\.\d+)?(?:e[-+]?\d+)?|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i;
/** Rounding to more places than this changes no number, and to fewer leaves none. */
const MOST_PLACES = 400;

function toNumber(machine: Machine, value: number | string | boolean): number {
  if (typeof value !== 'string') return Number(value);
  machine.scan(value);
  machine.charge(10 + value.length);
  const number = NUMERAL.test(value) ? Number(value) : NaN;
  if (Number.isFinite(number)) return number + 0;
  throw jsonataError('D3030', `$number() expected a numeral, but found ${quote(value)}`);
}

function round(machine: Machine, value: number, places = 0): number {
  const whole = Math.max(-MOST_PLACES, Math.min(MOST_PLACES, Math.trunc(places) || 0));
  return roundDecimal(value, whole, 'half-even', machine);
}

function unary(name: string, summary: string, compute: (value: number) => number): Builtin {
  const body = (_: Machine, value: number): number => compute(value) + 0;
  return builtin({
    heading: `${name}(number)`,
    signature: '<n-:n>',
    summary,
    effects: GIVES_SCALAR,
    body,
  });
}

function aggregate(
  name: string,
  summary: string,
  compute: (numbers: number[]) => number,
  ofNone?: number,
): Builtin {
  const body = (_: Machine, numbers: number[]): number | undefined =>
    numbers.length === 0 ? ofNone : compute(numbers);
  return builtin({
    heading: `${name}(numbers)`,
    signature: '<a<n>:n>',
    summary,
    effects: GIVES_SCALAR,
    body,
  });
}

function extreme(numbers: number[], sign: 1 | -1): number {
  let best = -Infinity;
  for (let i = 0; i < numbers.length; i++) best = Math.max(best, sign * numbers[i]);
  return sign * best;
}

export const NUMBER_FUNCTIONS = [
  builtin({
    heading: '$number(value)',
    signature: '<(nsb)-:n>',
    summary: 'The number that a decimal, 0x, 0o or 0b numeral stands for; 1 or 0 for a boolean.',
    effects: GIVES_SCALAR,
    body: toNumber,
  }),
  unary('$abs', 'The number without its sign.', Math.abs),
  unary('$floor', 'The greatest integer that is no greater.', Math.floor),
  unary('$ceil', 'The least integer that is no less.', Math.ceil),
  unary('$sqrt', 'The square root of a number that is not negative.', (value) => {
    if (value < 0) throw jsonataError('D3060', `$sqrt() expected 0 or more, but found ${value}`);
    return Math.sqrt(value);
  }),
  builtin({
    heading: '$round(number, places)',
    signature: '<n-n?:n>',
    summary: 'The number rounded to some decimal places, with a half going to the even digit.',
    effects: GIVES_SCALAR,
    body: round,
  }),
  builtin({
    heading: '$power(base, exponent)',
    signature: '<n-n:n>',
    summary: 'The base raised to the exponent.',
    cost: 8,
    effects: GIVES_SCALAR,
    body(_, base: number, exponent = NaN) {
      const result = base ** exponent;
      if (Number.isFinite(result)) return result + 0;
      throw jsonataError('D3061', `${base} to the power ${exponent} is no number that JSON holds`);
    },
  }),
  builtin({
    heading: '$random()',
    signature: '<:n>',
    summary: 'A pseudo-random number from 0 up to, but not including, 1.',
    undefinedArgument: 'reaches-body',
    effects: { ...GIVES_SCALAR, pure: false },
    body: () => Math.random(),
  }),
  aggregate('$sum', 'The total of the numbers.', total, 0),
  aggregate('$max', 'The greatest of the numbers.', (numbers) => extreme(numbers, 1)),
  aggregate('$min', 'The least of the numbers.', (numbers) => extreme(numbers, -1)),
  aggregate('$average', 'The mean of the numbers.', (numbers) => total(numbers) / numbers.length),
  builtin({
    heading: '$formatBase(number, radix)',
    signature: '<n-n?:s>',
    summary: 'The nearest integer, written in a base from 2 to 36.',
    effects: GIVES_TEXT,
    body(machine, value: number, radix = 10) {
      const base = round(machine, radix);
      if (!(base >= 2 && base <= 36))
        throw jsonataError(
          'D3100',
          `$formatBase() expected a radix from 2 to 36, but found ${radix}`,
        );
      const text = machine.built(round(machine, value).toString(base));
      machine.charge(8 * text.length);
      return text;
    },
  }),
  builtin({
    heading: '$formatNumber(number, picture, symbols)',
    signature: '<n-so?:s>',
    summary: 'The number written as an XPath picture such as "#,##0.00" shows.',
    undefinedArgument: 'strict',
    effects: { ...GIVES_TEXT, reads: ['shape', 'shape', 'whole'] },
    body(machine, value: number, picture: string, symbols?: Fields) {
      payForPicture(machine, picture, symbols);
      return payForWriting(machine, formatNumber(value, picture, symbols));
    },
  }),
  builtin({
    heading: '$formatInteger(number, picture)',
    signature: '<n-s:s>',
    summary: 'An integer in digits, words, letters or Roman numerals, by an XPath picture.',
    undefinedArgument: 'strict',
    effects: GIVES_TEXT,
    body(machine, value: number, picture: string) {
      payForPicture(machine, picture);
      return payForWriting(machine, formatInteger(value, picture));
    },
  }),
  builtin({
    heading: '$parseInteger(text, picture)',
    signature: '<s-s:n>',
    summary: 'The integer that $formatInteger would write as this text.',
    undefinedArgument: 'strict',
    effects: GIVES_SCALAR,
    body(machine, text: string, picture: string) {
      payForPicture(machine, picture);
      payForReading(machine, text);
      return parseInteger(text, picture);
    },
  }),
];
