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
import { hasOnlyDoubles } from '../calling/arguments.js';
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
import { asDouble, isTruthy } from '../types.js';
import { primitive, stateful } from './primitive.js';

function stepItems(machine: Machine, value: unknown): List {
  return value === undefined || spreadsInStep(machine, value) ? itemsOf(value) : [value];
}

/** The indexes that a predicate's value stands for, or undefined if it stands for a truth. */
function indexesIn(machine: Machine, verdict: unknown): readonly number[] | undefined {
  if (!isList(verdict)) {
    const index = asDouble(verdict);
    return index === undefined ? undefined : [index];
  }
  machine.charge(4 * verdict.length);
  if (!verdict.every((index) => asDouble(index) !== undefined)) return undefined;
  const indexes = hasOnlyDoubles(verdict) ? (verdict as number[]) : verdict.map(Number);
  if (!isRising(indexes)) machine.amplifies = true;
  return indexes;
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
  machine.buildList(3 * indexes.length, indexes.length === 1 ? 1 : 6);
  if (indexes.length === 1) {
    const item = element(items, Math.floor(indexes[0]));
    return item === undefined ? [] : [item];
  }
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
  primitive({
    name: '%isArray',
    parameters: ['value: any'],
    cost: 0,
    effects: { ...GIVES_SCALAR, raises: false },
    body: (_, value) => isList(value),
  }),
  primitive({
    name: '%isEmpty',
    parameters: ['items: array'],
    cost: 0,
    effects: GIVES_SCALAR,
    body: (_, items) => items.length === 0,
  }),
  // Three ways to make a value into items: for a predicate, for a first step, and for a later one.
  primitive({
    name: '%items',
    parameters: ['value: any'],
    cost: 0,
    effects: { ...REARRANGES, raises: false },
    body: (_, value) => (value === undefined ? value : itemsOf(value)),
  }),
  primitive({
    name: '%contexts',
    parameters: ['value: any'],
    cost: 0,
    effects: { ...REARRANGES, raises: false },
    body: (_, value) => (isList(value) ? value : [value]),
  }),
  primitive({
    name: '%stepItems',
    parameters: ['value: any'],
    cost: 0,
    effects: stateful(REARRANGES),
    body: stepItems,
  }),
  // A name step whose results are wanted as items: by a later step, or by its own predicate.
  primitive({
    name: '%children',
    parameters: ['node: any', 'name: string'],
    cost: 0,
    effects: READS_NAME,
    body: (machine, node, name) =>
      isList(node)
        ? children(machine, node, name, flattenStep)
        : stepItems(machine, fieldOf(node, name)),
  }),
  primitive({
    name: '%candidates',
    parameters: ['node: any', 'name: string'],
    cost: 0,
    effects: READS_NAME,
    body: (machine, node, name) =>
      isList(node) ? children(machine, node, name, splice) : itemsOf(fieldOf(node, name)),
  }),
  primitive({
    name: '%flatten',
    parameters: ['results: array'],
    cost: 0,
    effects: stateful(REARRANGES),
    body: flattenStep,
  }),
  primitive({
    name: '%last',
    parameters: ['results: array', 'keepsArray: any'],
    cost: 0,
    effects: FINISHES,
    body: (machine, results, keepsArray) => finishPath(machine, results, keepsArray === true),
  }),
  primitive({
    name: '%sequence',
    parameters: ['items: array', 'keepsArray: any'],
    cost: 0,
    effects: FINISHES,
    body: (machine, items, keepsArray) => finishSequence(machine, items, keepsArray === true),
  }),
  primitive({
    name: '%returning',
    parameters: ['items: any'],
    cost: 0,
    effects: stateful(REARRANGES),
    body: (machine, items) => (isList(items) ? returnSequence(machine, items) : undefined),
  }),
  primitive({
    name: '%returned',
    parameters: ['value: any', 'keepsArray: any'],
    cost: 0,
    effects: FINISHES,
    body: (machine, value, keepsArray) => finishReturned(machine, value, keepsArray === true),
  }),
  primitive({
    name: '%constructed',
    parameters: ['items: array'],
    cost: 0,
    effects: stateful(REARRANGES),
    body: (machine, items) => mark(machine, items, 'constructed'),
  }),
  primitive({
    name: '%markSequences',
    parameters: [],
    cost: 0,
    effects: stateful(GIVES_SCALAR),
    body: (machine) => (evaluationOf(machine).marksEverySequence = true),
  }),
  primitive({
    name: '%wildcard',
    parameters: ['node: any'],
    cost: 0,
    effects: stateful(LISTS_MEMBERS),
    body: wildcard,
  }),
  primitive({
    name: '%descendants',
    parameters: ['node: any'],
    cost: 0,
    effects: stateful({ ...PASSES_ON, reads: ['whole'], keeps: ['anything'] }),
    body: (machine, node) => returnSequence(machine, descendants(machine, node)),
  }),
  primitive({
    name: '%select',
    parameters: ['items: array', 'verdicts: array'],
    cost: { perElement: 2, buildsList: (items: List) => items.length },
    effects: SELECTS,
    body: select,
  }),
  primitive({
    name: '%pick',
    parameters: ['items: array', 'verdict: any'],
    cost: 0,
    effects: SELECTS,
    body: pick,
  }),
];
