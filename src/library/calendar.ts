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
/** The calendar repeats every 400 years. Counting from many cycles back keeps days positive. */
const CYCLE_DAYS = 146_097;
const EARLY_CYCLES = 1400;
const FOUR_YEARS_DAYS = 1461;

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
  return ((153 * monthsSinceMarch + 2) / 5) | 0;
}

/** Midnight on that day. A month or day out of range carries over. */
export function midnightOf(year: number, month: number, day: number): number {
  const carried = Math.floor((month - 3) / 12);
  return (
    (daysBeforeMarch(year + carried) + daysBeforeMonth(month - 3 - 12 * carried) + day - 1) * DAY
  );
}

/** `| 0` divides in integers, which is fast, and exact for twice the range of a Date. */
export function dateOf(clock: number): CalendarDate {
  const days = (Math.floor(clock / DAY) - FIRST_MARCH + EARLY_CYCLES * CYCLE_DAYS) | 0;
  const centuries = ((((4 * days) | 0) + 3) / CYCLE_DAYS) | 0;
  const dayOfCentury = days - ((CYCLE_DAYS * centuries) >> 2);
  const years = ((4 * dayOfCentury + 3) / FOUR_YEARS_DAYS) | 0;
  const dayOfYear = dayOfCentury - ((FOUR_YEARS_DAYS * years) >> 2);
  const months = ((5 * dayOfYear + 2) / 153) | 0;
  const year = 100 * centuries + years - 400 * EARLY_CYCLES;
  const day = dayOfYear - daysBeforeMonth(months) + 1;
  return months < 10
    ? { year, month: months + 3, day }
    : { year: year + 1, month: months - 9, day };
}

export function clockMillis(hour: number, minute: number, second: number): number {
  return hour * HOUR + minute * MINUTE + second * 1000;
}

export function timeOfDay(clock: number): number {
  return clock - Math.floor(clock / DAY) * DAY;
}

/** From 0 for Sunday. */
export function dayOfWeek(clock: number): number {
  const days = Math.floor(clock / DAY) + 4;
  return days - 7 * Math.floor(days / 7);
}
