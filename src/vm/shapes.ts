import { SLOT_BYTES, type Budget } from '../values/budget.js';
import { addField, isAwkwardKey } from '../values/fields.js';
import type { List } from '../values/types.js';
import { BUSY, intern, WRITERS, type Writer } from './sites.js';

/** With more keys than this, V8 turns an object that is built key by key into a hash table. */
const COMPACT_KEYS = 16;

/** The keys of an object expression. */
export class Shape {
  private isCompact: boolean | undefined = undefined;
  private writers: readonly Writer[] | undefined = undefined;
  private uses = 0;

  constructor(public keys: readonly string[]) {}

  /** Builds an object from the values at `from` and on. One that is undefined leaves its key out. */
  build(values: List, from: number, budget: Budget): object {
    const { keys, writers } = this;
    budget.allocate(SLOT_BYTES * (2 + keys.length));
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
    const isCompact = (this.isCompact ??= keys.length <= COMPACT_KEYS && !keys.some(isAwkwardKey));
    if (isCompact && ++this.uses === BUSY) {
      this.keys = keys.map(intern);
      this.writers = this.keys.map((key) => WRITERS.claim(key));
    }
    for (let i = 0; i < keys.length; i++) {
      const value = values[from + i];
      if (value === undefined) continue;
      if (isCompact) object[keys[i]] = value;
      else addField(object, keys[i], value, budget);
    }
    return object;
  }
}
