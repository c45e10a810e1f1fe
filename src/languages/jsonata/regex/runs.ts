// The native engine passes over a long run of like characters several times as fast as a loop of
// ours, and a pattern as plain as `[a-z]*` has nothing to backtrack over.
import type { Budget } from '../../../values/budget.js';
import { complement } from './char-sets.js';
import type { CharTables } from './char-tables.js';

const COMPILE_WORK = 1500;
const MOST_PATTERNS = 8;
/** V8 is no faster with more. */
const MOST_RANGES = 12;

const escaped = (unit: number): string => `\\u${unit.toString(16).padStart(4, '0')}`;

export class Runs {
  /** By table, with its bits inverted for what is not in it. Null where ours is as good. */
  private readonly patterns = new Map<number, RegExp | null>();

  constructor(private readonly tables: CharTables) {}

  /** The end of a run of characters that are in the table, or are not. -1 if it has no pattern. */
  endOf(
    table: number,
    isIn: boolean,
    text: string,
    from: number,
    limit: number,
    budget: Budget,
  ): number {
    const key = isIn ? table : ~table;
    let pattern = this.patterns.get(key);
    if (pattern === undefined && this.patterns.size < MOST_PATTERNS)
      this.patterns.set(key, (pattern = this.compile(table, isIn, budget)));
    if (!pattern) return -1;
    pattern.lastIndex = from;
    pattern.test(limit < text.length ? text.slice(0, limit) : text);
    return pattern.lastIndex;
  }

  private compile(table: number, isIn: boolean, budget: Budget): RegExp | null {
    budget.charge(COMPILE_WORK);
    const members = this.tables.charactersOf(table);
    if (members.length > MOST_RANGES) return null;
    const ranges = (isIn ? members : complement(members)).map((ends) =>
      ends.map(escaped).join('-'),
    );
    return new RegExp(`[${ranges.join('')}]*`, 'y');
  }
}
