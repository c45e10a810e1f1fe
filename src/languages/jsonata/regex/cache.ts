import { detach } from '../../../values/strings.js';
import type { Machine } from '../../../vm/machine.js';
import { StateKey } from '../../../vm/states.js';
import { Regex } from '../regex.js';

/** Bounded by memory and not by length, since `a{1000}` can be large in a host's engine. */
const MOST_BYTES = 32 * 2 ** 20;

/** An engine's patterns, from the oldest on. */
class RegexCache {
  readonly regexes = new Map<string, Regex>();
  private bytes = 0;

  add(literal: string, regex: Regex): Regex {
    this.bytes += regex.bytes;
    if (this.bytes > MOST_BYTES) this.trim();
    this.regexes.set(literal, regex);
    return regex;
  }

  /** Makes room for many at once, since a Map is slow to find its first entry after deletions. */
  private trim(): void {
    for (const [literal, { bytes }] of this.regexes) {
      if (this.bytes <= 0.75 * MOST_BYTES) return;
      this.regexes.delete(literal);
      this.bytes -= bytes;
    }
  }
}

const CACHE = new StateKey<RegexCache>();

/** The matcher for a literal such as `/a+/i`. */
export function regexFor(literal: string, machine: Machine): Regex {
  const { engineStates } = machine;
  const cache = engineStates.get(CACHE) ?? engineStates.set(CACHE, new RegexCache());
  machine.scan(literal);
  const known = cache.regexes.get(literal);
  if (known !== undefined) return known;
  const kept = detach(literal);
  return cache.add(kept, new Regex(kept, machine));
}
