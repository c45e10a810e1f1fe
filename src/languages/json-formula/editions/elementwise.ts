// Edition 2.0's functions of scalars take arrays too. Their records stay as they are.
import { callable } from '../../../library/binding.js';
import { invalidType } from '../../../values/errors.js';
import { asList } from '../../../values/lists.js';
import { ARRAY, HOST } from '../../../values/types.js';
import type { Callable } from '../../../vm/contracts.js';
import type { Machine } from '../../../vm/machine.js';
import { broadcast } from '../broadcast.js';
import { eachLeaf } from './leaves.js';

// prettier-ignore
export const ELEMENTWISE: ReadonlySet<string> = new Set([
  'abs', 'acos', 'asin', 'atan2', 'casefold', 'ceil', 'codePoint', 'cos', 'datedif', 'day',
  'endsWith', 'eomonth', 'exp', 'find', 'floor', 'fround', 'hour', 'log', 'log10', 'lower',
  'millisecond', 'minute', 'mod', 'month', 'power', 'proper', 'rept', 'round', 'search', 'second',
  'sign', 'sin', 'split', 'sqrt', 'startsWith', 'substitute', 'tan', 'toNumber', 'trim', 'trunc',
  'upper', 'weekday', 'year',
]);

/** Scalars of the right types still go straight to the body, and so cost what they do in 1.1. */
export function elementwise(name: string, scalar: Callable): Callable {
  const apply: Callable['apply'] = (machine, args) => {
    if (!args.some(asList)) return scalar.apply(machine, args);
    // toNumber() takes any value, and so any mixture.
    for (let i = name === 'toNumber' ? 1 : 0; i < args.length; i++)
      checkLeaves(`${name}()`, args[i], machine);
    // Each result may be the same long text.
    machine.amplifies = true;
    return broadcast(machine, args, scalar.apply);
  };
  const direct = [scalar.first, scalar.second, scalar.third].map(
    (types) => types & ~(ARRAY | HOST),
  );
  return callable(scalar.argumentCount, apply, scalar, scalar.body, direct);
}

/** An array of nothing but arrays must hold only numbers or only strings. */
export function checkLeaves(user: string, value: unknown, machine: Machine): void {
  const list = asList(value);
  if (list === undefined) return;
  machine.charge(list.length);
  if (!list.every(asList)) return;
  let type: string | undefined;
  eachLeaf(list, machine, (leaf) => {
    type ??= typeof leaf === 'string' ? 'string' : 'number';
    if (typeof leaf !== type)
      throw invalidType(`${user} expected an array of arrays to hold only numbers or only strings`);
  });
}
