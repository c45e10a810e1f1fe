// What `$reduce` needs so that building an array or an object, a little in each turn, is linear.
import { Accumulator, ADDS } from '../../../library/accumulator.js';
import type { Fields, List } from '../../../values/types.js';
import { GIVES_SCALAR, RUNS_CODE } from '../../../vm/effects.js';
import type { Machine } from '../../../vm/machine.js';
import { fitArray } from '../calling/arguments.js';
import { noteOpaque } from '../evaluation.js';
import { appended } from '../functions/arrays.js';
import { fold } from '../functions/higher-order.js';
import { MERGE } from '../functions/objects.js';
import { checkLength, itemsOf } from '../sequences.js';
import { expect, primitive, stateful } from './primitive.js';

/** `$append(soFar, more)` */
function appendTo(machine: Machine, soFar: unknown, more: unknown, held: unknown): unknown {
  const accumulator = expect(held, Accumulator);
  if (soFar === undefined || more === undefined) return appended(machine, soFar, more);
  if (!accumulator.ownsList(soFar))
    return accumulator.adopt(machine, appended(machine, soFar, more));
  if (!Array.isArray(more)) {
    checkLength(machine, accumulator.push(machine, more));
    return soFar;
  }
  checkLength(machine, soFar.length + more.length);
  return accumulator.append(machine, more);
}

/** `$merge([soFar, …])` */
function mergeInto(machine: Machine, objects: List, held: unknown): unknown {
  const checked = fitArray(machine, '$merge()', MERGE.signature[0], objects, 0) as Fields[];
  return expect(held, Accumulator).merge(machine, checked);
}

export const ACCUMULATOR_PRIMITIVES = [
  primitive({
    name: '%accumulator',
    parameters: [],
    cost: { call: 4, buildsList: () => 0 },
    effects: stateful({ ...GIVES_SCALAR, result: 'any' }),
    body: (machine) => noteOpaque(machine, new Accumulator()),
  }),
  primitive({
    name: '%appendTo',
    parameters: ['soFar: any', 'more: any', 'accumulator: any'],
    cost: 4,
    effects: stateful(ADDS),
    body: appendTo,
  }),
  primitive({
    name: '%mergeInto',
    parameters: ['objects: array', 'accumulator: any'],
    cost: 4,
    effects: stateful(ADDS),
    body: mergeInto,
  }),
  // `$reduce` as a call, for a function that was written in place, and so takes any first value.
  primitive({
    name: '%fold',
    parameters: ['items: any', 'combine: any', 'initial: any'],
    cost: 10,
    effects: RUNS_CODE,
    body: (machine, items, combine, initial) =>
      items === undefined ? undefined : fold(machine, itemsOf(items), combine, initial),
  }),
];
