import { platformLimit } from '../values/limits.js';
import type { List } from '../values/types.js';
import { dispatch, locateAt } from './dispatch.js';
import { Transfer, type Closure, type Frame, type TaskFrame } from './frames.js';
import type { Routine } from './routine.js';
import type { Machine } from './machine.js';

/** The work of leaving the dispatch loop and coming back. */
const TRANSFER_WORK = 16;
/** Stops well short of the end of JavaScript's stack, where V8 can end the process. */
const MOST_REENTRIES = 256;
const NO_LOCALS: List = [];

/** Starts a routine above those that are running. Its outcome is a value or a Transfer. */
export function start(
  machine: Machine,
  routine: Routine,
  current: unknown,
  captured = NO_LOCALS,
): unknown {
  const base = machine.stackTop;
  machine.charge(routine.cost);
  machine.claimStack(base + routine.frameSize);
  for (let i = 0; i < routine.locals; i++)
    machine.stack[base + i] = i < captured.length ? captured[i] : null;
  return dispatch(machine, routine, base, current, undefined);
}

/**
 * Follows transfers until only `floor` frames are left, and gives the value. If a promise must be
 * waited for, it gives that Transfer and keeps the frames, to be called again with the result.
 */
export function settle(machine: Machine, first: unknown, floor: number): unknown {
  const { frames } = machine;
  let outcome = first;
  for (;;) {
    try {
      if (outcome instanceof Transfer) {
        const { request } = outcome;
        if (request.kind === 'wait') return outcome;
        machine.charge(TRANSFER_WORK);
        machine.checkCallDepth();
        if (request.kind === 'call') {
          machine.scope = request.scope;
          outcome = start(
            machine,
            request.closure.routine,
            request.current,
            request.closure.locals,
          );
        } else {
          frames.push({
            kind: 'task',
            task: request.task,
            base: machine.stackTop,
            scope: machine.scope,
          });
          outcome = undefined;
        }
      } else if (frames.length > floor) {
        outcome = resume(machine, frames[frames.length - 1], outcome);
      } else {
        return outcome;
      }
    } catch (error) {
      outcome = unwind(machine, error, floor);
    }
  }
}

function resume(machine: Machine, frame: Frame, value: unknown): unknown {
  machine.scope = frame.scope;
  if (frame.kind === 'task') {
    machine.charge(TRANSFER_WORK);
    return advance(machine, frame.task.next(value));
  }
  machine.frames.pop();
  return dispatch(machine, frame.routine, frame.base, value, frame);
}

function advance(machine: Machine, step: IteratorResult<unknown>): unknown {
  if (step.done) machine.frames.pop();
  return step.value;
}

/** Drops frames down to `floor` and throws, unless a task on the way recovers and so has an outcome. */
export function unwind(machine: Machine, thrown: unknown, floor: number): unknown {
  const { frames } = machine;
  let error = thrown;
  while (frames.length > floor) {
    const frame = frames[frames.length - 1];
    machine.stackTop = frame.base;
    if (frame.kind === 'routine') {
      locateAt(error, frame.routine, frame.pc);
    } else {
      try {
        return recover(machine, frame, error);
      } catch (rethrown) {
        error = rethrown;
      }
    }
    frames.pop();
  }
  throw error;
}

function recover(machine: Machine, frame: TaskFrame, error: unknown): unknown {
  machine.scope = frame.scope;
  return advance(machine, frame.task.throw(error));
}

/** Runs a transfer on JavaScript's stack, for a caller that needs the value at once. */
export function reenter(machine: Machine, transfer: unknown): unknown {
  const { scope, stackTop, frames } = machine;
  const floor = frames.length;
  if (machine.reentries >= MOST_REENTRIES) throw platformLimit('calls are nested too deeply');
  machine.reentries++;
  try {
    return settle(machine, transfer, floor);
  } finally {
    // A host function may catch an error and go on, so the machine must be as it was.
    machine.reentries--;
    machine.scope = scope;
    machine.stackTop = stackTop;
    if (frames.length > floor) frames.length = floor;
  }
}

/** The value of an expression reference on `current`. */
export function evaluateClosure(machine: Machine, closure: Closure, current: unknown): unknown {
  return reenter(machine, new Transfer({ kind: 'call', closure, current, scope: closure.scope }));
}
