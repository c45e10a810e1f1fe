// Where the function is written in the call, $map, $filter and $reduce compile to loops instead.
import { SLOT_BYTES } from '../../../values/budget.js';
import { addField } from '../../../values/fields.js';
import type { Fields, List } from '../../../values/types.js';
import { REARRANGES, RUNS_CODE } from '../../../vm/effects.js';
import { Transfer, type Task } from '../../../vm/frames.js';
import type { Machine } from '../../../vm/machine.js';
import { reclaim } from '../../../vm/reclaim.js';
import { argumentError } from '../calling/arguments.js';
import { arityOf, callInTask } from '../calling/calls.js';
import { runTask } from '../calling/procedures.js';
import { jsonataError } from '../errors.js';
import { returnSequence } from '../sequences.js';
import { isTruthy } from '../types.js';
import { builtin } from './builtin.js';

/**
 * Calls `callee` with each value, its key and the whole, or as many of those as it takes.
 * An array's keys are its indexes.
 */
function* visitAll(
  machine: Machine,
  whole: List | Fields,
  callee: unknown,
  take: (result: unknown, value: unknown, key: number | string) => void,
  finish: () => unknown,
): Task {
  const keys = Array.isArray(whole) ? undefined : machine.keys(whole as Fields);
  const count = (keys ?? (whole as List)).length;
  const arity = arityOf(callee);
  machine.allocate(SLOT_BYTES * (12 + count));
  for (let i = 0; i < count; i++) {
    const key = keys === undefined ? i : keys[i];
    const value = (whole as Fields)[key];
    const args = arity < 2 ? [value] : arity === 2 ? [value, key] : [value, key, whole];
    const outcome = callInTask(machine, callee, args);
    take(outcome instanceof Transfer ? yield outcome : outcome, value, key);
  }
  return finish();
}

function map(machine: Machine, whole: List | Fields, callee: unknown): Transfer {
  const results: unknown[] = [];
  const take = (result: unknown): unknown => result === undefined || results.push(result);
  return runTask(
    machine,
    visitAll(machine, whole, callee, take, () => returnSequence(machine, results)),
  );
}

function filter(machine: Machine, items: List, callee: unknown): Transfer {
  const kept: unknown[] = [];
  const take = (result: unknown, item: unknown): unknown =>
    isTruthy(result, machine) && kept.push(item);
  return runTask(
    machine,
    visitAll(machine, items, callee, take, () => returnSequence(machine, kept)),
  );
}

function single(machine: Machine, items: List, callee?: unknown): unknown {
  const kept: unknown[] = [];
  const take = (result: unknown, item: unknown): void => {
    if (isTruthy(result, machine) && kept.push(item) > 1)
      throw jsonataError('D3138', '$single() expected one item to match, but found more');
  };
  const finish = (): unknown => {
    if (kept.length === 1) return kept[0];
    throw jsonataError('D3139', '$single() expected one item to match, but found none');
  };
  if (callee !== undefined) return runTask(machine, visitAll(machine, items, callee, take, finish));
  for (const item of items) take(true, item);
  return finish();
}

function sift(machine: Machine, object: Fields, callee?: unknown): Transfer {
  if (callee === undefined) throw argumentError('$sift()', 1, 'a function', callee);
  let kept: Record<string, unknown> | undefined;
  const take = (result: unknown, value: unknown, key: number | string): void => {
    if (isTruthy(result, machine)) addField((kept ??= {}), key as string, value, machine);
  };
  return runTask(
    machine,
    visitAll(machine, object, callee, take, () => kept),
  );
}

export function fold(machine: Machine, items: List, callee: unknown, initial?: unknown): Transfer {
  return runTask(machine, reduce(machine, items, callee, initial));
}

function* reduce(machine: Machine, items: List, callee: unknown, initial: unknown): Task {
  const arity = arityOf(callee);
  if (arity < 2) {
    throw jsonataError(
      'D3050',
      `$reduce() expected a function of two or more arguments, but it takes ${arity}`,
    );
  }
  const mark = machine.structureBytes;
  let result = initial === undefined ? items[0] : initial;
  for (let i = initial === undefined ? 1 : 0; i < items.length; i++) {
    const args = arity === 2 ? [result, items[i]] : [result, items[i], i, items].slice(0, arity);
    result = callInTask(machine, callee, args);
    if (result instanceof Transfer) result = yield result;
    reclaim(machine, mark, result);
  }
  return result;
}

export const HIGHER_ORDER_FUNCTIONS = [
  builtin({
    name: '$map',
    parameters: ['items: array', 'mapper: function'],
    returns: 'array',
    summary: 'What the function gives for each item, its index and the array.',
    givesSequence: true,
    cost: 10,
    effects: { ...REARRANGES, pure: false, keeps: ['nothing', 'elements'], calls: { callee: 1 } },
    body: map,
  }),
  builtin({
    name: '$filter',
    parameters: ['items: array', 'test: function'],
    returns: 'array',
    summary: 'The items for which the function, given the item, its index and the array, is true.',
    givesSequence: true,
    cost: 10,
    effects: { ...REARRANGES, pure: false, calls: { callee: 1 } },
    body: filter,
  }),
  builtin({
    name: '$single',
    parameters: ['items: array', 'test?: function'],
    returns: 'any',
    summary: 'The one item for which the function is true. None, or more than one, is an error.',
    cost: 10,
    effects: { ...REARRANGES, pure: false, result: 'any', calls: { callee: 1 } },
    body: single,
  }),
  builtin({
    name: '$reduce',
    parameters: ['items: array', 'combine: function', 'initial?: json'],
    returns: 'any',
    summary: 'The items folded into one value by a function of the result so far and the next.',
    givesSequence: true,
    cost: 10,
    effects: RUNS_CODE,
    body: fold,
  }),
  builtin({
    name: '$each',
    parameters: ['object: object', 'mapper: function'],
    takesContext: true,
    returns: 'array',
    summary: 'What the function gives for each value, its key and the object.',
    givesSequence: true,
    cost: 10,
    effects: RUNS_CODE,
    body: map,
  }),
  builtin({
    name: '$sift',
    parameters: ['object: object', 'test?: function'],
    takesContext: true,
    returns: 'object',
    summary: 'The fields for which the function, given the value, its key and the object, is true.',
    cost: 10,
    effects: RUNS_CODE,
    body: sift,
  }),
];
