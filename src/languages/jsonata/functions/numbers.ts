import { roundDecimal, total } from '../../../library/numbers.js';
import { extremeIndex } from '../../../library/sorting.js';
import { digitsOf, negated, type Numeric } from '../../../values/big-integers.js';
import { quote } from '../../../values/describe.js';
import { GIVES_SCALAR, GIVES_TEXT } from '../../../vm/effects.js';
import type { Machine } from '../../../vm/machine.js';
import { hasOnlyDoubles } from '../calling/arguments.js';
import { valueError } from '../errors.js';
import { formatInteger } from '../pictures/format-integer.js';
import { formatNumber } from '../pictures/format-number.js';
import { parseInteger } from '../pictures/parse-integer.js';
import { builtin, type Builtin } from './builtin.js';
import { written } from './picture-costs.js';

const NUMERAL = /^(?:-?\d+(?:\.\d+)?(?:e[-+]?\d+)?|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i;
/** Rounding to more places than this changes no number, and to fewer leaves none. */
const MOST_PLACES = 400;

/** A BigInt that is passed on can be as long as any string. */
const MAY_GIVE_BIGINT = GIVES_TEXT;

/** A BigInt stays one only where a double could lose its digits. */
function simplest(integer: bigint): Numeric {
  const double = Number(integer);
  return Number.isSafeInteger(double) ? double : integer;
}

function toNumber(_: Machine, value: Numeric | string | boolean): Numeric {
  if (typeof value === 'bigint') return simplest(value);
  if (typeof value !== 'string') return Number(value);
  const number = NUMERAL.test(value) ? Number(value) : NaN;
  if (Number.isFinite(number)) return number + 0;
  throw valueError('D3030', `$number() expected a numeral, but found ${quote(value)}`, value);
}

function round(machine: Machine, value: Numeric, places = 0): Numeric {
  const whole = Math.max(-MOST_PLACES, Math.min(MOST_PLACES, Math.trunc(places) || 0));
  if (typeof value === 'bigint' && whole >= 0) return simplest(value);
  return roundDecimal(Number(value), whole, 'half-even', machine);
}

function formatBase(machine: Machine, value: Numeric, radix = 10): string {
  const base = round(machine, radix) as number;
  if (!(base >= 2 && base <= 36)) {
    const message = `$formatBase() expected a radix from 2 to 36, but found ${radix}`;
    throw valueError('D3100', message, base);
  }
  // Other bases take about as long as ten does.
  if (typeof value === 'bigint') digitsOf(value, machine);
  return written(machine, round(machine, value).toString(base));
}

function ofNumber(
  name: string,
  summary: string,
  body: (machine: Machine, value: Numeric) => Numeric,
): Builtin {
  return builtin({
    name,
    parameters: ['number: numeric'],
    takesContext: true,
    returns: 'number',
    summary,
    cost: 0,
    effects: MAY_GIVE_BIGINT,
    body,
  });
}

function aggregate(
  name: string,
  summary: string,
  body: (machine: Machine, numbers: readonly number[]) => number | undefined,
): Builtin {
  return builtin({
    name,
    parameters: ['numbers: number[]'],
    returns: 'number',
    summary,
    // Checking the numbers has paid for a pass over them.
    cost: 0,
    effects: GIVES_SCALAR,
    body,
  });
}

function extreme(name: string, summary: string, sign: 1 | -1): Builtin {
  return builtin({
    name,
    parameters: ['numbers: numeric[]'],
    returns: 'number',
    summary,
    cost: { perElement: 1 },
    effects: MAY_GIVE_BIGINT,
    body(machine, numbers) {
      if (numbers.length === 0) return undefined;
      if (!hasOnlyDoubles(numbers)) return numbers[extremeIndex(numbers, sign, machine)];
      let best = -Infinity;
      for (let i = 0; i < numbers.length; i++) best = Math.max(best, sign * (numbers[i] as number));
      return sign * best;
    },
  });
}

export const NUMBER_FUNCTIONS = [
  builtin({
    name: '$number',
    parameters: ['value: string|numeric|boolean'],
    takesContext: true,
    returns: 'number',
    summary: 'The number that a decimal, 0x, 0o or 0b numeral stands for; 1 or 0 for a boolean.',
    cost: { call: 4, perCharacter: 1.5 },
    effects: MAY_GIVE_BIGINT,
    body: toNumber,
  }),
  ofNumber('$abs', 'The number without its sign.', (machine, value) => {
    if (typeof value === 'number') return Math.abs(value);
    return value < 0 ? negated(value, machine) : simplest(value);
  }),
  ofNumber('$floor', 'The greatest integer that is no greater.', (_, value) =>
    typeof value === 'number' ? Math.floor(value) + 0 : simplest(value),
  ),
  ofNumber('$ceil', 'The least integer that is no less.', (_, value) =>
    typeof value === 'number' ? Math.ceil(value) + 0 : simplest(value),
  ),
  ofNumber('$sqrt', 'The square root of a number that is not negative.', (_, value) => {
    if (!(value < 0)) return Math.sqrt(Number(value)) + 0;
    throw valueError('D3060', `$sqrt() expected 0 or more, but found ${Number(value)}`, value);
  }),
  builtin({
    name: '$round',
    parameters: ['number: numeric', 'places?: number'],
    takesContext: true,
    returns: 'number',
    summary: 'The number rounded to some decimal places, with a half going to the even digit.',
    cost: 0,
    effects: MAY_GIVE_BIGINT,
    body: round,
  }),
  builtin({
    name: '$power',
    parameters: ['base: number', 'exponent: number'],
    takesContext: true,
    returns: 'number',
    summary: 'The base raised to the exponent.',
    cost: 8,
    effects: GIVES_SCALAR,
    body(_, base: number, exponent = NaN) {
      const result = base ** exponent;
      if (Number.isFinite(result)) return result + 0;
      throw valueError(
        'D3061',
        `${base} to the power ${exponent} is no number that JSON holds`,
        base,
      );
    },
  }),
  builtin({
    name: '$random',
    parameters: [],
    returns: 'number',
    summary: 'A pseudo-random number from 0 up to, but not including, 1.',
    undefinedArgument: 'reaches-body',
    cost: 0,
    effects: { ...GIVES_SCALAR, pure: false },
    body: () => Math.random(),
  }),
  aggregate('$sum', 'The total of the numbers.', (_, numbers) => total(numbers)),
  extreme('$max', 'The greatest of the numbers.', 1),
  extreme('$min', 'The least of the numbers.', -1),
  aggregate('$average', 'The mean of the numbers.', (_, numbers) =>
    numbers.length === 0 ? undefined : total(numbers) / numbers.length,
  ),
  builtin({
    name: '$formatBase',
    parameters: ['number: numeric', 'radix?: number'],
    takesContext: true,
    returns: 'string',
    summary: 'The nearest integer, written in a base from 2 to 36.',
    cost: 10,
    effects: GIVES_TEXT,
    body: formatBase,
  }),
  builtin({
    name: '$formatNumber',
    parameters: ['number: numeric', 'picture: string', 'symbols?: object'],
    takesContext: true,
    returns: 'string',
    summary: 'The number written as an XPath picture such as "#,##0.00" shows.',
    undefinedArgument: 'strict',
    cost: { call: 120, perCharacter: 6 },
    effects: { ...GIVES_TEXT, reads: ['shape', 'shape', 'whole'] },
    body: (machine, value, picture, symbols) =>
      written(machine, formatNumber(machine, value, picture, symbols)),
  }),
  builtin({
    name: '$formatInteger',
    parameters: ['number: numeric', 'picture: string'],
    takesContext: true,
    returns: 'string',
    summary: 'An integer in digits, words, letters or Roman numerals, by an XPath picture.',
    undefinedArgument: 'strict',
    cost: { call: 60, perCharacter: 6 },
    effects: GIVES_TEXT,
    body: (machine, value, picture) => written(machine, formatInteger(machine, value, picture)),
  }),
  builtin({
    name: '$parseInteger',
    parameters: ['text: string', 'picture: string'],
    takesContext: true,
    returns: 'number',
    summary: 'The integer that $formatInteger would write as this text.',
    undefinedArgument: 'strict',
    cost: { call: 60, perCharacter: 6 },
    effects: GIVES_SCALAR,
    body: parseInteger,
  }),
];
