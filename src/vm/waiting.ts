// The two ways to finish an evaluation in which a host function may give a promise.
import { FormulaError } from '../values/errors.js';
import { Transfer } from './frames.js';
import type { Machine } from './machine.js';
import { settle, unwind } from './scheduler.js';

/** Waits for each promise, and gives what `finish` makes of the value. */
export async function settleLater<Result>(
  machine: Machine,
  first: unknown,
  finish: (value: unknown) => Result,
): Promise<Result> {
  let outcome = settle(machine, first, 0);
  while (outcome instanceof Transfer && outcome.request.kind === 'wait') {
    try {
      outcome = await outcome.request.promise;
      machine.checkClock();
    } catch (error) {
      outcome = unwind(machine, error, 0);
    }
    outcome = settle(machine, outcome, 0);
  }
  return finish(outcome);
}

/** Refuses any promise. */
export function settleNow(machine: Machine, first: unknown): unknown {
  let outcome = settle(machine, first, 0);
  while (outcome instanceof Transfer)
    outcome = settle(machine, unwind(machine, refusePromise(outcome), 0), 0);
  return outcome;
}

function refusePromise({ request }: Transfer): FormulaError {
  // The promise is dropped, and its rejection must not take the process down.
  if (request.kind === 'wait') request.promise.then(undefined, () => undefined);
  const message =
    'A host function returned a promise, which a synchronous evaluation cannot wait for';
  return new FormulaError('EvaluationError', 'unexpected-promise', message);
}
