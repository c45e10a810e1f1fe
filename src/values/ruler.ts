import { digitsOf, mostDigits } from './big-integers.js';
import type { Budget } from './budget.js';
import { FormulaError } from './errors.js';
import { quotedLength } from './json-writer.js';
import { isList, isObject, unwrap } from './types.js';

/** How many times longer than its rough length a text can be: `\u0001` is six for one. */
const MOST_GROWTH = 6;
const SCALAR_LENGTH = 4;

/** Finds about how long a value's JSON text is, and refuses one that would pass the limits. */
export class Ruler {
  foundBigInt = false;
  protected countsEscapes = false;

  /** `indent` is undefined if no text is going to be written. */
  constructor(
    protected readonly budget: Budget,
    private readonly indent: number | undefined,
  ) {}

  /** Strings and numbers are looked into only if they could take the length beyond `room`. */
  lengthOf(value: unknown, room: number): number {
    this.countsEscapes = false;
    const rough = this.walk(value, 0);
    if (MOST_GROWTH * rough <= room) return rough;
    this.countsEscapes = true;
    return this.walk(value, 0);
  }

  private walk(element: unknown, depth: number): number {
    const { budget, indent } = this;
    const value = unwrap(element);
    const length = 2 + (indent ?? 0) * depth;
    budget.charge(2);
    if (typeof value === 'string') return length + this.textLength(value);
    if (indent !== undefined) checkWritable(element);
    if (typeof value !== 'object' || value === null) return length + this.scalarLength(value);
    return length + this.contentLength(value, depth);
  }

  protected contentLength(value: object, depth: number): number {
    const { budget } = this;
    const below = budget.descend(depth);
    let length = 0;
    if (isList(value)) {
      let i = 0;
      if (!this.countsEscapes && this.indent === undefined) {
        while (i < value.length && typeof value[i] === 'number') i++;
        budget.charge(2 * i);
        length = this.checked((2 + SCALAR_LENGTH) * i);
      }
      for (; i < value.length; i++) length = this.checked(length + this.walk(value[i], below));
    } else if (isObject(value)) {
      for (const key of budget.keys(value))
        length = this.checked(length + this.textLength(key) + 3 + this.walk(value[key], below));
    }
    return length;
  }

  private checked(length: number): number {
    return length > this.budget.limits.size ? this.budget.exceed('size') : length;
  }

  private textLength(text: string): number {
    if (!this.countsEscapes) return text.length;
    this.budget.charge(text.length >> 3);
    return quotedLength(text) - 2;
  }

  private scalarLength(value: unknown): number {
    if (typeof value === 'bigint') {
      this.foundBigInt = true;
      const willBeWritten = this.indent !== undefined;
      return willBeWritten
        ? digitsOf(value, this.budget).length
        : mostDigits(value, this.budget) / 4;
    }
    if (!this.countsEscapes || typeof value !== 'number') return SCALAR_LENGTH;
    this.budget.charge(Number.isSafeInteger(value) ? 2 : 10);
    return String(value).length;
  }
}

/** JSON.stringify would write null for an infinity, which is what JSON.parse makes of 1e999. */
export function checkWritable(value: unknown): void {
  if (typeof value === 'number' && !Number.isFinite(value)) {
    throw new FormulaError(
      'EvaluationError',
      'not-a-number',
      `JSON cannot hold the number ${value}`,
    );
  }
}
