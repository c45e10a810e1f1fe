// Edition 2.0's aggregates look through nested arrays. The plain ones skip all but numbers, and
// those that end in A skip null and coerce the rest.
import { argumentError, hasOnly } from '../../../library/binding.js';
import { builtin, type FunctionRecord } from '../../../library/records.js';
import { extremeIndex } from '../../../library/sorting.js';
import { isNumeric, type Numeric } from '../../../values/big-integers.js';
import { SLOT_BYTES } from '../../../values/budget.js';
import { describe } from '../../../values/describe.js';
import { isList, NUMBER, type List } from '../../../values/types.js';
import { GIVES_SCALAR, GIVES_TEXT } from '../../../vm/effects.js';
import type { Machine } from '../../../vm/machine.js';
import { asNumber } from '../coercion.js';
import { applyStatistic, STATISTICS, type Statistic } from '../functions/aggregates.js';
import { eachLeaf } from './leaves.js';

function numbersIn(name: string, values: List, machine: Machine): readonly Numeric[] {
  if (hasOnly(values, NUMBER, machine)) return values as number[];
  const coerces = name.endsWith('A');
  const numbers: Numeric[] = [];
  eachLeaf(values, machine, (leaf) => {
    if (!isNumeric(leaf) && (leaf === null || !coerces)) return;
    const number = isNumeric(leaf) ? leaf : asNumber(leaf, machine, true);
    if (number === undefined) throw argumentError(name, 'values', 'numbers', describe(leaf));
    machine.allocate(SLOT_BYTES);
    numbers.push(number);
  });
  return numbers;
}

function rule(name: string): string {
  return `at any depth. ${name.endsWith('A') ? 'Nulls are skipped, and the rest made numbers' : 'All but numbers are skipped'}.`;
}

function deepStatistic(statistic: Statistic): FunctionRecord {
  const { name, summary } = statistic;
  return builtin({
    name,
    parameters: ['values: array'],
    returns: 'number',
    summary: `${summary}, ${rule(name)}`,
    effects: GIVES_SCALAR,
    cost: { perElement: 1 },
    body: (machine, values) => {
      const numbers = numbersIn(name, values, machine);
      return applyStatistic(
        statistic,
        numbers === values ? (values as number[]) : numbers.map(Number),
      );
    },
  });
}

function deepExtreme(name: string, direction: 1 | -1, which: string): FunctionRecord {
  return builtin({
    name,
    parameters: ['...values: any'],
    returns: 'number',
    summary: `The ${which} number, or 0 if there is none, ${rule(name)}`,
    effects: GIVES_TEXT,
    body(machine, args) {
      const numbers = numbersIn(
        name,
        args.length === 1 && isList(args[0]) ? args[0] : args,
        machine,
      );
      return numbers[extremeIndex(numbers, direction, machine)] ?? 0;
    },
  });
}

export const DEEP_AGGREGATES = [
  ...STATISTICS.map(deepStatistic),
  ...STATISTICS.filter(({ name }) => name !== 'sum').map((statistic) =>
    deepStatistic({ ...statistic, name: `${statistic.name}A` }),
  ),
  ...['max', 'maxA'].map((name) => deepExtreme(name, 1, 'greatest')),
  ...['min', 'minA'].map((name) => deepExtreme(name, -1, 'least')),
];
