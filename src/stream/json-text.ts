import { invalidValue } from '../values/errors.js';
import { asLimitError, DEFAULT_LIMITS, limitError, type Limits } from '../values/limits.js';

/** JSON.stringify, but it refuses what it would silently change or overflow the stack on. */
export function toJson(value: unknown, indent = 0, limits = DEFAULT_LIMITS): string | undefined {
  try {
    check(value, 0, limits);
    return JSON.stringify(value, null, indent);
  } catch (error) {
    throw asLimitError(error);
  }
}

function check(value: unknown, depth: number, limits: Limits): void {
  if (typeof value === 'number' && !Number.isFinite(value))
    throw invalidValue('The result has a number that is too large for a double, or is not real');
  if (typeof value === 'function')
    throw invalidValue('The result has a function, which JSON cannot hold');
  if (typeof value !== 'object' || value === null) return;
  if (depth >= limits.dataDepth) throw limitError('dataDepth', limits);
  if (Array.isArray(value)) for (const item of value) check(item, depth + 1, limits);
  else for (const key in value) check((value as Record<string, unknown>)[key], depth + 1, limits);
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

/** A loop, since a regular expression runs out of stack on a string with very many escapes. */
export function endOfString(json: string, start: number): number {
  let at = start + 1;
  while (json[at] !== '"') at += json[at] === '\\' ? 2 : 1;
  return at + 1;
}
