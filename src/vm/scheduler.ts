import { platformLimit } from '../values/limits.js';
import type { List } from '../values/types.js';
import { dispatch } from './dispatch.js';
import { Transfer, type CallRequest, type Closure, type Task } from './frames.js';
import type { Frame, Machine } from './machine.js';
import { isShortOfRoom, reclaim } from './reclaim.js';
import type { Routine } from './routine.js';

/** The work of leaving the dispatch loop and coming back. */
const TRANSFER_WORK = 16;
/** Stops well short of the end of JavaScript's stack, where V8 can end the process. */
const MOST_REENTRIES = 256;
const NO_LOCALS: List = [];

class TaskFrame implements Frame {
  mark: number | undefined = undefined;

  constructor(
    private readonly task: Task,
    readonly base: number,
    readonly scope: unknown,
  ) {}

  resume(machine: Machine, value: unknown): unknown {
    machine.charge(TRANSFER_WORK);
    return advance(machine, this.task.next(value));
  }

  recover(machine: Machine, error: unknown): unknown {
    machine.scope = this.scope;
    this.mark = undefined;
    return advance(machine, this.task.throw(error));
  }
}

function advance(machine: Machine, step: IteratorResult<unknown>): unknown {
  if (step.done) machine.frames.pop();
  return step.value;
}

/** Pays for a routine that is about to start, and claims its part of the stack. */
export function admit(machine: Machine, routine: Routine): void {
  machine.charge(routine.cost);
  machine.claimStack(machine.stackTop + routine.frameSize);
}

/** Starts a routine above those that are running. Its outcome is a value or a Transfer. */
export function start(
  machine: Machine,
  routine: Routine,
  current: unknown,
  captured = NO_LOCALS,
): unknown {
  const base = machine.stackTop;
  admit(machine, routine);
  const { translation } = routine;
  if (translation !== undefined && translation.isWatched === machine.watched)
    return translation.run(machine, current, captured, base);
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
          if (frames.length > floor) noteCall(machine, frames[frames.length - 1], request);
          machine.scope = request.scope;
          outcome = start(
            machine,
            request.closure.routine,
            request.current,
            request.closure.locals,
          );
        } else {
          frames.push(new TaskFrame(request.task, machine.stackTop, machine.scope));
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

/** A further call for the same frame is a tail call, which leaves behind all that it is not given. */
function noteCall(machine: Machine, caller: Frame, { closure, current, scope }: CallRequest): void {
  if (caller.mark === undefined) caller.mark = machine.structureBytes;
  else if (isShortOfRoom(machine, caller.mark))
    reclaim(machine, caller.mark, [closure, current, scope]);
}

function resume(machine: Machine, frame: Frame, value: unknown): unknown {
  machine.scope = frame.scope;
  if (frame.mark !== undefined) reclaim(machine, frame.mark, value);
  frame.mark = undefined;
  return frame.resume(machine, value);
}

/** Drops frames down to `floor` and throws, unless a task on the way recovers and so has an outcome. */
export function unwind(machine: Machine, thrown: unknown, floor: number): unknown {
  const { frames } = machine;
  let error = thrown;
  while (frames.length > floor) {
    const frame = frames[frames.length - 1];
    machine.stackTop = frame.base;
    try {
      return frame.recover(machine, error);
    } catch (rethrown) {
      error = rethrown;
    }
    frames.pop();
  }
  throw error;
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
