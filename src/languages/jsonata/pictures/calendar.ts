// The proleptic Gregorian calendar in plain arithmetic, which is several times faster than `Date`
// and knows nothing of the host's zone. A day number counts days from 1 January 1970.

export const MILLIS_PER_MINUTE = 60_000;
export const MILLIS_PER_DAY = 86_400_000;
/** The range of `Date`, on either side of 1970. */
export const MAX_MILLIS = 8.64e15;

export const MONTH_NAMES =
  'January February March April May June July August September October November December'.split(
    ' ',
  );
export const WEEKDAY_NAMES = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');

const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365];
const DAYS_FROM_YEAR_1_TO_1970 = 719_162;
const THURSDAY = 4;

/** What a calendar and a clock show. Months and days count from 1. */
export interface DateTime {
  readonly dayNumber: number;
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly dayOfYear: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly millisecond: number;
}

export function toDateTime(millis: number): DateTime {
  const dayNumber = Math.floor(millis / MILLIS_PER_DAY);
  // `| 0` keeps the arithmetic below in small integers.
  const time = (millis - dayNumber * MILLIS_PER_DAY) | 0;

  // Each estimate is either right or one too low.
  let year = 1970 + Math.floor((dayNumber - 2) / 365.2425);
  if (dayNumber >= firstDayOf(year + 1)) year++;
  const dayOfYear = dayNumber - firstDayOf(year) + 1;
  let month = ((dayOfYear / 32) | 0) + 1;
  if (dayOfYear > daysBefore(month + 1, year)) month++;

  return {
    dayNumber,
    year,
    month,
    day: dayOfYear - daysBefore(month, year),
    dayOfYear,
    hour: (time / 3_600_000) | 0,
    minute: ((time / MILLIS_PER_MINUTE) | 0) % 60,
    second: ((time / 1000) | 0) % 60,
    millisecond: time % 1000,
  };
}

/** When a day begins. A month or day beyond its range carries into the next year or month. */
export function startOfDay(year: number, month: number, day: number): number {
  const extraYears = Math.floor((month - 1) / 12);
  const actualYear = year + extraYears;
  const days = firstDayOf(actualYear) + daysBefore(month - 12 * extraYears, actualYear) + day - 1;
  return days * MILLIS_PER_DAY;
}

export function clockMillis(hour: number, minute: number, second: number): number {
  return ((hour * 60 + minute) * 60 + second) * 1000;
}

/** From 1 for Monday to 7 for Sunday. */
export function weekdayOf({ dayNumber }: DateTime): number {
  return (((dayNumber % 7) + 6 + THURSDAY) % 7) + 1;
}

/** An ISO week belongs to the month and the year that hold its Thursday. */
export function thursdayOf(date: DateTime): DateTime {
  return toDateTime((date.dayNumber + THURSDAY - weekdayOf(date)) * MILLIS_PER_DAY);
}

function firstDayOf(year: number): number {
  const past = year - 1;
  const leapDays = Math.floor(past / 4) - Math.floor(past / 100) + Math.floor(past / 400);
  return 365 * past + leapDays - DAYS_FROM_YEAR_1_TO_1970;
}

function daysBefore(month: number, year: number): number {
  return DAYS_BEFORE_MONTH[month - 1] + (month > 2 && isLeapYear(year) ? 1 : 0);
}

function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}
