import { finite, total } from '../../../library/numbers.js';
import { builtin, type FunctionRecord } from '../../../library/records.js';
import { extremeIndex, sortKeys } from '../../../library/sorting.js';
import { invalidValue } from '../../../values/errors.js';
import { flatten } from '../../../values/lists.js';
import { isList, unwrap } from '../../../values/types.js';
import { GIVES_SCALAR, GIVES_TEXT } from '../../../vm/effects.js';

function checkCount(name: string, count: number, least: number): void {
  if (count < least)
    throw invalidValue(
      `${name}() needs at least ${least === 1 ? 'one value' : 'two values'}, but found ${count}`,
    );
}

function mean(numbers: readonly number[]): number {
  return total(numbers) / numbers.length;
}

/** Two passes, since one pass over the squares cancels to noise when the values lie close. */
function deviation(numbers: readonly number[], divisor: number): number {
  const centre = mean(numbers);
  let squares = 0;
  let drift = 0;
  for (let i = 0; i < numbers.length; i++) {
    const distance = numbers[i] - centre;
    squares += distance * distance;
    drift += distance;
  }
  return Math.sqrt(Math.max(0, squares - drift ** 2 / numbers.length) / divisor);
}

export interface Statistic {
  readonly name: string;
  readonly summary: string;
  readonly leastCount: number;
  compute(numbers: readonly number[]): number;
}

export const STATISTICS: readonly Statistic[] = [
  { name: 'sum', summary: 'The total', leastCount: 0, compute: total },
  { name: 'avg', summary: 'The mean', leastCount: 1, compute: mean },
  {
    name: 'stdev',
    summary: 'The standard deviation of a sample',
    leastCount: 2,
    compute: (numbers) => deviation(numbers, numbers.length - 1),
  },
  {
    name: 'stdevp',
    summary: 'The standard deviation of a whole population',
    leastCount: 1,
    compute: (numbers) => deviation(numbers, numbers.length),
  },
];

export function applyStatistic(
  { name, leastCount, compute }: Statistic,
  numbers: readonly number[],
): number {
  checkCount(name, numbers.length, leastCount);
  return finite(compute(numbers), `${name}()`);
}

function extreme(name: string, direction: 1 | -1, which: string): FunctionRecord {
  return builtin({
    name,
    parameters: ['...values: numeric|string|array|null'],
    returns: 'number|string',
    summary: `The ${which} of some numbers, or of some strings, given singly or in arrays. Only nulls give 0.`,
    borrows: true,
    effects: GIVES_TEXT,
    body(machine, args) {
      const values = args.length === 1 && isList(args[0]) ? args[0] : flatten(args, machine);
      checkCount(name, values.length, 1);
      machine.charge(values.length);
      if (values.every((value) => unwrap(value) === null)) return 0;
      const keys = sortKeys(name, values, machine);
      return keys[extremeIndex(keys, direction, machine)];
    },
  });
}

export const AGGREGATE_FUNCTIONS = [
  ...STATISTICS.map((statistic) =>
    builtin({
      name: statistic.name,
      parameters: ['numbers: number[]'],
      returns: 'number',
      summary: `${statistic.summary}.`,
      effects: GIVES_SCALAR,
      body: (_, numbers) => applyStatistic(statistic, numbers),
    }),
  ),
  extreme('max', 1, 'greatest'),
  extreme('min', -1, 'least'),
];
