// Building the values of array and object expressions.
import { LIST_BYTES, SLOT_BYTES, type Budget } from '../values/budget.js';
import { addField, isCompact } from '../values/fields.js';
import type { List } from '../values/types.js';
import { BUSY, intern, writeAny, WRITERS, type Writer } from './sites.js';

/** An object starts with room for four fields. */
const OBJECT_BYTES = 56;
const POINTER_BYTES = 8;

/** Builds an array expression from the values at `from` and on. */
export function buildArray(values: List, from: number, count: number, budget: Budget): unknown[] {
  budget.allocate(LIST_BYTES + POINTER_BYTES * count + boxedBytes(values, from, count));
  return gather(values, from, count);
}

/** Literals give the commonest lengths one allocation of the exact size. */
export function gather(stack: List, from: number, count: number): unknown[] {
  if (count === 1) return [stack[from]];
  if (count === 2) return [stack[from], stack[from + 1]];
  if (count === 3) return [stack[from], stack[from + 1], stack[from + 2]];
  if (count === 4) return [stack[from], stack[from + 1], stack[from + 2], stack[from + 3]];
  return stack.slice(from, from + count);
}

/** A number that is not a small integer lives in a box of its own. */
function boxedBytes(values: List, from: number, count: number): number {
  let bytes = 0;
  for (let i = from; i < from + count; i++) {
    const value = values[i];
    if (typeof value === 'number' && (value | 0) !== value) bytes += SLOT_BYTES;
  }
  return bytes;
}

/** The keys of an object expression. */
export class Shape {
  private isCompact: boolean | undefined = undefined;
  private writers: readonly Writer[] | undefined = undefined;
  private uses = 0;

  constructor(public keys: readonly string[]) {}

  /** Builds an object from the values at `from` and on. One that is undefined leaves its key out. */
  build(values: List, from: number, budget: Budget): object {
    const { keys, writers } = this;
    budget.allocate(
      OBJECT_BYTES +
        (keys.length > 4 ? SLOT_BYTES * (keys.length - 2) : 0) +
        boxedBytes(values, from, keys.length),
    );
    if (writers === undefined) return this.buildWithoutSites(values, from, budget);
    const object = {};
    for (let i = 0; i < keys.length; i++) {
      const value = values[from + i];
      if (value !== undefined) writers[i](object, keys[i], value);
    }
    return object;
  }

  private buildWithoutSites(values: List, from: number, budget: Budget): object {
    const { keys } = this;
    const object: Record<string, unknown> = {};
    this.isCompact ??= isCompact(keys);
    if (this.isCompact && ++this.uses === BUSY) {
      this.keys = keys.map(intern);
      this.writers = this.keys.map((key, position) => WRITERS.claim(key, position) ?? writeAny);
    }
    for (let i = 0; i < keys.length; i++) {
      const value = values[from + i];
      if (value === undefined) continue;
      if (this.isCompact) object[keys[i]] = value;
      else addField(object, keys[i], value, budget);
    }
    return object;
  }
}
