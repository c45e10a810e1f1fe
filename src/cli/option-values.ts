// Each turns the text of an option into its value, or says what was expected.
import { InvalidArgumentError } from 'commander';
import { ambiguityOf } from '../library/zone-names.js';
import { encodingNamed } from '../stream/encodings.js';
import { alternatives } from '../values/describe.js';
import { DEFAULT_LIMITS, type Limits } from '../values/limits.js';

const MOST_JOBS = 64;

export function parseJobs(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MOST_JOBS) return Number(text);
  throw new InvalidArgumentError(`Expected a whole number from 1 to ${MOST_JOBS}.`);
}

/** As in jq, -1 stands for a tab. */
export function parseIndent(text: string): string {
  if (/^[0-7]$/.test(text)) return ' '.repeat(Number(text));
  if (text === '-1') return '\t';
  throw new InvalidArgumentError('Expected a whole number from 0 to 7.');
}

export function parsePath(text: string): string {
  if (!text.split('.').includes('')) return text;
  throw new InvalidArgumentError('Expected names with dots between them, such as data.rows.');
}

export function parseSize(text: string): number {
  const [, digits, unit = ''] = /^(\d+(?:\.\d+)?)(?:([kmg])i?)?b?$/i.exec(text) ?? [];
  const size = Math.floor(Number(digits) * 1024 ** ['', 'k', 'm', 'g'].indexOf(unit.toLowerCase()));
  if (size > 0) return size;
  throw new InvalidArgumentError('Expected a number of bytes, such as 5000, 64K or 400M.');
}

export function parseLimit(text: string, earlier: Partial<Limits> = {}): Partial<Limits> {
  const [, name = '', value] = /^([^=]*)=(.*)$/.exec(text) ?? [];
  if (Object.hasOwn(DEFAULT_LIMITS, name) && Number(value) > 0)
    return { ...earlier, [name]: Number(value) };
  const names = alternatives(Object.keys(DEFAULT_LIMITS));
  throw new InvalidArgumentError(`Expected NAME=N, where N is positive and NAME is ${names}.`);
}

export const parseEncoding = checkedBy(encodingNamed, 'utf-8, utf-16le, windows-1252 or shift_jis');

export const parseLocale = checkedBy((tag) => Intl.getCanonicalLocales(tag)[0], 'en-US or tr');

export function parseTimeZone(text: string): string {
  const ambiguity = ambiguityOf(text);
  if (ambiguity !== undefined) throw new InvalidArgumentError(`${ambiguity}.`);
  return standardZone(text);
}

const standardZone = checkedBy(
  (timeZone) => new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone,
  'UTC or Europe/Paris',
);

function checkedBy(standardName: (text: string) => string, examples: string) {
  return (text: string): string => {
    try {
      return standardName(text);
    } catch {
      throw new InvalidArgumentError(`Expected a name such as ${examples}.`);
    }
  };
}
