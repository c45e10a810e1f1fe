import type { Budget } from '../../../values/budget.js';
import { quote } from '../../../values/describe.js';
import { jsonataError } from '../errors.js';
import { PictureCache } from './cache.js';
import { MAX_MILLIS } from './calendar.js';
import { assembleDate, type Fields } from './date-assembly.js';
import { matchSteps, type Step } from './date-matcher.js';
import { splitDatePicture } from './date-picture.js';
import { readerFor } from './date-readers.js';
import { parseIso } from './parse-iso.js';

/** Compiling the regular expression of one marker. */
const PATTERN_WORK = 3000;
const READING_WORK = 6;

const cache = new PictureCache<readonly Step[]>();

/**
 * `$toMillis`. Without a picture the text must be ISO 8601. With one, text that does not fit gives
 * undefined, and `now` supplies the leading components that the picture leaves out.
 */
export function parseDate(
  budget: Budget,
  text: string,
  picture: string | undefined,
  now: number,
): number | undefined {
  if (picture === undefined) return parseIso(text);
  const steps = cache.get(picture) ?? cache.add(budget, picture, (copy) => compile(budget, copy));
  const bounds = matchSteps(budget, steps, text);
  if (bounds === undefined) return undefined;
  const fields = readFields(budget, steps, text, bounds);
  if (fields.size === 0) return undefined;
  const millis = assembleDate(fields, now);
  if (!(Math.abs(millis) <= MAX_MILLIS)) {
    throw jsonataError('D1001', `Expected a time within 8.64e15 ms of 1970, found ${quote(text)}`);
  }
  return millis;
}

function compile(budget: Budget, picture: string): Step[] {
  return splitDatePicture(picture).map((part, index, parts) => {
    if (typeof part === 'string') return part;
    budget.charge(PATTERN_WORK);
    return readerFor(part, parts.at(index + 1));
  });
}

function readFields(
  budget: Budget,
  steps: readonly Step[],
  text: string,
  bounds: readonly number[],
): Fields {
  const fields: Fields = new Map();
  steps.forEach((step, index) => {
    if (typeof step === 'string') return;
    const { letter, source } = step.marker;
    budget.charge(READING_WORK * (4 + bounds[index + 1] - bounds[index]));
    const found = text.slice(bounds[index], bounds[index + 1]);
    const value = step.read(found);
    if (Number.isNaN(value)) {
      throw jsonataError('D3136', `Expected a value for ${quote(source)}, found ${quote(found)}`);
    }
    fields.set(letter === 'z' ? 'Z' : letter, value);
  });
  return fields;
}
