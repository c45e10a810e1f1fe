import { SLOT_BYTES } from '../../../values/budget.js';
import type { List } from '../../../values/types.js';
import type { Task } from '../../../vm/frames.js';
import type { Machine } from '../../../vm/machine.js';
import { jsonataError } from '../errors.js';
import { noteOpaque } from '../evaluation.js';
import { finishReturned } from '../sequences.js';
import { show } from '../types.js';
import { callHostFunction, type HostCallable } from './host.js';
import { Lambda, Native, Procedure, runTask } from './procedures.js';

const CALL_WORK = 24;

export function callFunction(
  machine: Machine,
  callee: unknown,
  args: List,
  context: unknown = null,
): unknown {
  machine.charge(CALL_WORK);
  if (callee instanceof Procedure) return callee.call(machine, args, context);
  if (typeof callee === 'function')
    return callHostFunction(machine, callee as HostCallable, args, context);
  throw jsonataError('T1006', `Expected a function to call, but found ${show(callee)}`);
}

/** For a task that makes many calls. It must yield the outcome if that is a Transfer. */
export function callInTask(machine: Machine, callee: unknown, args: List): unknown {
  if (!(callee instanceof Lambda)) return callFunction(machine, callee, args);
  machine.charge(CALL_WORK);
  return callee.enter(machine, args);
}

export function arityOf(callee: unknown): number {
  if (callee instanceof Procedure) return callee.arity;
  return typeof callee === 'function' ? callee.length : 0;
}

export function nativeValue(machine: Machine, arity: number, body: Procedure['call']): Procedure {
  machine.allocate(12 * SLOT_BYTES);
  return noteOpaque(machine, new Native(arity, body));
}

/** `$f(?, 1)`. `holes` are the positions of the arguments that are still to come. */
export function applyPartially(
  machine: Machine,
  callee: unknown,
  holes: List,
  given: List,
): Procedure {
  const open = new Set(holes);
  machine.buildEntries(2 + holes.length);
  machine.buildList(given.length);
  return nativeValue(machine, open.size, (caller, args) => {
    let next = 0;
    caller.charge(8 * given.length);
    const all = given.map((arg, i) => (open.has(i) ? args[next++] : arg));
    return runTask(caller, callOnFrame(caller, callee, all));
  });
}

/** Functions may wrap one another to any depth, which JavaScript's stack could not follow. */
// eslint-disable-next-line require-yield
function* callOnFrame(machine: Machine, callee: unknown, args: List): Task {
  return callFunction(machine, callee, args);
}

/** `$first ~> $second` */
export function compose(machine: Machine, first: unknown, second: unknown): Procedure {
  function* both(caller: Machine, arg: unknown): Task {
    const value = yield callFunction(caller, first, [arg]);
    return callFunction(caller, second, [finishReturned(caller, value)]);
  }
  return nativeValue(machine, 1, (caller, [arg]) => runTask(caller, both(caller, arg)));
}
