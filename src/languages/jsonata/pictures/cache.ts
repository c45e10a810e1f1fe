import type { Budget } from '../../../values/budget.js';
import { intern } from '../../../vm/sites.js';
import { jsonataError } from '../errors.js';

/** Bounds the memory that an analysis takes, and the length of what it writes. */
const MAX_LENGTH = 100_000;
const MAX_CACHED_LENGTH = 200;
const MAX_ENTRIES = 128;

const ANALYSIS_WORK = 400;
const CHARACTER_WORK = 100;

/** Remembers analysed pictures. Bounded both ways, since pictures may come from data. */
export class PictureCache<Analysis> {
  private readonly entries = new Map<string, Analysis>();

  get(picture: string): Analysis | undefined {
    return this.entries.get(picture);
  }

  /** Pays for the analysis. It is made from a copy, as it outlives the evaluation. */
  add(budget: Budget, picture: string, analyse: (picture: string) => Analysis): Analysis {
    checkLength(picture);
    budget.charge(ANALYSIS_WORK + CHARACTER_WORK * picture.length);
    if (picture.length > MAX_CACHED_LENGTH) return analyse(picture);
    // V8 copies what it interns, and then compares it with a program's constant by address.
    const copy = intern(picture);
    const analysis = analyse(copy);
    // Starting afresh is rare, and spares every hit the bookkeeping of recency.
    if (this.entries.size >= MAX_ENTRIES) this.entries.clear();
    this.entries.set(copy, analysis);
    return analysis;
  }
}

function checkLength({ length }: string): void {
  if (length <= MAX_LENGTH) return;
  throw jsonataError(
    'D3142',
    `Expected a picture of at most ${MAX_LENGTH} characters, found ${length}`,
  );
}
