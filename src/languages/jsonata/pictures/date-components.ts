import {
  dayOfYear,
  MONTH_NAMES,
  thursdayOf,
  WEEKDAY_NAMES,
  weekdayOf,
  type DateTime,
} from './calendar.js';

export interface Component {
  /** The presentation of a marker that gives none. */
  readonly presentation: string;
  /** Absent for the components that are not numbers. */
  readonly valueIn?: (date: DateTime) => number;
  /** The names of the values 1, 2 and so on. */
  readonly names?: readonly string[];
}

/** The letters that can open a marker (XPath F&O 3.1 §9.8.4.1). */
export const COMPONENTS = new Map<string, Component>([
  ['Y', { presentation: '1', valueIn: (date) => date.year }],
  ['M', { presentation: '1', valueIn: (date) => date.month, names: MONTH_NAMES }],
  ['D', { presentation: '1', valueIn: (date) => date.day }],
  ['d', { presentation: '1', valueIn: dayOfYear }],
  ['F', { presentation: 'n', valueIn: weekdayOf, names: WEEKDAY_NAMES }],
  // The week of the year and of the month, then the year and the month to which the week belongs.
  ['W', { presentation: '1', valueIn: (date) => Math.ceil(dayOfYear(thursdayOf(date)) / 7) }],
  ['w', { presentation: '1', valueIn: (date) => Math.ceil(thursdayOf(date).day / 7) }],
  ['X', { presentation: '1', valueIn: (date) => thursdayOf(date).year }],
  ['x', { presentation: '1', valueIn: (date) => thursdayOf(date).month, names: MONTH_NAMES }],
  ['H', { presentation: '1', valueIn: (date) => date.hour }],
  ['h', { presentation: '1', valueIn: (date) => date.hour % 12 || 12 }],
  ['m', { presentation: '01', valueIn: (date) => date.minute }],
  ['s', { presentation: '01', valueIn: (date) => date.second }],
  ['f', { presentation: '1', valueIn: (date) => date.millisecond }],
  // Am or pm, the zone without and with "GMT", the calendar and the era.
  ['P', { presentation: 'n' }],
  ['Z', { presentation: '01:01' }],
  ['z', { presentation: '01:01' }],
  ['C', { presentation: 'n' }],
  ['E', { presentation: 'n' }],
]);
