// Walks over whole values. A value that shares its parts is walked as the tree that it prints as.
import { digitsOf, mostDigits } from './big-integers.js';
import type { Budget } from './budget.js';
import { FormulaError } from './errors.js';
import { addField } from './fields.js';
import { quotedLength, writeJson } from './json-writer.js';
import { isList, isObject, unwrap } from './types.js';

/** How many times longer than its rough length a text can be: `\u0001` is six for one. */
const MOST_GROWTH = 6;

/** Finds about how long a value's JSON text is, and refuses one that would pass the limits. */
class Ruler {
  foundBigInt = false;
  private countsEscapes = false;

  /** `indent` is undefined if no text is going to be written. */
  constructor(
    private readonly budget: Budget,
    private readonly indent: number | undefined,
  ) {}

  /** Strings and numbers are looked into only if they could take the length beyond `room`. */
  lengthOf(value: unknown, room: number): number {
    const rough = this.walk(value, 0);
    if (MOST_GROWTH * rough <= room) return rough;
    this.countsEscapes = true;
    return this.walk(value, 0);
  }

  private walk(element: unknown, depth: number): number {
    const { budget, indent } = this;
    const value = unwrap(element);
    let length = 2 + (indent ?? 0) * depth;
    budget.charge(2);
    if (typeof value === 'string') return length + this.textLength(value);
    if (indent !== undefined) checkWritable(element);
    if (typeof value !== 'object' || value === null) return length + this.scalarLength(value);
    const below = budget.descend(depth);
    if (isList(value)) {
      for (let i = 0; i < value.length; i++)
        length = this.checked(length + this.walk(value[i], below));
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
    if (!this.countsEscapes || typeof value !== 'number') return 4;
    this.budget.charge(Number.isSafeInteger(value) ? 2 : 10);
    return String(value).length;
  }
}

/** Refuses a value whose JSON text would pass the limits, and otherwise estimates its length. */
export function measure(value: unknown, budget: Budget): number {
  return new Ruler(budget, undefined).lengthOf(value, budget.limits.size);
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

export function stringify(value: unknown, budget: Budget, indent = 0): string {
  const ruler = new Ruler(budget, indent);
  const length = ruler.lengthOf(value, budget.bytesLeft / 2);
  budget.buildText(length);
  budget.charge(30 + (ruler.foundBigInt ? 8 : 3) * length);
  const plain = unwrap(value);
  const text =
    (ruler.foundBigInt ? writeJson(plain, indent) : JSON.stringify(plain, null, indent)) ?? 'null';
  if (text.length > length) budget.buildText(text.length - length);
  return text;
}

export function copy(value: unknown, budget: Budget, depth = 0): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const below = budget.descend(depth);
  if (isList(value)) {
    const list = [];
    budget.buildList(value.length);
    for (let i = 0; i < value.length; i++) list.push(copy(value[i], budget, below));
    return list;
  }
  const object = {};
  budget.buildList(0);
  if (isObject(value)) {
    for (const key of budget.keys(value))
      addField(object, key, copy(value[key], budget, below), budget);
  }
  return object;
}
