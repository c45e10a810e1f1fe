import { reverse, zip } from '../../../library/sequences.js';
import { sortByKeys, type SortKeys } from '../../../library/sorting.js';
import { distinct } from '../../../values/equality.js';
import { append, sublist } from '../../../values/lists.js';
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

function sort(machine: Machine, items: List, comesAfter: unknown): unknown {
  if (items.length <= 1) return items;
  if (comesAfter !== undefined) return runTask(machine, mergeSort(machine, items, comesAfter));
  const type = typeof items[0] === 'string' ? 'string' : 'number';
  machine.charge(items.length);
  const odd = items.findIndex((item) => typeof item !== type);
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
  machine.charge(6 * items.length);
  for (let i = shuffled.length - 1; i > 0; i--) {
    const other = Math.floor(Math.random() * (i + 1));
    [shuffled[i], shuffled[other]] = [shuffled[other], shuffled[i]];
  }
  return shuffled;
}

export const ARRAY_FUNCTIONS = [
  builtin({
    heading: '$count(items)',
    signature: '<a:n>',
    summary: 'The number of items: 1 for a single value, and 0 for nothing.',
    undefinedArgument: 'reaches-body',
    effects: { ...GIVES_SCALAR, raises: false },
    body: (_, items?: List) => items?.length ?? 0,
  }),
  builtin({
    heading: '$append(first, second)',
    signature: '<xx:a>',
    summary: 'The items of the first, and then those of the second.',
    undefinedArgument: 'reaches-body',
    effects: { ...PASSES_ON, pure: false },
    body(machine, first: unknown, second: unknown) {
      if (first === undefined) return second;
      if (second === undefined) return first;
      const items = append(sublist(itemsOf(first), machine), itemsOf(second), machine);
      checkLength(machine, items.length);
      return items;
    },
  }),
  builtin({
    heading: '$sort(items, comesAfter)',
    signature: '<af?:a>',
    summary: 'The items in order. The function says whether its first argument belongs later.',
    effects: { ...REARRANGES, pure: false, calls: { callee: 1 } },
    body: sort,
  }),
  builtin({
    heading: '$reverse(items)',
    signature: '<a:a>',
    summary: 'The items from last to first.',
    effects: REARRANGES,
    body: reverse,
  }),
  builtin({
    heading: '$shuffle(items)',
    signature: '<a:a>',
    summary: 'The items in a random order.',
    effects: { ...REARRANGES, pure: false },
    body: shuffle,
  }),
  builtin({
    heading: '$distinct(items)',
    signature: '<x:x>',
    summary: 'The first of each set of equal items.',
    givesSequence: true,
    effects: { ...PASSES_ON, pure: false, reads: ['whole'] },
    body(machine, items: unknown) {
      if (!isList(items) || items.length <= 1) return items;
      const unique = distinct(items, machine);
      return markOf(machine, items) === 'sequence' ? returnSequence(machine, unique) : unique;
    },
  }),
  builtin({
    heading: '$zip(arrays)',
    signature: '<a+:a>',
    summary: 'An array of all the first items, one of all the second, and so on to the shortest.',
    effects: { ...REARRANGES, keeps: ['elements'] },
    body: (machine, arrays: List) => zip(machine, arrays.map(itemsOf)),
  }),
];
