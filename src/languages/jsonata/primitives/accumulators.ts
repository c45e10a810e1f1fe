// What `$reduce` needs so that building an array or an object, a little in each turn, is linear.
import { mergeObjects } from '../../../library/objects.js';
import { addField } from '../../../values/fields.js';
import { append } from '../../../values/lists.js';
import { isList, Opaque, type Fields, type List } from '../../../values/types.js';
import { GIVES_SCALAR, PASSES_ON, RUNS_CODE } from '../../../vm/effects.js';
import type { Machine } from '../../../vm/machine.js';
import { fitArray } from '../calling/arguments.js';
import { noteOpaque } from '../evaluation.js';
import { appended } from '../functions/arrays.js';
import { fold } from '../functions/higher-order.js';
import { MERGE } from '../functions/objects.js';
import { checkLength, itemsOf } from '../sequences.js';
import { expect, primitive, stateful } from './primitive.js';

/**
 * Knows the copy that one loop has made of its result so far, and lets the loop add to that. The
 * lowering has shown that nothing else refers to it. Forged code can change nothing but that copy.
 */
class Accumulator extends Opaque {
  #own: unknown;

  /** `$append(soFar, more)` */
  append(machine: Machine, soFar: unknown, more: unknown): unknown {
    if (soFar === undefined || more === undefined) return appended(machine, soFar, more);
    if (soFar !== this.#own || !isList(soFar)) return (this.#own = appended(machine, soFar, more));
    const items = itemsOf(more);
    checkLength(machine, soFar.length + items.length);
    append(soFar as unknown[], items, machine);
    machine.retain();
    return soFar;
  }

  /** `$merge([soFar, …])` */
  merge(machine: Machine, objects: List): unknown {
    const checked = fitArray(machine, '$merge()', MERGE.signature[0], objects, 0) as Fields[];
    const soFar = checked[0];
    if (soFar === undefined || soFar !== this.#own)
      return (this.#own = mergeObjects(machine, checked));
    for (const more of checked.slice(1))
      for (const key of machine.keys(more)) addField(soFar, key, more[key], machine);
    machine.retain();
    return soFar;
  }
}

/** The analyses do not follow a change to a value that already exists. */
const ADDS = stateful({ ...PASSES_ON, reads: ['whole'], keeps: ['anything'] });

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
    effects: ADDS,
    body: (machine, soFar, more, accumulator) =>
      expect(accumulator, Accumulator).append(machine, soFar, more),
  }),
  primitive({
    name: '%mergeInto',
    parameters: ['objects: array', 'accumulator: any'],
    cost: 4,
    effects: ADDS,
    body: (machine, objects, accumulator) =>
      expect(accumulator, Accumulator).merge(machine, objects),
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
