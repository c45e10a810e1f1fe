// A path that uses @, # or % carries tuples: arrays of the context and then each bound value.
import { isList, type List } from '../../../values/types.js';
import { REARRANGES } from '../../../vm/effects.js';
import type { Machine } from '../../../vm/machine.js';
import { checkLength, groupContext, itemsOf, spreadsInStep } from '../sequences.js';
import { expectList, primitive, stateful } from './primitive.js';

/** What a step adds to each tuple, in this order. */
export const BINDS_PARENT = 1;
export const BINDS_FOCUS = 2;
export const BINDS_INDEX = 4;
/** The step's results are tuples themselves, whose bindings are carried on. */
export const BINDS_INNER = 8;

/** A tuple for each item of each result. */
function extend(machine: Machine, tuples: List, results: List, binds: number): List {
  const extended = [];
  for (let i = 0; i < tuples.length; i++) {
    const tuple = expectList(tuples[i]);
    const result = results[i];
    const items = isList(result) && !spreadsInStep(machine, result) ? [result] : itemsOf(result);
    for (let index = 0; index < items.length; index++) {
      const inner = binds & BINDS_INNER ? expectList(items[index]) : undefined;
      const item = inner === undefined ? items[index] : inner[0];
      machine.buildList(tuple.length + 3 + (inner?.length ?? 0));
      let next = tuple.slice();
      if (binds & BINDS_PARENT) next = added(next, tuple[0]);
      if (binds & BINDS_FOCUS) next = added(next, item);
      else next[0] = item;
      if (binds & BINDS_INDEX) next = added(next, index);
      extended.push(inner === undefined ? next : next.concat(inner.slice(1)));
    }
  }
  checkLength(machine, extended.length);
  return extended;
}

/** Pushing would leave room for sixteen more values in every tuple. */
function added(tuple: List, value: unknown): unknown[] {
  const longer = new Array<unknown>(tuple.length + 1);
  for (let i = 0; i < tuple.length; i++) longer[i] = tuple[i];
  longer[tuple.length] = value;
  return longer;
}

/** One tuple for a group, in which each value is those of all the group's tuples together. */
export function mergeTuples(machine: Machine, group: List): List {
  if (group.length <= 1) return expectList(group[0]);
  const tuples = group.map(expectList);
  return tuples[0].map((_, slot) => {
    machine.buildList(2 * tuples.length, 3);
    const values = tuples.map((tuple) => tuple[slot]).filter((value) => value !== undefined);
    return groupContext(machine, values);
  });
}

export const TUPLE_PRIMITIVES = [
  primitive({
    name: '%tuples',
    parameters: ['items: array'],
    cost: { buildsList: (items: List) => 5 * items.length },
    effects: REARRANGES,
    body: (_, items) => items.map((item) => [item]),
  }),
  primitive({
    name: '%extend',
    parameters: ['tuples: array', 'results: array', 'binds: integer'],
    cost: { perElement: 2 },
    effects: stateful({ ...REARRANGES, keeps: ['repeated', 'elements', 'nothing'] }),
    body: extend,
  }),
  primitive({
    name: '%number',
    parameters: ['tuples: array'],
    cost: 0,
    effects: REARRANGES,
    body: (machine, tuples) =>
      tuples.map((tuple, index) => {
        machine.buildList(expectList(tuple).length + 2);
        return added(expectList(tuple), index);
      }),
  }),
];
