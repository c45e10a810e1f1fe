// The part of finding output amplification that must wait for run time. See analysis/amplification.
import type { Machine } from './machine.js';
import { StateKey } from './states.js';

/** How many times over a value may hold what was read or built, without being measured. */
export const MOST_COPIES = 3;

const RECEIVED = new StateKey<number>();

/** No analysis can tell whether a host's functions give one large value again and again. */
export function noteHostObject(machine: Machine): void {
  const count = machine.states.set(RECEIVED, (machine.states.get(RECEIVED) ?? 0) + 1);
  if (count > MOST_COPIES) machine.amplifies = true;
}
