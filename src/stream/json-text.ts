import { constants } from 'node:buffer';
import { invalidValue } from '../values/errors.js';
import { endOfString } from '../values/exact-json.js';
import { quotedLength, writeJson } from '../values/json-writer.js';
import {
  asLimitError,
  DEFAULT_LIMITS,
  limitError,
  platformLimit,
  type Limits,
} from '../values/limits.js';

/** Text of this length fits in any heap that Node starts with. */
const SHORT_TEXT = 2 ** 24;
const LONGEST_ESCAPE = 6;
/** Text takes up to two bytes a character, and is copied once on its way out. */
const HEAP_BYTES_A_CHARACTER = 5;

/** JSON.stringify, but it prints BigInts, and refuses what it would change or run out of room for. */
export function toJson(value: unknown, indent = '', limits = DEFAULT_LIMITS): string | undefined {
  try {
    const survey = new Survey(indent.length, limits, false);
    if (survey.lengthOf(value, 0) * LONGEST_ESCAPE > SHORT_TEXT)
      checkRoomFor(new Survey(indent.length, limits, true).lengthOf(value, 0));
    return survey.hasBigInt ? writeJson(value, indent) : JSON.stringify(value, null, indent);
  } catch (error) {
    throw asLimitError(error);
  }
}

/** V8 ends the process, with no error to catch, when the heap is full. */
export function checkRoomFor(length: number): void {
  if (length <= SHORT_TEXT) return;
  const { heap_size_limit: heap } = process.getBuiltinModule('node:v8').getHeapStatistics();
  const most = Math.min(constants.MAX_STRING_LENGTH, Math.floor(heap / HEAP_BYTES_A_CHARACTER));
  if (length <= most) return;
  throw platformLimit(`the result prints as ${length} characters, and there is room for ${most}`);
}

/** A walk that checks a value, and finds about how long its text is. */
class Survey {
  hasBigInt = false;

  constructor(
    private readonly indent: number,
    private readonly limits: Limits,
    /** Without it, escapes and the digits of numbers go uncounted. */
    private readonly isCareful: boolean,
  ) {}

  lengthOf(value: unknown, depth: number): number {
    if (typeof value === 'string') return this.isCareful ? quotedLength(value) : value.length + 2;
    if (typeof value !== 'object' || value === null) return this.scalar(value);
    if (depth >= this.limits.dataDepth) throw limitError('dataDepth', this.limits);
    const margin = this.indent === 0 ? 1 : 2 + this.indent * (depth + 1);
    let length = margin;
    if (Array.isArray(value)) {
      for (const item of value) length += margin + this.lengthOf(item, depth + 1);
    } else {
      for (const key in value) {
        const field = (value as Record<string, unknown>)[key];
        length += margin + this.lengthOf(key, depth) + this.lengthOf(field, depth + 1);
      }
    }
    return length;
  }

  private scalar(value: unknown): number {
    if (typeof value === 'number' && !Number.isFinite(value))
      throw invalidValue('The result has a number that is too large for a double, or is not real');
    if (typeof value === 'function')
      throw invalidValue('The result has a function, which JSON cannot hold');
    if (typeof value === 'bigint') this.hasBigInt = true;
    return this.isCareful ? String(value).length : 4;
  }
}

const STRING_START_OR_BLANKS = /"|[ \t\r\n]+/g;

/** A record's text on one line. Numbers and strings keep their spelling. */
export function onOneLine(record: string): string {
  if (!/[\r\n]/.test(record)) return record;
  const kept = [];
  let start = 0;
  for (let match; (match = STRING_START_OR_BLANKS.exec(record)) !== null;) {
    if (match[0] === '"') {
      STRING_START_OR_BLANKS.lastIndex = endOfString(record, match.index);
    } else {
      kept.push(record.slice(start, match.index));
      start = STRING_START_OR_BLANKS.lastIndex;
    }
  }
  return kept.join('') + record.slice(start);
}
