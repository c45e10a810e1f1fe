// The Gregorian calendar, on clock times: milliseconds since 1970 as a clock on the wall shows them.
// Plain arithmetic is several times as fast as a Date, and has no special years 0 to 99.

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export interface CalendarDate {
  readonly year: number;
  /** From 1. */
  readonly month: number;
  readonly day: number;
}

/** Years that start in March put the leap day last. This is 1 March of the year 0. */
const FIRST_MARCH = -719_468;

function daysBeforeMarch(year: number): number {
  return (
    FIRST_MARCH +
    365 * year +
    Math.floor(year / 4) -
    Math.floor(year / 100) +
    Math.floor(year / 400)
  );
}

/** From March on, every five months have 153 days. */
function daysBeforeMonth(monthsSinceMarch: number): number {
  return Math.floor((153 * monthsSinceMarch + 2) / 5);
}

/** Midnight on that day. A month or day out of range carries over. */
export function midnightOf(year: number, month: number, day: number): number {
  const carried = Math.floor((month - 3) / 12);
  return (
    (daysBeforeMarch(year + carried) + daysBeforeMonth(month - 3 - 12 * carried) + day - 1) * DAY
  );
}

export function dateOf(clock: number): CalendarDate {
  const days = Math.floor(clock / DAY);
  let year = Math.floor((days - FIRST_MARCH + 2) / 365.2425);
  if (daysBeforeMarch(year) > days) year--;
  const dayOfYear = days - daysBeforeMarch(year);
  const months = Math.floor((5 * dayOfYear + 2) / 153);
  const day = dayOfYear - daysBeforeMonth(months) + 1;
  return months < 10
    ? { year, month: months + 3, day }
    : { year: year + 1, month: months - 9, day };
}

export function timeOfDay(clock: number): number {
  return clock - Math.floor(clock / DAY) * DAY;
}

/** From 0 for Sunday. */
export function dayOfWeek(clock: number): number {
  const days = Math.floor(clock / DAY) + 4;
  return days - 7 * Math.floor(days / 7);
}
