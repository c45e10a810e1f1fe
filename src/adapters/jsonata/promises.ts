// Promises in the data and in bindings. Compiled code follows each read with one of these primitives.
import { isThenable, waitFor } from '../../languages/jsonata/calling/host.js';
import { runTask } from '../../languages/jsonata/calling/procedures.js';
import { member } from '../../languages/jsonata/navigation.js';
import { primitive, stateful } from '../../languages/jsonata/primitives/primitive.js';
import { finishSequence, splice } from '../../languages/jsonata/sequences.js';
import { isList, Opaque, type List } from '../../values/types.js';
import { PASSES_ON, REARRANGES } from '../../vm/effects.js';
import type { Task } from '../../vm/frames.js';
import type { Machine } from '../../vm/machine.js';

const LABEL = 'A promise in the data';

/** The fields of an array's items, of which some are promises. It lasts only until `%await`. */
class Unsettled extends Opaque {
  constructor(readonly items: List) {
    super();
  }
}

/** Tells a sequence of fields, whose promises are waited for, from an array, whose are not. */
export function memberToAwait(node: unknown, name: string, machine: Machine): unknown {
  const value = member(node, name, machine);
  return isList(node) && isList(value) && hasPromise(value, machine) ? new Unsettled(value) : value;
}

function hasPromise(items: List, machine: Machine): boolean {
  machine.charge(items.length);
  for (let i = 0; i < items.length; i++) if (isThenable(items[i])) return true;
  return false;
}

function* settleItems(machine: Machine, items: List): Task {
  machine.buildEntries(items.length);
  return splice(machine, (yield waitFor(machine, LABEL, Promise.all(items))) as List);
}

function* settleSequence(machine: Machine, items: List): Task {
  return finishSequence(machine, (yield* settleItems(machine, items)) as List);
}

export const PROMISE_PRIMITIVES = [
  primitive({
    name: '%await',
    parameters: ['value: any'],
    cost: 0,
    effects: stateful(PASSES_ON),
    body: (machine, value) => {
      if (typeof value !== 'object') return value;
      if (value instanceof Unsettled) return runTask(machine, settleSequence(machine, value.items));
      return isThenable(value) ? waitFor(machine, LABEL, value) : value;
    },
  }),
  primitive({
    name: '%awaitEach',
    parameters: ['items: array'],
    cost: 0,
    effects: stateful(REARRANGES),
    body: (machine, items) =>
      hasPromise(items, machine) ? runTask(machine, settleItems(machine, items)) : items,
  }),
];
