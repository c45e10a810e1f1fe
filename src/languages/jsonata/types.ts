import { describe } from '../../values/describe.js';
import { isList, isObject, Opaque, type Fields } from '../../values/types.js';
import type { Machine } from '../../vm/machine.js';
import { valueError } from './errors.js';

/** A function is the host's own, or a Procedure. No data can be either. */
export function isFunction(value: unknown): boolean {
  return typeof value === 'function' || value instanceof Opaque;
}

export function isRecord(value: unknown): value is Fields {
  return isObject(value) && !(value instanceof Opaque);
}

/** The double that arithmetic uses, if the value is a number. Infinity is refused, as JSON cannot hold it. */
export function asDouble(value: unknown): number | undefined {
  const double = typeof value === 'bigint' ? Number(value) : value;
  if (typeof double !== 'number' || Number.isNaN(double)) return undefined;
  if (Number.isFinite(double)) return double;
  throw valueError('D1001', `Expected a finite number, but found ${double}`, value);
}

/** The rules of `$boolean`. */
export function isTruthy(value: unknown, machine: Machine, depth = 0): boolean {
  if (typeof value === 'number') return Boolean(asDouble(value));
  if (typeof value !== 'object') return typeof value !== 'function' && Boolean(value);
  if (!isList(value)) return isRecord(value) && machine.hasKeys(value);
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
