import { SMALL_OBJECT, type Budget } from '../values/budget.js';
import { addField, isCompact } from '../values/fields.js';
import type { Fields, List } from '../values/types.js';
import type { Machine } from '../vm/machine.js';
import { StateKey } from '../vm/states.js';

/** The keys of the objects that were last merged, whose shape has been paid for. */
const FAMILIAR_KEYS = new StateKey<readonly string[][]>();

export function mergeObjects(machine: Machine, objects: readonly Fields[]): Fields {
  const merged: Record<string, unknown> = {};
  const keyLists = objects.map((object) => machine.keys(object));
  const familiarKeys = machine.states.get(FAMILIAR_KEYS);
  machine.buildList(0);
  // A new run of keys makes V8 build shapes, which cost far more than the object. Records repeat theirs.
  if (familiarKeys !== undefined && areSameKeys(keyLists, familiarKeys)) {
    for (const keys of keyLists) machine.buildSlots(keys.length);
    return Object.assign(merged, ...objects) as Fields;
  }
  objects.forEach((object, i) => {
    for (const key of keyLists[i]) addField(merged, key, object[key], machine);
  });
  if (objects.length <= SMALL_OBJECT && isCompact(keyLists.flat()))
    machine.states.set(FAMILIAR_KEYS, keyLists);
  return merged;
}

function areSameKeys(lists: readonly string[][], others: readonly string[][]): boolean {
  return (
    lists.length === others.length &&
    lists.every(
      (keys, i) => keys.length === others[i].length && keys.every((key, j) => key === others[i][j]),
    )
  );
}

/** The object's fields as [key, value] pairs. */
export function pairsOf(budget: Budget, object: Fields): List {
  const keys = budget.keys(object);
  budget.buildLists(keys.length, 2);
  return keys.map((key) => [key, object[key] ?? null]);
}
