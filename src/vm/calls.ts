// Arguments of the right types go straight to a function's body, with no array between.
import { ANY, EXPRESSION, typeBit, type List } from '../values/types.js';
import type { Callable } from './contracts.js';
import type { Machine } from './machine.js';
import { gather } from './shapes.js';

export function callWithOne(callable: Callable, first: unknown, machine: Machine): unknown {
  return fits(first, callable.first)
    ? callable.body(machine, first)
    : applyTo(callable, [first], machine);
}

export function callWithTwo(
  callable: Callable,
  first: unknown,
  second: unknown,
  machine: Machine,
): unknown {
  if (fits(first, callable.first) && fits(second, callable.second))
    return callable.body(machine, first, second);
  return applyTo(callable, [first, second], machine);
}

/** Calls with any number of arguments, which start at `from` on the stack. */
export function call(callable: Callable, stack: List, from: number, machine: Machine): unknown {
  const count = callable.argumentCount;
  if (count === 1) return callWithOne(callable, stack[from], machine);
  if (count === 2) return callWithTwo(callable, stack[from], stack[from + 1], machine);
  const isDirect =
    count === 3 &&
    fits(stack[from], callable.first) &&
    fits(stack[from + 1], callable.second) &&
    fits(stack[from + 2], callable.third);
  if (isDirect) return callable.body(machine, stack[from], stack[from + 1], stack[from + 2]);
  return applyTo(callable, gather(stack, from, count), machine);
}

export function applyTo(callable: Callable, args: unknown[], machine: Machine): unknown {
  machine.charge(6 + 2 * args.length);
  return callable.apply(machine, args);
}

export function fits(value: unknown, types: number): boolean {
  return fitsAnything(types) || (typeBit(value) & types) !== 0;
}

export function fitsAnything(types: number): boolean {
  return types === (ANY | EXPRESSION);
}
