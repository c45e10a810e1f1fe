// The parts of a date that pictures can name. A day number counts days from 1 January 1970.
import {
  dateOf,
  DAY,
  dayOfWeek,
  HOUR,
  midnightOf,
  MINUTE,
  timeOfDay,
  type CalendarDate,
} from '../../../library/calendar.js';

/** The range of `Date`, on either side of 1970. */
export const MAX_MILLIS = 8.64e15;

export const MONTH_NAMES =
  'January February March April May June July August September October November December'.split(
    ' ',
  );
export const WEEKDAY_NAMES = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ');

const THURSDAY = 4;

/** What a calendar and a clock show. */
export interface DateTime extends CalendarDate {
  readonly dayNumber: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly millisecond: number;
}

export function toDateTime(millis: number): DateTime {
  const { year, month, day } = dateOf(millis);
  // `| 0` keeps the arithmetic below in small integers.
  const time = timeOfDay(millis) | 0;
  return {
    dayNumber: Math.floor(millis / DAY),
    year,
    month,
    day,
    hour: (time / HOUR) | 0,
    minute: ((time / MINUTE) | 0) % 60,
    second: ((time / 1000) | 0) % 60,
    millisecond: time % 1000,
  };
}

/** From 1. */
export function dayOfYear({ dayNumber, year }: DateTime): number {
  return dayNumber - midnightOf(year, 1, 0) / DAY;
}

/** From 1 for Monday to 7 for Sunday. */
export function weekdayOf({ dayNumber }: DateTime): number {
  return dayOfWeek(dayNumber * DAY) || 7;
}

/** An ISO week belongs to the month and the year that hold its Thursday. */
export function thursdayOf(date: DateTime): DateTime {
  return toDateTime((date.dayNumber + THURSDAY - weekdayOf(date)) * DAY);
}
