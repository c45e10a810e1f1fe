import type { Machine } from '../../../vm/machine.js';

/** As `RegExp`'s `exec` gives it: the match and then its groups, and where it starts. */
export type Found = ArrayLike<string | undefined> & { readonly index: number };

/**
 * A way to run one pattern. The caller has paid for one plain reading of the text, and a search
 * pays for the rest of what it does.
 */
export interface Search {
  /** An estimate of the memory that it keeps. */
  readonly bytes: number;
  test(machine: Machine, text: string): boolean;
  /** `from` is a place in the text, or its end. */
  find(machine: Machine, text: string, from: number): Found | null;
}
