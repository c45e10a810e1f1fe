import { isNumeric } from '../../../values/big-integers.js';
import { reverse, zip } from '../../../library/sequences.js';
import { sortByKeys, type SortKeys } from '../../../library/sorting.js';
import { BY_FIELDS, distinct } from '../../../values/equality.js';
import { sublist } from '../../../values/lists.js';
import { isList, type List } from '../../../values/types.js';
import { GIVES_SCALAR, PASSES_ON, REARRANGES } from '../../../vm/effects.js';
import { Transfer, type Task } from '../../../vm/frames.js';
import type { Machine } from '../../../vm/machine.js';
import { callInTask } from '../calling/calls.js';
import { runTask } from '../calling/procedures.js';
import { jsonataError } from '../errors.js';
import { markOf } from '../evaluation.js';
import { checkLength, itemsOf, returnSequence } from '../sequences.js';
import { show } from '../types.js';
import { builtin } from './builtin.js';

export function appended(machine: Machine, first: unknown, second: unknown): unknown {
  if (first === undefined) return second;
  if (second === undefined) return first;
  const length = countOf(first) + countOf(second);
  checkLength(machine, length);
  machine.buildList(length);
  // Starting from an array of our own, concat cannot build a host's subclass.
  return ([] as List).concat(itemsOf(first), itemsOf(second));
}

function countOf(value: unknown): number {
  return isList(value) ? value.length : 1;
}

function sort(machine: Machine, items: List, comesAfter?: unknown): unknown {
  if (items.length <= 1) return items;
  if (comesAfter !== undefined) return runTask(machine, mergeSort(machine, items, comesAfter));
  const areTexts = typeof items[0] === 'string';
  const odd = items.findIndex((item) => (areTexts ? typeof item !== 'string' : !isNumeric(item)));
  if (odd < 0) return sortByKeys(items, items as SortKeys, machine);
  throw jsonataError(
    'D3070',
    `$sort() needs a function unless the items are all numbers or all strings, but found ${show(items[odd])}`,
  );
}

/** Stable, and a loop so that it can pause at any comparison. */
function* mergeSort(machine: Machine, items: List, comesAfter: unknown): Task {
  const sorted = sublist(items, machine);
  const spare = sublist(items, machine);
  machine.buildList(2 * items.length);
  const bounds = listMerges(0, items.length, []);
  for (let merge = 0; merge < bounds.length; merge += 2) {
    const low = bounds[merge];
    const high = bounds[merge + 1];
    const middle = (low + high) >>> 1;
    for (let i = low; i < middle; i++) spare[i] = sorted[i];
    for (let left = low, right = middle, next = low; left < middle; next++) {
      let swaps = right < high && callInTask(machine, comesAfter, [spare[left], sorted[right]]);
      if (swaps instanceof Transfer) swaps = yield swaps;
      sorted[next] = swaps ? sorted[right++] : spare[left++];
    }
  }
  return sorted;
}

/** The start and end of each range whose halves must be merged, the inner ones first. */
function listMerges(low: number, high: number, bounds: number[]): number[] {
  if (high - low <= 1) return bounds;
  const middle = (low + high) >>> 1;
  listMerges(low, middle, bounds);
  listMerges(middle, high, bounds).push(low, high);
  return bounds;
}

function shuffle(machine: Machine, items: List): List {
  const shuffled = sublist(items, machine);
  for (let i = shuffled.length - 1; i > 0; i--) {
    const other = Math.floor(Math.random() * (i + 1));
    [shuffled[i], shuffled[other]] = [shuffled[other], shuffled[i]];
  }
  return shuffled;
}

export const ARRAY_FUNCTIONS = [
  builtin({
    name: '$count',
    parameters: ['items: array'],
    returns: 'number',
    summary: 'The number of items: 1 for a single value, and 0 for nothing.',
    undefinedArgument: 'reaches-body',
    cost: 0,
    effects: { ...GIVES_SCALAR, raises: false },
    body: (_, items?: List) => items?.length ?? 0,
  }),
  builtin({
    name: '$append',
    parameters: ['first: any', 'second: any'],
    returns: 'array',
    summary: 'The items of the first, and then those of the second.',
    undefinedArgument: 'reaches-body',
    cost: 4,
    effects: { ...PASSES_ON, pure: false },
    body: appended,
  }),
  builtin({
    name: '$sort',
    parameters: ['items: array', 'comesAfter?: function'],
    returns: 'array',
    summary: 'The items in order. The function says whether its first argument belongs later.',
    cost: { call: 10, perElement: 1 },
    effects: { ...REARRANGES, pure: false, calls: { callee: 1 } },
    body: sort,
  }),
  builtin({
    name: '$reverse',
    parameters: ['items: array'],
    returns: 'array',
    summary: 'The items from last to first.',
    cost: 0,
    effects: REARRANGES,
    body: reverse,
  }),
  builtin({
    name: '$shuffle',
    parameters: ['items: array'],
    returns: 'array',
    summary: 'The items in a random order.',
    cost: { perElement: 6 },
    effects: { ...REARRANGES, pure: false },
    body: shuffle,
  }),
  builtin({
    name: '$distinct',
    parameters: ['items: any'],
    returns: 'any',
    summary: 'The first of each set of equal items.',
    givesSequence: true,
    cost: 10,
    effects: { ...PASSES_ON, pure: false, reads: ['whole'] },
    body(machine, items: unknown) {
      if (!isList(items) || items.length <= 1) return items;
      const unique = distinct(items, machine, BY_FIELDS);
      return markOf(machine, items) === 'sequence' ? returnSequence(machine, unique) : unique;
    },
  }),
  builtin({
    name: '$zip',
    parameters: ['...arrays: array'],
    returns: 'array',
    summary: 'An array of all the first items, one of all the second, and so on to the shortest.',
    cost: { perElement: 2 },
    effects: { ...REARRANGES, keeps: ['elements'] },
    body: (machine, arrays: List) => zip(machine, arrays.map(itemsOf)),
  }),
];
