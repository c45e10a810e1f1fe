import type { Settings } from '../../vm/machine.js';
import type { Fields } from '../../values/types.js';
import type { View } from './conditions.js';
import type { Term } from './terms.js';

/** What a language's comparisons and functions accept. The analysis knows nothing else of it. */
export interface Dialect {
  readonly missingIsNull: boolean;
  /** An input that is an array starts inside another, from which `Index 0` takes it. */
  readonly wrapsInput?: true;
  ordering(settings: Settings): Ordering;
  /** By a built-in's name and number of arguments, as in `lower/1` or `and/*`. No argument is a choice. */
  readonly functions: Readonly<Record<string, Meaning | undefined>>;
  /** Whether a caller's globals replace the built-in, so that its callers are compiled anew. */
  readonly isReplaced?: (name: string, globals: Fields) => boolean;
}

export type Meaning = (args: readonly Term[], settings: Settings) => Term;

/** How a value is ordered against a number. What is a number after the view is ordered as one. */
export interface Ordering {
  readonly view?: View;
  /** The other types for which an ordering may be true, may be false, and may be missing. */
  readonly ifTrue: number;
  readonly ifFalse: number;
  readonly ifMissing: number;
}
