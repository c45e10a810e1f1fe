// V8 hashes numbers, and strings that spell integers, with no secret. Values can be chosen so that
// they all collide, and a Set of them then takes quadratic time that no one pays for.
import { startsWithDigit } from './strings.js';

/** Drawn for each process. No result depends on it. */
export const HASH_SEED = (Math.random() * 2 ** 30) | 0;
const LONGEST_INDEX = 16;
const bits = new DataView(new ArrayBuffer(8));

/** What stands for the text as a key of a Map or a Set. Different texts stay different. */
export function tableKey(text: string): string {
  const isDisguised = startsWithDigit(text) && (text.length <= LONGEST_INDEX || text.endsWith(' '));
  return isDisguised ? `${text} ` : text;
}

/** A set that stores such values in forms which cannot be chosen to collide. */
export class ScalarSet {
  private readonly plain = new Set<unknown>();
  private doubles: Set<unknown> | undefined = undefined;

  /** Whether the value is new. */
  add(value: unknown): boolean {
    if (typeof value === 'number') {
      if ((value | 0) === value) return isAdded(this.plain, value ^ HASH_SEED);
      if (Number.isFinite(value)) return isAdded((this.doubles ??= new Set()), scrambled(value));
    }
    return isAdded(this.plain, typeof value === 'string' ? tableKey(value) : value);
  }
}

function isAdded(set: Set<unknown>, value: unknown): boolean {
  return set.size < set.add(value).size;
}

/** Changes the low half of the digits, in a way that keeps different numbers different. */
function scrambled(value: number): number | string {
  bits.setFloat64(0, value);
  bits.setInt32(4, bits.getInt32(4) ^ HASH_SEED);
  // A Set takes -0 for 0.
  return bits.getFloat64(0) || String(value);
}
