// Edition 2.0's functions of scalars take arrays too. Their records stay as they are.
import { argumentError, callable, hasOnly, parametersOf } from '../../../library/binding.js';
import type { Parameter } from '../../../library/parameters.js';
import type { FunctionRecord } from '../../../library/records.js';
import { describe } from '../../../values/describe.js';
import { invalidType } from '../../../values/errors.js';
import { asList, reserve } from '../../../values/lists.js';
import {
  ARRAY,
  HOST,
  isList,
  isObject,
  OBJECT,
  typeName,
  unwrap,
  type List,
} from '../../../values/types.js';
import type { Callable } from '../../../vm/contracts.js';
import type { Effects } from '../../../vm/effects.js';
import type { Machine } from '../../../vm/machine.js';
import { call } from '../../../vm/calls.js';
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
export function elementwise(record: FunctionRecord, scalar: Callable): Callable {
  const parameters = parametersOf(record);
  const givesText = !/number|integer|boolean/.test(record.returns ?? '');
  const direct = [scalar.first, scalar.second, scalar.third].map(
    (types) => types & ~(ARRAY | HOST),
  );
  const apply: Callable['apply'] = (machine, args) => {
    if (!args.some(asList)) return scalar.apply(machine, args);
    for (let i = 0; i < args.length; i++)
      checkOperand(record.name, parameters[i], args[i], machine);
    // Each result may be the same long text.
    if (givesText && args.length > 1) machine.amplifies = true;
    return broadcast(scalar, args, machine, 0);
  };
  const effects: Effects = { ...scalar.effects, raises: true, result: 'fresh' };
  return callable(scalar.argumentCount, apply, { ...record, effects }, scalar.body, direct);
}

/** Calls for each element: a scalar repeats, a short array is padded with null, and nesting is kept. */
function broadcast(scalar: Callable, args: List, machine: Machine, depth: number): List {
  const below = machine.descend(depth);
  const lists = args.map(asList);
  const results = reserve(
    Math.max(...lists.map((list) => list?.length ?? 0)),
    machine,
    1 + scalar.cost,
  );
  const row = [...args];
  machine.charge(16 * args.length);
  for (let i = 0; i < results.length; i++) {
    let isNested = false;
    for (let j = 0; j < lists.length; j++) {
      const list = lists[j];
      if (list === undefined) continue;
      row[j] = i < list.length ? unwrap(list[i]) : null;
      isNested ||= isList(row[j]);
    }
    results[i] = isNested ? broadcast(scalar, row, machine, below) : call(scalar, row, 0, machine);
  }
  return results;
}

/** Types are checked before any element is worked on, even those that an empty array leaves unused. */
function checkOperand(name: string, parameter: Parameter, value: unknown, machine: Machine): void {
  const list = asList(value) ?? [value];
  // toNumber() takes any value, and so any mixture.
  if ((parameter.types & OBJECT) !== 0 || hasOnly(list, parameter.types, machine)) return;
  checkLeaves(`${name}()`, value, machine);
  eachLeaf(list, machine, (leaf) => {
    if (isObject(leaf))
      throw argumentError(name, parameter.name, parameter.expectation, describe(leaf));
  });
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
    if (typeName(leaf) !== type)
      throw invalidType(`${user} expected an array of arrays to hold only numbers or only strings`);
  });
}
