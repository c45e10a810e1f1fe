import type { List } from '../../values/types.js';
import type { Machine } from '../../vm/machine.js';
import { StateKey } from '../../vm/states.js';

/**
 * A `constructed` array was built by a step such as `.[a, b]`, and paths do not flatten it.
 * A `sequence` is the result of a path, as against an array in the data.
 */
export type Mark = 'constructed' | 'sequence';

/**
 * What one evaluation knows besides its values. Marks are kept here and not on the arrays, so
 * results are ordinary arrays and no data can pose as a sequence.
 */
export class Evaluation {
  marks: Map<List, Mark> | undefined = undefined;
  /** Only `$distinct` can tell a longer sequence from an array, so only its programs mark those. */
  marksEverySequence = false;
  /** The sequence that a function has just returned, for its caller to unwrap. */
  returned: List | undefined = undefined;
  /** Values may hold functions, which must be converted before the host sees them. */
  hasFunctions = false;
  private timestamp: number | undefined = undefined;

  get now(): number {
    return (this.timestamp ??= Date.now());
  }
}

const EVALUATION = new StateKey<Evaluation>();

/** Made on first use, since most evaluations need none. */
export function evaluationOf(machine: Machine): Evaluation {
  return peekEvaluation(machine) ?? machine.states.set(EVALUATION, new Evaluation());
}

export function peekEvaluation(machine: Machine): Evaluation | undefined {
  return machine.states.get(EVALUATION);
}

/** Has another machine carry an evaluation on. */
export function joinEvaluation(machine: Machine, evaluation: Evaluation): void {
  machine.states.set(EVALUATION, evaluation);
}

export function mark(machine: Machine, list: List, kind: Mark): List {
  machine.buildEntries(1);
  (evaluationOf(machine).marks ??= new Map()).set(list, kind);
  machine.retain();
  return list;
}

export function markOf(machine: Machine, list: List): Mark | undefined {
  return peekEvaluation(machine)?.marks?.get(list);
}

/** Notes that a value of the VM's own now exists, and may end up in a result. */
export function noteOpaque<T>(machine: Machine, value: T): T {
  evaluationOf(machine).hasFunctions = true;
  return value;
}
