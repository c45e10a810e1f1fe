import { describe } from '../../values/describe.js';
import { isList, isObject, Opaque, type Fields } from '../../values/types.js';
import type { Machine } from '../../vm/machine.js';
import { jsonataError } from './errors.js';

/** A function is the host's own, or a Procedure. No data can be either. */
export function isFunction(value: unknown): boolean {
  return typeof value === 'function' || value instanceof Opaque;
}

export function isRecord(value: unknown): value is Fields {
  return isObject(value) && !(value instanceof Opaque);
}

/** Whether arithmetic can use the value. Infinity is refused, as JSON cannot hold it. */
export function isNumeric(value: unknown): value is number {
  if (typeof value !== 'number' || Number.isNaN(value)) return false;
  if (Number.isFinite(value)) return true;
  throw jsonataError('D1001', `Expected a finite number, but found ${value}`);
}

/** The rules of `$boolean`. */
export function isTruthy(value: unknown, machine: Machine, depth = 0): boolean {
  if (typeof value === 'number') return isNumeric(value) && value !== 0;
  if (typeof value !== 'object') return typeof value !== 'function' && Boolean(value);
  if (!isList(value)) return isRecord(value) && machine.countKeys(value) > 0;
  const below = machine.descend(depth);
  for (let i = 0; i < value.length; i++) {
    machine.charge(2);
    if (isTruthy(value[i], machine, below)) return true;
  }
  return false;
}

/** Names a value for a message. */
export function show(value: unknown): string {
  if (value === undefined) return 'nothing';
  if (isFunction(value)) return 'a function';
  return isObject(value) ? 'an object' : describe(value);
}
