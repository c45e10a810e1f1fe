// Finds the keys that a value equals, starts with, ends with or has in it. A search compares only
// hashes, which lie side by side, so it costs one cache miss where a Map or a trie costs several.
// The rare wrong find is harmless, since a rule that is found is still run.
import { LONGEST_KEY, type TextPlace } from '../analysis/necessary/conditions.js';

type Key = string | number;

export interface Finder<Value> {
  found(value: Value): void;
}

/** Random, so that nobody can choose keys that collide. */
const SEED = (Math.random() * 2 ** 32) | 0;
/** Hashes are small enough for V8 to keep unboxed, and are never this. */
const VACANT = -1;
const HASH_BITS = 0x3fffffff;
/** Below this many keys, the platform's own search for each beats hashing from every place. */
const FEW_SUBSTRINGS = 128;

/** Open addressing with linear probing. Values know their keys. */
export class HashedTable<Value extends { readonly key: unknown }> {
  size = 0;
  /** Each slot is a hash and then a value. Between an eighth and a half are in use. */
  private slots = vacantSlots<Value>(2);
  /** For text that is found in a place: the keys' lengths in order, and how many have each. */
  private readonly lengths: number[] = [];
  private readonly counts: number[] = [];

  constructor(private readonly kind: TextPlace | 'equal') {}

  get(key: Key): Value | undefined {
    const at = this.slotOf(key, this.hashOf(key));
    return this.slots[at] === VACANT ? undefined : (this.slots[at + 1] as Value);
  }

  /** The key is not in the table. */
  set(key: Key, value: Value): void {
    if (++this.size > this.slots.length / 4) this.resize(this.slots.length);
    this.place(this.hashOf(key), value);
    if (this.kind !== 'equal') this.countLength((key as string).length, 1);
  }

  /** The key is in the table. What follows it is placed again, so that no search stops short. */
  delete(key: Key): void {
    const { slots } = this;
    let at = this.slotOf(key, this.hashOf(key));
    slots[at] = slots[at + 1] = VACANT;
    while (slots[(at = this.after(at))] !== VACANT) {
      const [hash, value] = [slots[at] as number, slots[at + 1] as Value];
      slots[at] = slots[at + 1] = VACANT;
      this.place(hash, value);
    }
    if (--this.size < slots.length / 16) this.resize(slots.length / 4);
    if (this.kind !== 'equal') this.countLength((key as string).length, -1);
  }

  values(): Value[] {
    return this.slots.filter((slot) => typeof slot !== 'number');
  }

  /** The finder may be given a value many times. Only an `equal` table takes a number. */
  find(value: Key, finder: Finder<Value>): void {
    if (this.kind === 'equal') return this.findHash(this.hashOf(value), finder);
    const text = value as string;
    if (this.kind === 'prefix') return this.findFrom(text, 0, 1, finder);
    if (this.kind === 'suffix') return this.findFrom(text, text.length - 1, -1, finder);
    if (this.size >= FEW_SUBSTRINGS) {
      for (let start = 0; start < text.length; start++) this.findFrom(text, start, 1, finder);
    } else {
      for (const slot of this.slots)
        if (typeof slot !== 'number' && text.includes(slot.key as string)) finder.found(slot);
    }
  }

  /** Hashes the text once, and looks in the table at each length that some key has. */
  private findFrom(text: string, start: number, step: 1 | -1, finder: Finder<Value>): void {
    const { lengths } = this;
    const most = step === 1 ? text.length - start : start + 1;
    for (let i = 0, read = 0, state = SEED; i < lengths.length && lengths[i] <= most; i++) {
      for (; read < lengths[i]; read++) state = mix(state, text.charCodeAt(start + step * read));
      this.findHash(finish(state), finder);
    }
  }

  private findHash(hash: number, finder: Finder<Value>): void {
    const { slots } = this;
    for (let at = this.home(hash); slots[at] !== VACANT; at = this.after(at))
      if (slots[at] === hash) finder.found(slots[at + 1] as Value);
  }

  private hashOf(key: Key): number {
    if (typeof key === 'number') return hashOfNumber(key);
    // What is longer than any key need not be read.
    const length = Math.min(key.length, LONGEST_KEY + 1);
    let state = SEED;
    if (this.kind === 'suffix')
      for (let i = length - 1; i >= 0; i--) state = mix(state, key.charCodeAt(i));
    else for (let i = 0; i < length; i++) state = mix(state, key.charCodeAt(i));
    return finish(state);
  }

  /** The key's slot, or the vacant one at which a search for it ends. */
  private slotOf(key: Key, hash: number): number {
    const { slots } = this;
    let at = this.home(hash);
    while (slots[at] !== VACANT && (slots[at] !== hash || (slots[at + 1] as Value).key !== key))
      at = this.after(at);
    return at;
  }

  private place(hash: number, value: Value): void {
    let at = this.home(hash);
    while (this.slots[at] !== VACANT) at = this.after(at);
    this.slots[at] = hash;
    this.slots[at + 1] = value;
  }

  private home(hash: number): number {
    return (hash << 1) & (this.slots.length - 1);
  }

  private after(at: number): number {
    return (at + 2) & (this.slots.length - 1);
  }

  private resize(count: number): void {
    const old = this.slots;
    this.slots = vacantSlots(Math.max(2, count));
    for (let at = 0; at < old.length; at += 2)
      if (old[at] !== VACANT) this.place(old[at] as number, old[at + 1] as Value);
  }

  private countLength(length: number, change: 1 | -1): void {
    const { lengths, counts } = this;
    const at = lengths.findLastIndex((other) => other < length) + 1;
    if (lengths[at] !== length) {
      lengths.splice(at, 0, length);
      counts.splice(at, 0, 0);
    }
    if ((counts[at] += change) > 0) return;
    lengths.splice(at, 1);
    counts.splice(at, 1);
  }
}

function vacantSlots<Value>(count: number): (number | Value)[] {
  return new Array<number | Value>(2 * count).fill(VACANT);
}

const double = new Float64Array(1);
const halves = new Int32Array(double.buffer);

function hashOfNumber(number: number): number {
  // Adding 0 turns -0 into 0.
  double[0] = number + 0;
  return finish(mix(mix(~SEED, halves[0]), halves[1]));
}

function mix(state: number, unit: number): number {
  const product = Math.imul(state ^ unit, 0x9e3779b1);
  return product ^ (product >>> 15);
}

function finish(state: number): number {
  return mix(state, SEED) & HASH_BITS;
}
