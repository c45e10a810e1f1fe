// The sets of a compiled pattern, laid out so that testing an ASCII character is one read.
import type { Budget } from '../../../values/budget.js';
import { FIRST_NON_ASCII, LAST_UNIT, setOf, type CharSet, type Range } from './char-sets.js';
import { areDisjoint, END_OF_TEXT, NON_ASCII, type FirstSet } from './first-sets.js';

/** A table has an entry for each ASCII character, one for all the others, and one for the end. */
const WIDE_ENTRY = FIRST_NON_ASCII;
const END_ENTRY = WIDE_ENTRY + 1;
const TABLE_LENGTH = END_ENTRY + 1;
const [ABSENT, PRESENT, SOME_PRESENT] = [0, 1, 2];

const TABLE_WORK = 60;

export class CharTables {
  constructor(
    private readonly entries: Uint8Array,
    /** For each table with only some characters outside ASCII, the ends of its ranges. */
    private readonly wideRanges: readonly (readonly number[] | undefined)[],
  ) {}

  has(table: number, unit: number): boolean {
    return unit < FIRST_NON_ASCII
      ? this.entries[table + unit] === PRESENT
      : this.hasWide(table, unit);
  }

  /** Whether the table has what is at this position, which may be the end of the text. */
  admits(table: number, text: string, position: number): boolean {
    return position < text.length
      ? this.has(table, text.charCodeAt(position))
      : this.entries[table + END_ENTRY] === PRESENT;
  }

  /** Halvings in the longest search for a character outside ASCII. */
  get searchDepth(): number {
    return this.wideRanges.reduce(
      (most, ends) => Math.max(most, 31 - Math.clz32(ends?.length ?? 1)),
      0,
    );
  }

  charactersOf(table: number): CharSet {
    const ranges: Range[] = [];
    for (let unit = 0; unit < FIRST_NON_ASCII; unit++)
      if (this.has(table, unit)) ranges.push([unit, unit]);
    if (this.entries[table + WIDE_ENTRY] === PRESENT) ranges.push([FIRST_NON_ASCII, LAST_UNIT]);
    const ends = this.wideRanges[table / TABLE_LENGTH] ?? [];
    for (let i = 0; i < ends.length; i += 2)
      ranges.push([Math.max(ends[i], FIRST_NON_ASCII), ends[i + 1]]);
    return setOf(ranges);
  }

  private hasWide(table: number, unit: number): boolean {
    const entry = this.entries[table + WIDE_ENTRY];
    if (entry !== SOME_PRESENT) return entry === PRESENT;
    const ends = this.wideRanges[table / TABLE_LENGTH] as readonly number[];
    for (let low = 0, high = ends.length >> 1; low < high;) {
      const middle = (low + high) >> 1;
      if (unit < ends[2 * middle]) high = middle;
      else if (unit > ends[2 * middle + 1]) low = middle + 1;
      else return true;
    }
    return false;
  }
}

export class CharTablesBuilder {
  private readonly offsets = new Map<string | FirstSet, number>();
  private readonly tables: { first: FirstSet; wide: number; ends: number[] | undefined }[] = [];

  constructor(private readonly budget: Budget) {}

  ofSet(set: CharSet, first: FirstSet): number {
    if (areDisjoint(first, NON_ASCII)) return this.ofGuard(first);
    const ends = set.filter(([, last]) => last >= FIRST_NON_ASCII).flat();
    if (ends[0] <= FIRST_NON_ASCII && ends[1] === LAST_UNIT) return this.ofGuard(first);
    this.budget.buildList(ends.length);
    return this.add(`${first} ${ends.join()}`, first, SOME_PRESENT, ends);
  }

  ofGuard(first: FirstSet): number {
    return this.add(first, first, areDisjoint(first, NON_ASCII) ? ABSENT : PRESENT, undefined);
  }

  build(): CharTables {
    const entries = new Uint8Array(TABLE_LENGTH * this.tables.length);
    this.tables.forEach(({ first, wide }, i) => {
      const table = TABLE_LENGTH * i;
      for (let unit = 0, bits = 0; unit < FIRST_NON_ASCII; unit++, bits >>= 1) {
        if (unit % 32 === 0) bits = Number(BigInt.asIntN(32, first >> BigInt(unit)));
        entries[table + unit] = bits & 1 ? PRESENT : ABSENT;
      }
      entries[table + WIDE_ENTRY] = wide;
      entries[table + END_ENTRY] = areDisjoint(first, END_OF_TEXT) ? ABSENT : PRESENT;
    });
    return new CharTables(
      entries,
      this.tables.map(({ ends }) => ends),
    );
  }

  private add(key: string | FirstSet, first: FirstSet, wide: number, ends?: number[]): number {
    let offset = this.offsets.get(key);
    if (offset === undefined) {
      this.budget.charge(TABLE_WORK);
      this.budget.allocate(TABLE_LENGTH);
      this.offsets.set(key, (offset = TABLE_LENGTH * this.tables.length));
      this.tables.push({ first, wide, ends });
    }
    return offset;
  }
}
