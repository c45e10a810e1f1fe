// Building the values of array and object expressions.
import { LIST_BYTES, SLOT_BYTES, type Budget } from '../values/budget.js';
import { addField, isCompact } from '../values/fields.js';
import type { List } from '../values/types.js';
import { writeAny, type Writer } from './access.js';
import { HOT_USES, intern, WRITERS } from './sites.js';

/** An object starts with room for four fields. */
const OBJECT_BYTES = 56;
const POINTER_BYTES = 8;

export const arrayBytes = (length: number): number => LIST_BYTES + POINTER_BYTES * length;

/** Builds an array expression from the values at `from` and on. */
export function buildArray(values: List, from: number, count: number, budget: Budget): unknown[] {
  budget.allocate(arrayBytes(count));
  for (let i = 0; i < count; i++) payForNumber(values[from + i], budget);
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

/** Pays for the heap number that V8 makes of any but a small integer, and gives the value back. */
export function payForNumber(value: unknown, budget: Budget): unknown {
  if (typeof value === 'number' && (value | 0) !== value) budget.allocate(SLOT_BYTES);
  return value;
}

/** The keys of an object expression. */
export class Shape {
  readonly bytes: number;
  private isCompact: boolean | undefined = undefined;
  private writers: readonly Writer[] | undefined = undefined;
  private uses = 0;

  constructor(public keys: readonly string[]) {
    this.bytes = OBJECT_BYTES + (keys.length > 4 ? SLOT_BYTES * (keys.length - 2) : 0);
  }

  /** Builds an object from the values at `from` and on. */
  build(values: List, from: number, budget: Budget): object {
    const object = this.begin(budget);
    for (let i = 0; i < this.keys.length; i++) this.set(object, i, values[from + i], budget);
    return object;
  }

  begin(budget: Budget): Record<string, unknown> {
    budget.allocate(this.bytes);
    if (this.writers === undefined) this.warmUp();
    return {};
  }

  /** A value that is undefined leaves its key out. */
  set(object: Record<string, unknown>, position: number, value: unknown, budget: Budget): void {
    if (payForNumber(value, budget) === undefined) return;
    const key = this.keys[position];
    if (this.writers !== undefined) this.writers[position](object, key, value);
    else if (this.isCompact) object[key] = value;
    else addField(object, key, value, budget);
  }

  private warmUp(): void {
    this.isCompact ??= isCompact(this.keys);
    if (!this.isCompact || ++this.uses < HOT_USES) return;
    this.keys = this.keys.map(intern);
    this.writers = this.keys.map((key, position) => WRITERS.claim(key, position) ?? writeAny);
  }
}
