// What the loops of a path need between them.
import { sublist } from '../../../values/lists.js';
import { isList, type List } from '../../../values/types.js';
import {
  GIVES_SCALAR,
  LISTS_MEMBERS,
  LOOKS_UP,
  PASSES_ON,
  REARRANGES,
} from '../../../vm/effects.js';
import type { Machine } from '../../../vm/machine.js';
import { evaluationOf, mark } from '../evaluation.js';
import { children, descendants, element, fieldOf, wildcard } from '../navigation.js';
import {
  finishPath,
  finishReturned,
  finishSequence,
  itemsOf,
  returnSequence,
  flattenStep,
  splice,
  spreadsInStep,
} from '../sequences.js';
import { isNumeric, isTruthy } from '../types.js';
import { primitive, stateful } from './primitive.js';

function stepItems(machine: Machine, value: unknown): List {
  return value === undefined || spreadsInStep(machine, value) ? itemsOf(value) : [value];
}

/** The indexes that a predicate's value stands for, or undefined if it stands for a truth. */
function indexesIn(machine: Machine, verdict: unknown): readonly number[] | undefined {
  if (!isList(verdict)) return isNumeric(verdict) ? [verdict] : undefined;
  machine.charge(4 * verdict.length);
  if (!verdict.every(isNumeric)) return undefined;
  if (!isRising(verdict)) machine.amplifies = true;
  return verdict;
}

/** Whether no two of the indexes can be for one item, as in a range. */
function isRising(indexes: readonly number[]): boolean {
  return indexes.every((index, i) => i === 0 || (indexes[0] >= 0 && index >= indexes[i - 1] + 1));
}

function positionOf(index: number, items: List): number {
  const whole = Math.floor(index);
  return whole < 0 ? whole + items.length : whole;
}

/** A predicate that had a value for each item. */
function select(machine: Machine, items: List, verdicts: List): List {
  const kept = [];
  machine.buildList(items.length);
  machine.charge(4 * items.length);
  for (let i = 0; i < items.length; i++) {
    const indexes = indexesIn(machine, verdicts[i]);
    if (indexes === undefined) {
      if (isTruthy(verdicts[i], machine)) kept.push(items[i]);
      continue;
    }
    for (const index of indexes) {
      if (positionOf(index, items) !== i) continue;
      machine.buildList(0);
      kept.push(items[i]);
    }
  }
  return kept;
}

/** A predicate whose value is the same for all items. */
function pick(machine: Machine, items: List, verdict: unknown): List {
  const indexes = indexesIn(machine, verdict);
  if (indexes === undefined) return isTruthy(verdict, machine) ? sublist(items, machine) : [];
  machine.buildList(3 * indexes.length);
  if (indexes.length === 1) {
    const item = element(items, Math.floor(indexes[0]));
    return item === undefined ? [] : [item];
  }
  machine.charge(16 * indexes.length);
  const positions = Float64Array.from(indexes.map((index) => positionOf(index, items))).sort();
  const kept = [];
  for (const position of positions)
    if (position >= 0 && position < items.length) kept.push(items[position]);
  return kept;
}

const READS_NAME = stateful({ ...LOOKS_UP, result: 'fresh' });
const FINISHES = stateful({ ...REARRANGES, result: 'any' });
/** Only an array of indexes can repeat an item, and `indexesIn` tells the machine of that. */
const SELECTS = stateful({ ...REARRANGES, reads: ['shape', 'truth'] });

export const PATH_PRIMITIVES = [
  primitive('%isArray', ['any'], { ...GIVES_SCALAR, raises: false }, (_, value) => isList(value)),
  primitive('%isEmpty', ['items'], GIVES_SCALAR, (_, items) => items.length === 0),
  // Three ways to make a value into items: for a predicate, for a first step, and for a later one.
  primitive('%items', ['any'], { ...REARRANGES, raises: false }, (_, value) =>
    value === undefined ? value : itemsOf(value),
  ),
  primitive('%contexts', ['any'], { ...REARRANGES, raises: false }, (_, value) =>
    isList(value) ? value : [value],
  ),
  primitive('%stepItems', ['any'], stateful(REARRANGES), stepItems),
  // A name step whose results are wanted as items: by a later step, or by its own predicate.
  primitive('%children', ['any', 'text'], READS_NAME, (machine, node, name) =>
    isList(node)
      ? children(machine, node, name, flattenStep)
      : stepItems(machine, fieldOf(node, name)),
  ),
  primitive('%candidates', ['any', 'text'], READS_NAME, (machine, node, name) =>
    isList(node) ? children(machine, node, name, splice) : itemsOf(fieldOf(node, name)),
  ),
  primitive('%flatten', ['items'], stateful(REARRANGES), flattenStep),
  primitive('%last', ['items', 'any'], FINISHES, (machine, results, keepsArray) =>
    finishPath(machine, results, keepsArray === true),
  ),
  primitive('%sequence', ['items', 'any'], FINISHES, (machine, items, keepsArray) =>
    finishSequence(machine, items, keepsArray === true),
  ),
  primitive('%returning', ['any'], stateful(REARRANGES), (machine, items) =>
    isList(items) ? returnSequence(machine, items) : undefined,
  ),
  primitive('%returned', ['any', 'any'], FINISHES, (machine, value, keepsArray) =>
    finishReturned(machine, value, keepsArray === true),
  ),
  primitive('%constructed', ['items'], stateful(REARRANGES), (machine, items) =>
    mark(machine, items, 'constructed'),
  ),
  primitive(
    '%markSequences',
    [],
    stateful(GIVES_SCALAR),
    (machine) => (evaluationOf(machine).marksEverySequence = true),
  ),
  primitive('%wildcard', ['any'], stateful(LISTS_MEMBERS), wildcard),
  primitive(
    '%descendants',
    ['any'],
    stateful({ ...PASSES_ON, reads: ['whole'], keeps: ['anything'] }),
    (machine, node) => returnSequence(machine, descendants(machine, node)),
  ),
  primitive('%select', ['items', 'items'], SELECTS, select),
  primitive('%pick', ['items', 'any'], SELECTS, pick),
];
