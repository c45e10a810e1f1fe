import type { Budget } from './budget.js';
import { invalidValue } from './errors.js';
import { isList, unwrap, type List } from './types.js';

/** Start, stop and step, as in Python. Null stands for a part that is left out. */
export type SliceBounds = readonly [number | null, number | null, number | null];

/** `value` as an array, if it is one or stands for one. */
export function asList(value: unknown): List | undefined {
  if (isList(value)) return value;
  const plain = unwrap(value);
  return isList(plain) ? plain : undefined;
}

/** An array to fill in, which spares the copies of one that grows. */
export function reserve(length: number, budget: Budget, perElement = 1): unknown[] {
  budget.buildList(length, perElement);
  return blankList(length);
}

export function blankList(length: number): unknown[] {
  const list = new Array<unknown>(length);
  // Otherwise V8 takes it for an array of integers, and copies it at the first fraction.
  if (length > 0) list[0] = null;
  return list;
}

/** Appends by a loop: spreading overflows the stack, and `concat` would build a host's subclass. */
export function append(
  target: unknown[],
  list: List,
  budget: Budget,
  from = 0,
  to = list.length,
): unknown[] {
  const end = Math.min(to, list.length);
  const count = Math.max(0, end - from);
  budget.buildSlots(count);
  for (let i = from; i < end; i++) target.push(list[i]);
  return target;
}

/** Starts from a plain array, so as not to build a host's subclass. Copying in bulk keeps doubles unboxed. */
export function concatenate(first: List, second: List, budget: Budget): unknown[] {
  budget.buildList(first.length + second.length);
  return ([] as unknown[]).concat(first, second);
}

export function sublist(list: List, budget: Budget, from = 0, to = list.length): unknown[] {
  const count = Math.max(0, Math.min(to, list.length) - from);
  const result = reserve(count, budget);
  for (let i = 0; i < count; i++) result[i] = list[from + i];
  return result;
}

/** Merges one level of inner arrays. Counting first spares the copies of an array that grows. */
export function flatten(list: List, budget: Budget): unknown[] {
  let length = 0;
  budget.charge(3 * list.length);
  for (let i = 0; i < list.length; i++) length += asList(list[i])?.length ?? 1;
  const result = reserve(length, budget);
  for (let i = 0, count = 0; i < list.length; i++) {
    const inner = asList(list[i]);
    if (inner === undefined) result[count++] = list[i];
    else for (let j = 0; j < inner.length; j++) result[count++] = inner[j];
  }
  return result;
}

export function slice(list: List, [start, stop, stride]: SliceBounds, budget: Budget): unknown[] {
  const step = stride ?? 1;
  if (step === 0) throw invalidValue('A slice needs a step other than 0');
  const [lowest, highest] = step > 0 ? [0, list.length] : [-1, list.length - 1];
  const clamp = (index: number): number =>
    Math.max(lowest, Math.min(highest, index < 0 ? index + list.length : index));
  const from = start === null ? (step > 0 ? lowest : highest) : clamp(start);
  const to = stop === null ? (step > 0 ? highest : lowest) : clamp(stop);
  const count = Math.max(0, Math.ceil((to - from) / step));
  const result = reserve(count, budget, 2);
  for (let i = 0; i < count; i++) result[i] = list[from + i * step];
  return result;
}
