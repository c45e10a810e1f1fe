// What reduce() needs so that building an array or an object, a little in each turn, is linear.
import { Accumulator, ADDS } from '../../../library/accumulator.js';
import { builtin, type FunctionRecord } from '../../../library/records.js';
import { isObject, type List } from '../../../values/types.js';
import type { Semantics } from '../../../vm/contracts.js';
import { GIVES_SCALAR } from '../../../vm/effects.js';

/** Code holds an empty array in place of each, since it must only ever meet JSON and closures. */
const accumulators = new WeakMap<List, Accumulator>();

function accumulatorOf(handle: List): Accumulator {
  return accumulators.get(handle) ?? new Accumulator();
}

/** `operate` is the edition's own, since the editions differ on what ~ makes of null. */
export function accumulatorPrimitives(operate: Semantics['operate']): FunctionRecord[] {
  return [
    builtin({
      name: '%reduce.accumulator',
      parameters: [],
      cost: { buildsList: () => 0 },
      effects: { ...GIVES_SCALAR, pure: false, result: 'any' },
      body() {
        const handle: List = [];
        accumulators.set(handle, new Accumulator());
        return handle;
      },
    }),
    builtin({
      name: '%reduce.append',
      parameters: ['handle: array', 'soFar: any', 'more: any'],
      effects: ADDS,
      body(machine, handle, soFar, more) {
        const accumulator = accumulatorOf(handle);
        return accumulator.ownsList(soFar)
          ? accumulator.append(machine, operate([], '~', more, machine) as List)
          : accumulator.adopt(machine, operate(soFar, '~', more, machine));
      },
    }),
    builtin({
      name: '%merge.into',
      parameters: ['handle: array', '...objects: object|null'],
      effects: ADDS,
      body: (machine, handle, objects) =>
        accumulatorOf(handle).merge(machine, objects.filter(isObject)),
    }),
  ];
}
