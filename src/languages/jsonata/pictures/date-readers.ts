import { noNames, type Marker } from './date-marker.js';
import { showsZoneMinutes } from './date-writers.js';
import { ASCII_ZERO, fromFamily } from './digit-families.js';
import { WORDS_PATTERN } from './from-words.js';
import type { DigitsPicture, IntegerPicture } from './integer-picture.js';
import { plainDigits, readInteger } from './parse-integer.js';
import { offsetMillis } from './zone.js';

export interface Reader {
  readonly marker: Marker;
  /** Sticky. Matches the longest text that the marker could stand for. */
  readonly pattern: RegExp;
  /** The value of text that `pattern` matched, or NaN if it has none. */
  readonly read: (text: string) => number;
}

const LETTERS = /[a-z]+/iy;
const SEQUENCE_PATTERNS = { letters: LETTERS, roman: /[mdclxvi]+/iy, words: WORDS_PATTERN };
const PERIOD_NAMES = ['am', 'pm'];
/** Keeps a pattern small, however strange its picture. */
const MAX_SEPARATOR_KINDS = 8;

/** `next` is the part of the picture that follows the marker. */
export function readerFor(marker: Marker, next: string | Marker | undefined): Reader {
  const { letter, picture } = marker;
  if (letter === 'Z' || letter === 'z') return zoneReader(marker);
  if (picture === undefined) return nameReader(marker);
  const pattern =
    picture.kind === 'digits'
      ? digitsPattern(picture, startsWithDigit(next) ? widthOf(marker, picture) : undefined)
      : SEQUENCE_PATTERNS[picture.kind];
  if (letter === 'Y') return { marker, pattern, read: (text) => readYear(text, picture) };
  if (letter === 'f' && picture.kind === 'digits') {
    return { marker, pattern, read: (text) => readFraction(text, picture) };
  }
  return { marker, pattern, read: (text) => readInteger(text, picture) };
}

function nameReader(marker: Marker): Reader {
  const names = marker.letter === 'P' ? PERIOD_NAMES : marker.component.names;
  if (names === undefined) throw noNames(marker);
  // The weekday adds nothing to a date, so any spelling will do.
  if (marker.letter === 'F') return { marker, pattern: LETTERS, read: () => 0 };
  const values = new Map<string, number>();
  names.forEach((name, index) => {
    const spelling = name.toLowerCase();
    values.set(spelling, index + 1).set(spelling.slice(0, marker.width?.max), index + 1);
  });
  return { marker, pattern: LETTERS, read: (text) => values.get(text.toLowerCase()) ?? NaN };
}

/** As in JSONata, a year below 100 is in the 1900s, unless it is written in full as 0018. */
function readYear(text: string, picture: IntegerPicture): number {
  const year = readInteger(text, picture);
  return year < 100 && !/^\d{4}/.test(text) ? 1900 + year : year;
}

function readFraction(text: string, picture: DigitsPicture): number {
  return Math.round(1000 * parseFloat(`0.${plainDigits(text, picture).slice(0, 3)}`));
}

function startsWithDigit(part: string | Marker | undefined): boolean {
  return typeof part === 'object' && part.picture?.kind === 'digits' && !'Zz'.includes(part.letter);
}

/** Where two numbers touch, as in `[M01][D01]`, only its width can end the first. */
function widthOf({ width }: Marker, { mandatoryDigits }: DigitsPicture): number {
  return Math.max(1, mandatoryDigits, width?.min ?? 0);
}

function digitsPattern(picture: DigitsPicture, width: number | undefined): RegExp {
  const digit = digitClass(picture.zero);
  const separators = Array.from(picture.grouping.characters).slice(0, MAX_SEPARATOR_KINDS);
  const separator = `[${separators.map((character) => escape(character.codePointAt(0)!)).join('')}]`;
  const further = separators.length === 0 ? digit : `(?:${separator}?${digit})`;
  const count = width === undefined ? '*' : `{${width - 1}}`;
  return new RegExp(digit + further + count + (picture.isOrdinal ? '(?:st|nd|rd|th)' : ''), 'iuy');
}

function zoneReader(marker: Marker): Reader {
  const picture = marker.picture?.kind === 'digits' ? marker.picture : undefined;
  const zero = picture?.zero ?? ASCII_ZERO;
  const digit = digitClass(zero);
  let minutes = '';
  if (picture?.grouping.isRegular) {
    minutes = `${escape(picture.grouping.separators[0].character.codePointAt(0)!)}${digit}+`;
  } else if (picture !== undefined && !showsZoneMinutes(picture)) {
    minutes = `(?::${digit}{2})?`;
  }
  const offset = `${marker.letter === 'z' ? 'GMT' : ''}[+\\-]${digit}+${minutes}`;
  const pattern = new RegExp(marker.isTraditional ? `Z|${offset}` : offset, 'iuy');
  return { marker, pattern, read: (text) => readOffset(fromFamily(text, zero)) };
}

/** Reads "Z", "+5", "GMT+5:30" or "-0530" as milliseconds east of UTC. */
function readOffset(text: string): number {
  const [first = '0', second] = text.match(/\d+/g) ?? [];
  const isJoined = second === undefined && first.length > 2;
  return offsetMillis({
    sign: /^(?:GMT)?-/i.test(text) ? '-' : '+',
    hours: Number(isJoined ? first.slice(0, -2) : first),
    minutes: Number(isJoined ? first.slice(-2) : (second ?? 0)),
  });
}

/** ASCII digits are understood whatever the picture's family. */
function digitClass(zero: number): string {
  return zero === ASCII_ZERO ? '\\d' : `[\\d${escape(zero)}-${escape(zero + 9)}]`;
}

/** A picture's characters enter a pattern only as escapes, so they cannot change its meaning. */
function escape(codePoint: number): string {
  return `\\u{${codePoint.toString(16)}}`;
}
