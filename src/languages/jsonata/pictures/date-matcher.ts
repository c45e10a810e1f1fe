import type { Budget } from '../../../values/budget.js';
import { quote } from '../../../values/describe.js';
import { jsonataError } from '../errors.js';
import type { Reader } from './date-readers.js';

/** Literal text, which matches in any case, or a marker's reader. */
export type Step = string | Reader;

/** Room for any year in Roman numerals. It bounds the cost of trying one marker. */
const MAX_FIELD_LENGTH = 320;
/** The effort allowed beyond a few passes over the picture. Real dates need almost none of it. */
const SPARE_EFFORT = 10_000;
const ATTEMPT_WORK = 12;
const NO_MATCH = -1;

/**
 * Finds where in `text` each step begins, or gives undefined if the steps do not fit it.
 * A marker takes all that it can and gives some back if what follows fails: in "MayT10", `[MNn]T[H]`
 * first tries "MayT" as the month. One regular expression would do the same, but without a budget.
 */
export function matchSteps(
  budget: Budget,
  steps: readonly Step[],
  text: string,
): number[] | undefined {
  const bounds = [0];
  let effort = steps.reduce((sum, step) => sum + 4 * costOf(step), SPARE_EFFORT);
  let limit = text.length;
  while (bounds.length > 0) {
    const start = bounds[bounds.length - 1];
    const step = steps.at(bounds.length - 1);
    if (step === undefined && start === text.length) return bounds;
    const end = step === undefined ? NO_MATCH : longestMatch(step, text, start, limit);
    budget.charge(ATTEMPT_WORK + 2 * mostRead(step, limit - start));
    if (end === NO_MATCH) {
      limit = bounds.pop()! - 1;
    } else {
      bounds.push(end);
      limit = text.length;
    }
    effort -= costOf(step);
    if (effort < 0) {
      throw jsonataError(
        'D3136',
        `Expected a picture that shows where each component ends, found too many ways to divide ${quote(text)}`,
      );
    }
  }
  return undefined;
}

function costOf(step: Step | undefined): number {
  return typeof step === 'string' ? step.length : 1;
}

function mostRead(step: Step | undefined, room: number): number {
  return typeof step === 'string' ? step.length : Math.max(0, Math.min(room, MAX_FIELD_LENGTH));
}

/** The end of the longest match that begins at `start` and does not pass `limit`. */
function longestMatch(step: Step, text: string, start: number, limit: number): number {
  if (typeof step === 'string') {
    const end = start + step.length;
    if (end > limit) return NO_MATCH;
    const found = text.slice(start, end);
    return found === step || found.toLowerCase() === step.toLowerCase() ? end : NO_MATCH;
  }
  const { pattern } = step;
  pattern.lastIndex = start;
  const window = text.slice(0, Math.min(limit, start + MAX_FIELD_LENGTH));
  return pattern.test(window) ? pattern.lastIndex : NO_MATCH;
}
