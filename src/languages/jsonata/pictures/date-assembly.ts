import { clockMillis, midnightOf } from '../../../library/calendar.js';
import { jsonataError } from '../errors.js';
import { toDateTime } from './calendar.js';
import { COMPONENTS } from './date-components.js';

/** The values read from a text, by the letters of their markers. */
export type Fields = Map<string, number>;

const PM = 2;

/**
 * Turns fields into a time. They must be an unbroken run, in order of significance: those above
 * the run come from `now`, and those below it are at their lowest.
 */
export function assembleDate(fields: Fields, now: number): number {
  const usesDayOfYear = fields.has('d') && !hasAny(fields, 'MD');
  const usesPeriod = !fields.has('H') && hasAny(fields, 'Ph');
  if (hasAny(fields, 'XxWw') && !hasAny(fields, 'YMDd')) {
    throw jsonataError(
      'D3136',
      'Expected a calendar date, found a week date, which cannot be parsed',
    );
  }
  complete(fields, (usesDayOfYear ? 'Yd' : 'YMD') + (usesPeriod ? 'Phmsf' : 'Hmsf'), now);

  const field = (letter: string, lowest = 0) => fields.get(letter) ?? lowest;
  // JSONata takes month 0 for January.
  const date = midnightOf(field('Y'), field('M') || 1, field(usesDayOfYear ? 'd' : 'D', 1));
  const hour = usesPeriod ? hourOfDay(field('h'), field('P')) : field('H');
  return date + clockMillis(hour, field('m'), field('s')) + field('f') - field('Z');
}

/** Fills in the leading fields, and rejects a gap among the others. */
function complete(fields: Fields, order: string, now: number): void {
  let index = 0;
  for (; index < order.length && !fields.has(order[index]); index++) {
    const valueIn = COMPONENTS.get(order[index])?.valueIn;
    if (valueIn !== undefined) fields.set(order[index], valueIn(toDateTime(now)));
  }
  while (index < order.length && fields.has(order[index])) index++;
  if (hasAny(fields, order.slice(index))) {
    throw jsonataError(
      'D3136',
      `Expected a picture with no gap between its components, found one without [${order[index]}]`,
    );
  }
}

function hourOfDay(clockHour: number, period: number): number {
  return (clockHour === 12 ? 0 : clockHour) + (period === PM ? 12 : 0);
}

function hasAny(fields: Fields, letters: string): boolean {
  for (const letter of letters) if (fields.has(letter)) return true;
  return false;
}
