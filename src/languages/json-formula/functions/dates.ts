// A date value is the days since 1970 in UTC. All these depend on the zone, and so are never folded.
import {
  clockMillis,
  dateOf,
  DAY,
  dayOfWeek,
  HOUR,
  midnightOf,
  MINUTE,
  timeOfDay,
} from '../../../library/calendar.js';
import { builtin, type FunctionRecord } from '../../../library/records.js';
import { quote } from '../../../values/describe.js';
import { GIVES_SCALAR } from '../../../vm/effects.js';
import { parseIsoDate } from '../dates/iso.js';
import { fromClock, toClock } from '../dates/zones.js';
import { invalidArgument } from './errors.js';

function datePart(
  heading: { name: string; summary: string },
  read: (clock: number) => number,
): FunctionRecord {
  return builtin({
    ...heading,
    parameters: ['date: number'],
    returns: 'integer',
    body: (machine, date) => read(toClock(date, machine)),
  });
}

function wholeMonths(start: number, end: number): number {
  const [from, to] = [dateOf(start), dateOf(end)];
  return 12 * (to.year - from.year) + to.month - from.month - (to.day < from.day ? 1 : 0);
}

/** The end, moved back by whole years to within a year of the start. */
function withinYear(start: number, end: number): number {
  const [from, to] = [dateOf(start), dateOf(end)];
  const comesEarlier =
    (to.month - from.month || to.day - from.day || timeOfDay(end) - timeOfDay(start)) < 0;
  return Math.min(
    end,
    midnightOf(from.year + (comesEarlier ? 1 : 0), to.month, to.day) + timeOfDay(end),
  );
}

const DIFFERENCES = new Map<string, (start: number, end: number) => number>([
  ['y', (start, end) => wholeMonths(start, end) / 12],
  ['m', wholeMonths],
  ['d', (start, end) => (end - start) / DAY],
  ['ym', (start, end) => wholeMonths(start, end) % 12],
  ['yd', (start, end) => (withinYear(start, end) - start) / DAY],
]);

const RECORDS = [
  datePart({ name: 'year', summary: 'The local year.' }, (clock) => dateOf(clock).year),
  datePart(
    { name: 'month', summary: 'The local month, from 1 to 12.' },
    (clock) => dateOf(clock).month,
  ),
  datePart({ name: 'day', summary: 'The local day of the month.' }, (clock) => dateOf(clock).day),
  datePart({ name: 'hour', summary: 'The local hour, from 0 to 23.' }, (clock) =>
    Math.floor(timeOfDay(clock) / HOUR),
  ),
  datePart(
    { name: 'minute', summary: 'The minute, from 0 to 59.' },
    (clock) => Math.floor(timeOfDay(clock) / MINUTE) % 60,
  ),
  datePart(
    { name: 'second', summary: 'The second, from 0 to 59.' },
    (clock) => Math.floor(timeOfDay(clock) / 1000) % 60,
  ),
  datePart(
    { name: 'millisecond', summary: 'The millisecond, from 0 to 999.' },
    (clock) => timeOfDay(clock) % 1000,
  ),
  builtin({
    name: 'weekday',
    parameters: ['date: number', 'numbering?: integer'],
    returns: 'integer',
    summary:
      'The day of the week. Numbering 1 has Sunday as 1, numbering 2 Monday as 1, and 3 Monday as 0.',
    body(machine, date, numbering = 1) {
      if (numbering < 1 || numbering > 3)
        throw invalidArgument(`weekday() expected the numbering 1, 2 or 3, but found ${numbering}`);
      const sinceMonday = (dayOfWeek(toClock(date, machine)) + 6) % 7;
      return numbering === 1 ? ((sinceMonday + 1) % 7) + 1 : sinceMonday + 3 - numbering;
    },
  }),
  builtin({
    name: 'datetime',
    parameters: [
      'year: integer',
      'month: integer',
      'day: integer',
      'hours?: integer',
      'minutes?: integer',
      'seconds?: integer',
      'milliseconds?: integer',
    ],
    returns: 'number',
    summary:
      'The date value of a local date and time. Parts out of range carry over, and years 0 to 99 mean 1900 to 1999.',
    cost: 12,
    body(machine, year, month, day, hours = 0, minutes = 0, seconds = 0, milliseconds = 0) {
      const midnight = midnightOf(year >= 0 && year <= 99 ? 1900 + year : year, month, day);
      return fromClock(
        midnight + hours * HOUR + minutes * MINUTE + seconds * 1000 + milliseconds,
        machine,
      );
    },
  }),
  builtin({
    name: 'time',
    parameters: ['hours: integer', 'minutes?: integer', 'seconds?: integer'],
    returns: 'number',
    summary: 'The date value of a local time on 1 January 1970.',
    cost: 12,
    body: (machine, hours, minutes = 0, seconds = 0) =>
      fromClock(clockMillis(hours, minutes, seconds), machine),
  }),
  builtin({
    name: 'toDate',
    parameters: ['text: string'],
    returns: 'number|null',
    summary: 'The date value of ISO 8601 text, or null. Without an offset, the time is local.',
    cost: { call: 12, perCharacter: 0.75 },
    body: (machine, text) => parseIsoDate(text, machine),
  }),
  builtin({
    name: 'now',
    parameters: [],
    returns: 'number',
    summary: 'The date value of this moment.',
    body: () => Date.now() / DAY,
  }),
  builtin({
    name: 'today',
    parameters: [],
    returns: 'number',
    summary: 'The date value of the last local midnight.',
    cost: 24,
    body(machine) {
      const clock = toClock(Date.now() / DAY, machine);
      return fromClock(clock - timeOfDay(clock), machine);
    },
  }),
  builtin({
    name: 'eomonth',
    parameters: ['date: number', 'months: integer'],
    returns: 'number',
    summary: 'The start of the last day of the month that comes this many months later.',
    cost: 24,
    body(machine, date, months) {
      const { year, month } = dateOf(toClock(date, machine));
      return fromClock(midnightOf(year, month + months + 1, 0), machine);
    },
  }),
  builtin({
    name: 'datedif',
    parameters: ['start: number', 'end: number', 'unit: string'],
    returns: 'integer',
    summary:
      'The whole years ("y"), months ("m") or days ("d") between two dates, or the months ("ym") or days ("yd") beyond whole years.',
    cost: 24,
    body(machine, start, end, unit) {
      const difference = unit.length > 2 ? undefined : DIFFERENCES.get(unit.toLowerCase());
      if (difference === undefined)
        throw invalidArgument(
          `datedif() expected the unit y, m, d, ym or yd, but found ${quote(unit)}`,
        );
      const [from, to] = [toClock(start, machine), toClock(end, machine)];
      if (Math.round(end * DAY) < Math.round(start * DAY))
        throw invalidArgument('datedif() expected an end that is not before the start');
      // In the hour that the clocks repeat, a later instant can show an earlier time.
      return Math.floor(difference(from, Math.max(from, to)));
    },
  }),
];

const effects = { ...GIVES_SCALAR, pure: false };

export const DATE_FUNCTIONS = RECORDS.map((record) => ({ cost: 8, ...record, effects }));
