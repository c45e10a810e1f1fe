import { quote } from '../../values/describe.js';

const MOST_ENTRIES = 1000;
/** For one evaluation, so that a projection's misses cannot crowd out all else. */
const MOST_HINTS = 20;
const MOST_WORDINGS = 1000;
const LONGEST_REMEMBERED = 100;

/** Words a hint once for each key, since optional fields are missed on record after record. */
function remembering<Key extends string | number>(word: (key: Key) => string) {
  const wordings = new Map<Key, string>();
  return (key: Key): string => {
    let wording = wordings.get(key);
    if (wording !== undefined) return wording;
    wording = word(key);
    if (wordings.size >= MOST_WORDINGS) wordings.clear();
    if (String(key).length <= LONGEST_REMEMBERED) wordings.set(key, wording);
    return wording;
  };
}

export const NO_FIELD = remembering((name: string) => `There is no field ${quote(name)}`);
export const NO_FIELD_IN_ARRAY = remembering(
  (name: string) =>
    `There is no field ${quote(name)} in an array. To read it from each element, put [*] before it`,
);
export const NO_ELEMENT = remembering((index: number) => `There is no element ${index}`);

/** Writes to the host's `debug` array. When that is full, its older half is dropped. */
export class DebugLog {
  private hints = 0;

  constructor(readonly entries: unknown[]) {}

  clear(): void {
    if (this.entries.length > 0) this.entries.length = 0;
  }

  beginEvaluation(): void {
    this.hints = 0;
  }

  add(entry: unknown): void {
    const { entries } = this;
    if (entries.length >= MOST_ENTRIES) entries.splice(0, entries.length - MOST_ENTRIES / 2);
    entries.push(entry);
  }

  /** Leaves out a hint that this evaluation has just given. */
  hint<Key>(word: (key: Key) => string, key: Key): void {
    const { entries, hints } = this;
    if (hints >= MOST_HINTS) return;
    const message = word(key);
    for (let i = Math.max(0, entries.length - hints); i < entries.length; i++)
      if (entries[i] === message) return;
    this.hints++;
    this.add(message);
  }
}
