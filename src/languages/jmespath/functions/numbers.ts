import { finite, total } from '../../../library/numbers.js';
import { builtin } from '../../../library/records.js';
import { GIVES_SCALAR } from '../../../vm/effects.js';

export const NUMBER_FUNCTIONS = [
  builtin({
    name: 'abs',
    parameters: ['value: number'],
    returns: 'number',
    summary: 'The number without its sign.',
    effects: GIVES_SCALAR,
    body: (_, value) => Math.abs(value),
  }),
  builtin({
    name: 'avg',
    parameters: ['numbers: number[]'],
    returns: 'number|null',
    summary: 'The mean of the numbers, or null if there are none.',
    effects: GIVES_SCALAR,
    body: (_, numbers) => (numbers.length === 0 ? null : mean(numbers)),
  }),
  builtin({
    name: 'ceil',
    parameters: ['value: number'],
    returns: 'integer',
    summary: 'Rounds up to an integer.',
    // Adding 0 turns -0 into 0.
    effects: GIVES_SCALAR,
    body: (_, value) => Math.ceil(value) + 0,
  }),
  builtin({
    name: 'floor',
    parameters: ['value: number'],
    returns: 'integer',
    summary: 'Rounds down to an integer.',
    effects: GIVES_SCALAR,
    body: (_, value) => Math.floor(value),
  }),
  builtin({
    name: 'sum',
    parameters: ['numbers: number[]'],
    returns: 'number',
    summary: 'The total of the numbers, or 0 if there are none.',
    effects: GIVES_SCALAR,
    body: (_, numbers) => finite(total(numbers), 'sum()'),
  }),
];

function mean(numbers: readonly number[]): number {
  const sum = total(numbers);
  if (Number.isFinite(sum)) return sum / numbers.length;
  // The total can overflow where the mean does not.
  return finite(total(Array.from(numbers, (value) => value / numbers.length)), 'avg()');
}
