import { intern } from '../vm/sites.js';

interface Entry<T> {
  readonly source: string;
  readonly program: T;
  newer: Entry<T> | undefined;
  older: Entry<T> | undefined;
}

export const MOST_PROGRAMS = 2000;
/** A few very long sources must not hold as much memory as they like. */
export const MOST_CHARACTERS = 1_000_000;

/** Keeps the programs that were used last. A linked list makes a hit cost one lookup. */
export class ProgramCache<T> {
  private readonly entries = new Map<string, Entry<T>>();
  private newest: Entry<T> | undefined;
  private oldest: Entry<T> | undefined;
  private characters = 0;

  constructor(private readonly compile: (source: string) => T) {}

  get(source: string): T {
    const entry = this.entries.get(source) ?? this.add(source);
    if (entry !== this.newest) {
      this.unlink(entry);
      this.makeNewest(entry);
    }
    return entry.program;
  }

  private add(given: string): Entry<T> {
    // A slice would keep all of its parent alive. What is no string is for `compile` to refuse.
    const source = typeof given === 'string' ? intern(given) : given;
    const entry = { source, program: this.compile(source), newer: undefined, older: undefined };
    this.characters += source.length;
    while (
      this.oldest &&
      (this.entries.size >= MOST_PROGRAMS || this.characters > MOST_CHARACTERS)
    ) {
      this.entries.delete(this.oldest.source);
      this.characters -= this.oldest.source.length;
      this.unlink(this.oldest);
    }
    this.entries.set(source, entry);
    this.makeNewest(entry);
    return entry;
  }

  private unlink({ newer, older }: Entry<T>): void {
    if (newer === undefined) this.newest = older;
    else newer.older = older;
    if (older === undefined) this.oldest = newer;
    else older.newer = newer;
  }

  private makeNewest(entry: Entry<T>): void {
    entry.newer = undefined;
    entry.older = this.newest;
    if (this.newest === undefined) this.oldest = entry;
    else this.newest.newer = entry;
    this.newest = entry;
  }
}
