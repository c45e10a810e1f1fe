import { putField } from '../values/fields.js';
import { append } from '../values/lists.js';
import { isList, Opaque, type Fields, type List } from '../values/types.js';
import { PASSES_ON, type Effects } from '../vm/effects.js';
import type { Machine } from '../vm/machine.js';
import { mergeObjects } from './objects.js';

/** The analyses do not follow a change to a value that already exists. */
export const ADDS: Effects = { ...PASSES_ON, pure: false, reads: ['whole'], keeps: ['anything'] };

/**
 * Knows the copy that one loop has made of its result so far, and lets the loop add to that. The
 * lowering has shown that nothing else refers to it. Forged code can change nothing but that copy.
 */
export class Accumulator extends Opaque {
  #own: unknown;

  ownsList(value: unknown): value is List {
    return value === this.#own && isList(value);
  }

  /** `copy` must be new. */
  adopt(machine: Machine, copy: unknown): unknown {
    machine.retain();
    return (this.#own = copy);
  }

  /** Adds to the list that it owns. */
  append(machine: Machine, items: List): unknown {
    machine.retain();
    return append(this.#own as unknown[], items, machine);
  }

  /** The same for one item, which is what most turns add. Gives the new length. */
  push(machine: Machine, item: unknown): number {
    machine.retain();
    machine.buildSlots(1);
    return (this.#own as unknown[]).push(item);
  }

  merge(machine: Machine, objects: readonly Fields[]): unknown {
    const soFar = objects[0];
    if (soFar === undefined || soFar !== this.#own)
      return this.adopt(machine, mergeObjects(machine, objects));
    for (const more of objects.slice(1))
      for (const key of machine.keys(more)) putField(soFar, key, more[key], machine);
    machine.retain();
    return soFar;
  }
}

/** Whether no argument can be in the result, or be handed to other code. Parts of one may. */
export function onlyLooks({ keeps, reads, calls }: Effects): boolean {
  const keepsParts = keeps.every((kept) => ['nothing', 'text', 'field', 'members'].includes(kept));
  return keepsParts && calls === undefined && !reads.includes('escapes');
}
