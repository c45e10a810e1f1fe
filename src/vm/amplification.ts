// The part of finding output amplification that must wait for run time. See analysis/amplification.
import type { Fields } from '../values/types.js';
import type { Machine } from './machine.js';
import { StateKey } from './states.js';

/** How many times over a value may hold what was built, without being measured. */
export const MOST_COPIES = 3;
/** The same for the host's data, which `size` does not bound, and so which may well be larger. */
export const MOST_INPUT_COPIES = 8;

const SMALL_RECORD = 256;
const RECEIVED = new StateKey<number>();

/** No analysis can tell whether a host's functions give one large value again and again. */
export function noteHostObject(object: object, machine: Machine): void {
  if (machine.amplification === true) return;
  const length = flatLength(object);
  if (length !== undefined) return machine.allocateStructure(length);
  const count = machine.states.set(RECEIVED, (machine.states.get(RECEIVED) ?? 0) + 1);
  if (count > MOST_COPIES) machine.amplifies = true;
}

/** About its length in print, if it is a small record of scalars, which is simply paid for. */
function flatLength(object: object): number | undefined {
  if (Object.getPrototypeOf(object) !== Object.prototype) return undefined;
  let length = 0;
  for (const key in object) {
    const value = (object as Fields)[key];
    if (typeof value === 'bigint' || (typeof value === 'object' && value !== null))
      return undefined;
    length += 8 + key.length + (typeof value === 'string' ? value.length : 0);
    if (length > SMALL_RECORD) return undefined;
  }
  return length;
}
