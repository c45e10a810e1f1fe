import { afterEach, describe, expect, test, vi } from 'vitest';
import { compile, evaluate } from '../../src/index.js';
import { BAD_ARGUMENT, BAD_OPTION, BAD_VALUE, outcome, WRONG_TYPE } from '../support/outcomes.js';
import { table } from '../support/tables.js';

const days = (iso) => Date.parse(iso) / 86_400_000;
const PARTS = '[year(@), month(@), day(@), hour(@), minute(@), second(@), millisecond(@)]';
const YMD = '[year(@), month(@), day(@)]';
const between = (start, end, units) =>
  `[${units.map((unit) => `datedif(datetime(${start}), datetime(${end}), "${unit}")`).join(', ')}]`;
const UNITS = ['y', 'm', 'd', 'YM', 'yD'];

afterEach(() => vi.useRealTimers());

const IN_ANY_ZONE = [
  [`datetime(2024, 2, 29, 23, 59, 58, 999) | ${PARTS}`, [2024, 2, 29, 23, 59, 58, 999]],
  [`datetime(1969, 12, 31, 23, 59, 59, 1) | ${PARTS}`, [1969, 12, 31, 23, 59, 59, 1]],
  [`datetime(2023, 14, 0, 25, -1, 61, -1) | ${PARTS}`, [2024, 2, 1, 1, 0, 0, 999]],
  [`datetime("2020", 1.9, true()) | ${YMD}`, [2020, 1, 1]],
  ['map([0, 99, 100, -1], &year(datetime(@, 6, 1)))', [1900, 1999, 100, -1]],
  [`time(13, 61, 5) | ${PARTS}`, [1970, 1, 1, 14, 1, 5, 0]],
  ['hour(time(-1))', 23],
  ['datetime(2024, 6, 2) | [weekday(@), weekday(@, 2), weekday(@, 3)]', [1, 7, 6]],
  ['datetime(1960, 1, 4) | [weekday(@), weekday(@, 2), weekday(@, 3)]', [2, 1, 0]],
  ['weekday(0, 4)', BAD_ARGUMENT],
  ['weekday(0, 0)', BAD_ARGUMENT],
  [`eomonth(datetime(2024, 1, 31, 15), 1) | ${PARTS}`, [2024, 2, 29, 0, 0, 0, 0]],
  [`eomonth(datetime(1900, 3, 1), -1) | ${YMD}`, [1900, 2, 28]],
  [`eomonth(toDate("0079-08-15"), 16) | ${YMD}`, [80, 12, 31]],
  [between('2001, 6, 1', '2003, 8, 15', UNITS), [2, 26, 805, 2, 75]],
  [between('2015, 7, 4', '2016, 7, 4', UNITS), [1, 12, 366, 0, 0]],
  [between('2015, 7, 4', '2016, 7, 3', UNITS), [0, 11, 365, 11, 365]],
  [between('2021, 3, 1', '2021, 4, 1', UNITS), [0, 1, 31, 1, 31]],
  [between('2021, 10, 1', '2022, 11, 10', ['d', 'yd']), [405, 40]],
  [between('2020, 5, 5, 18', '2021, 5, 5, 6', ['y', 'm', 'd', 'yd']), [1, 12, 364, 364]],
  ['datedif(1, 0, "d")', BAD_ARGUMENT],
  ['datedif(0, 1, "md")', BAD_ARGUMENT],
  ['year(1e9)', BAD_VALUE],
  ['datetime(300000, 1, 1)', BAD_VALUE],
  ['datetime(1e308, -1e308, 1)', BAD_VALUE],
  ['eomonth(0, 1e12)', BAD_VALUE],
  ['time(1e20)', BAD_VALUE],
  ['year("2020-01-01")', WRONG_TYPE],
  ['toDate("2023-11-10") == datetime(2023, 11, 10)', true],
  ['toDate(20231110) == datetime(2023, 11, 10)', true],
  ['toDate("2023-11-10 13:05") == datetime(2023, 11, 10, 13, 5)', true],
  ...[
    ['2023-11-10T13:00:00+04:00', '2023-11-10T09:00Z'],
    ['20231110T130000-0330', '2023-11-10T16:30Z'],
    ['2023-11-10T130001+0300', '2023-11-10T10:00:01Z'],
    ['2023-11-10t13:00z', '2023-11-10T13:00Z'],
    ['2023-11-10T13:00:00.5Z', '2023-11-10T13:00:00.500Z'],
    ['2023-11-10T13:00:00.98765-00:01', '2023-11-10T13:01:00.987Z'],
    ['0079-08-24T00:00:00Z', '0079-08-24T00:00Z'],
  ].map(([text, instant]) => [`toDate("${text}")`, days(instant)]),
  // prettier-ignore
  ...[
    '', '2021-02-29', '2021-00-15', '2021-13-01', '2021-05-00', '2021-05-17oops', '2021-0517',
    '3 hens 2 doves 1', '2021-05-17T24:00', '2021-05-17T10:60', '2016-12-31T23:59:60Z',
    '2021-05-17T10:00+24:00', '2021-05-17T', '2021-05-17\\n',
  ].map((text) => [`toDate("${text}")`, null]),
];

for (const timeZone of [undefined, 'America/New_York', 'Asia/Kathmandu', 'Australia/Lord_Howe'])
  table(`dates in ${timeZone ?? "the host's zone"}`, {}, IN_ANY_ZONE, { timeZone });

table(
  'daylight saving in New York',
  {},
  [
    ['time(12)', 17 / 24],
    ['datetime(2021, 3, 14, 2, 30)', days('2021-03-14T03:30-04:00')],
    ['datetime(2021, 11, 7, 1, 30)', days('2021-11-07T01:30-04:00')],
    ['hour(toDate("2021-11-07T01:30-05:00"))', 1],
    ['round(24 * (datetime(2021, 3, 15) - datetime(2021, 3, 14)))', 23],
    ['datedif(toDate("2021-11-07T01:30-04:00"), toDate("2021-11-07T01:10-05:00"), "d")', 0],
  ],
  { timeZone: 'America/New_York' },
);

describe('the clock', () => {
  test('is read at each evaluation', () => {
    const program = compile('[now(), today()]', { timeZone: 'Asia/Tokyo' });
    vi.useFakeTimers({ now: Date.parse('2030-01-01T14:59Z') });
    expect(program.evaluate({})).toEqual([
      days('2030-01-01T14:59Z'),
      days('2030-01-01T00:00+09:00'),
    ]);
    vi.advanceTimersByTime(60_000);
    expect(program.evaluate({})).toEqual(Array(2).fill(days('2030-01-02T00:00+09:00')));
  });

  test('is rounded to milliseconds', () => {
    expect(evaluate('[millisecond(1.4 / 864e5), millisecond(1.6 / 864e5)]', {})).toEqual([1, 2]);
  });
});

test('an unknown zone is refused when the options are given', () => {
  expect(outcome(() => compile('1', { timeZone: 'Mars/Olympus' }))).toEqual(BAD_OPTION);
});

test.each([
  ['PST', 16],
  ['CST', 18],
  ['BST', 6],
])('the time zone %s is whatever Intl takes it for', (timeZone, hour) => {
  expect(compile('hour(@)', { timeZone }).evaluate(18_262)).toBe(hour);
});
