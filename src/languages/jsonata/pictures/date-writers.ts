import { quote } from '../../../values/describe.js';
import { jsonataError } from '../errors.js';
import type { DateTime } from './calendar.js';
import { noNames, type Marker } from './date-marker.js';
import { trimTrailingZeros } from './decimal.js';
import { ASCII_ZERO, toFamily } from './digit-families.js';
import { inCase, writeInteger } from './format-integer.js';
import { groupFraction } from './grouping.js';
import type { DigitsPicture, IntegerPicture } from './integer-picture.js';
import { isUtc, type Zone } from './zone.js';

export type Writer = (date: DateTime, zone: Zone) => string;

const TWO_DIGITS = Array.from({ length: 100 }, (_, value) => String(value).padStart(2, '0'));

/** Makes every choice that depends on the marker alone, so that writing a date makes none. */
export function writerFor(marker: Marker): Writer {
  const { letter, picture } = marker;
  const { valueIn, names } = marker.component;
  if (letter === 'Z' || letter === 'z') return zoneWriter(marker);
  if (letter === 'P') return periodWriter(marker);
  // The calendar and the era.
  if (valueIn === undefined) return () => 'ISO';
  if (picture === undefined) {
    if (names === undefined) throw noNames(marker);
    const shown = names.map((name) => inCase(name, marker.letterCase).slice(0, marker.width?.max));
    return (date) => shown[valueIn(date) - 1];
  }
  if (letter === 'Y') return yearWriter(marker, picture);
  if (letter === 'f' && picture.kind === 'digits') return fractionWriter(marker, picture);
  const write = integerWriter(picture);
  return (date) => write(valueIn(date));
}

/** Most markers are plain numbers of one or two digits, for which a table serves. */
function integerWriter(picture: IntegerPicture): (value: number) => string {
  const general = (value: number): string => writeInteger(value, picture);
  if (picture.kind !== 'digits' || picture.isOrdinal || picture.zero !== ASCII_ZERO) return general;
  const { mandatoryDigits, grouping } = picture;
  if (grouping.separators.length > 0) return general;
  const least = mandatoryDigits > 1 ? 10 ** (mandatoryDigits - 1) : 0;
  if (mandatoryDigits === 2) return (value) => TWO_DIGITS[value] ?? general(value);
  return (value) => (value >= least ? String(value) : general(value));
}

function periodWriter({ letterCase }: Marker): Writer {
  const [morning, afternoon] = letterCase === 'upper' ? ['AM', 'PM'] : ['am', 'pm'];
  return ({ hour }) => (hour < 12 ? morning : afternoon);
}

/** The year alone loses its leading digits to fit: `[Y01]` writes 2018 as 18. */
function yearWriter({ width }: Marker, picture: IntegerPicture): Writer {
  const signs = picture.kind === 'digits' ? digitSigns(picture) : 0;
  const modulus = 10 ** (width?.max ?? (signs > 1 ? signs : Infinity));
  const write = integerWriter(picture);
  if (modulus === Infinity) return ({ year }) => write(year);
  return ({ year }) => write(year % modulus);
}

/** A fraction mirrors an integer: it is padded, cut and grouped from the left. */
function fractionWriter({ width }: Marker, picture: DigitsPicture): Writer {
  const signs = digitSigns(picture);
  const minDigits = Math.max(picture.mandatoryDigits, width?.min ?? 0);
  const isUnlimited = signs === 1 && width === undefined;
  const maxDigits = isUnlimited ? Infinity : Math.max(signs, minDigits, width?.max ?? 0);
  const separators = picture.grouping.separators
    .map(({ position, character }) => ({ position: signs - position, character }))
    .reverse();
  return ({ millisecond }) => {
    const digits = trimTrailingZeros(String(millisecond).padStart(3, '0')).slice(0, maxDigits);
    return groupFraction(digits.padEnd(minDigits, '0'), separators, picture.zero);
  };
}

function zoneWriter({ source, letter, picture, isTraditional }: Marker): Writer {
  if (picture?.kind !== 'digits' || (picture.mandatoryDigits > 4 && !picture.grouping.isRegular)) {
    throw jsonataError(
      'D3134',
      `Expected a timezone marker of one to four digits, found ${quote(source)}`,
    );
  }
  const cardinal = { ...picture, isOrdinal: false };
  const prefix = letter === 'z' ? 'GMT' : '';
  const alwaysHasMinutes = showsZoneMinutes(picture);
  return (_date, zone) => {
    if (isTraditional && isUtc(zone)) return 'Z';
    const { sign, hours, minutes } = zone;
    if (alwaysHasMinutes) return prefix + sign + writeInteger(100 * hours + minutes, cardinal);
    const rest =
      minutes === 0 ? '' : `:${toFamily(String(minutes).padStart(2, '0'), picture.zero)}`;
    return prefix + sign + writeInteger(hours, cardinal) + rest;
  };
}

/** `[Z00:00]` and `[Z0000]` do. `[Z0]` and `[Z00]` add minutes only when there are some. */
export function showsZoneMinutes({ grouping, mandatoryDigits }: DigitsPicture): boolean {
  return grouping.isRegular || mandatoryDigits > 2;
}

function digitSigns({ mandatoryDigits, optionalDigits }: DigitsPicture): number {
  return mandatoryDigits + optionalDigits;
}
