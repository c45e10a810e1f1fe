import { clockMillis, DAY, midnightOf } from '../../../library/calendar.js';
import { quote } from '../../../values/describe.js';
import { valueError } from '../errors.js';
import { ASCII_ZERO } from './digit-families.js';

/** The forms that JSONata accepts. Only `test` is used, as capture groups would allocate. */
const TIMESTAMP =
  /^\d{4}(?:-\d\d){0,2}(?:Z|T\d\d:[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z|[+-]\d\d:?[0-5]\d)?)?$/;

/** A timestamp without a zone is in UTC. As with `Date`, 30 February runs on into March. */
export function parseIso(text: string): number {
  if (!TIMESTAMP.test(text)) throw notIso(text);
  const year = 100 * twoDigits(text, 0) + twoDigits(text, 2);
  let index = 4;
  let month = 1;
  let day = 1;
  if (text[index] === '-') {
    month = twoDigits(text, index + 1);
    index += 3;
  }
  if (text[index] === '-') {
    day = twoDigits(text, index + 1);
    index += 3;
  }
  if (month < 1 || month > 12 || day < 1 || day > 31) throw notIso(text);
  return midnightOf(year, month, day) + (text[index] === 'T' ? readTime(text, index + 1) : 0);
}

function readTime(text: string, start: number): number {
  let time = clockMillis(
    twoDigits(text, start),
    twoDigits(text, start + 3),
    twoDigits(text, start + 6),
  );
  let index = start + 'HH:MM:SS'.length;
  if (text[index] === '.') {
    index++;
    // Digits beyond the third weigh nothing.
    for (let weight = 100; isDigit(text, index); weight = (weight / 10) | 0) {
      time += weight * digitAt(text, index++);
    }
  }
  if (time > DAY) throw notIso(text);
  if (index === text.length || text[index] === 'Z') return time;

  const hours = twoDigits(text, index + 1);
  if (hours > 23) throw notIso(text);
  const offset = clockMillis(hours, twoDigits(text, text.length - 2), 0);
  return text[index] === '+' ? time - offset : time + offset;
}

function isDigit(text: string, index: number): boolean {
  return index < text.length && digitAt(text, index) >= 0 && digitAt(text, index) <= 9;
}

function digitAt(text: string, index: number): number {
  return text.charCodeAt(index) - ASCII_ZERO;
}

function twoDigits(text: string, index: number): number {
  return 10 * digitAt(text, index) + digitAt(text, index + 1);
}

function notIso(text: string): Error {
  return valueError(
    'D3110',
    `Expected an ISO 8601 timestamp such as "2017-11-07T15:07:54Z", found ${quote(text)}`,
    text,
  );
}
