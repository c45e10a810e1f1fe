import type { DateTime } from './calendar.js';
import { ASCII_ZERO } from './digit-families.js';
import { isUtc, type Zone } from './zone.js';

const [HYPHEN, COLON, DOT, LETTER_T, LETTER_Z] = Array.from('-:.TZ', (sign) => sign.charCodeAt(0));

/** Such as `2017-11-07T15:12:37.121Z`, or with `-05:00` in place of the `Z`. */
export function formatIso(date: DateTime, zone: Zone): string {
  const { year, month, day, hour, minute, second, millisecond } = date;
  // One call makes one flat string, where joining the pieces would allocate a dozen.
  // prettier-ignore
  const text = String.fromCharCode(
    digit(year / 1000), digit(year / 100), digit(year / 10), digit(year), HYPHEN,
    digit(month / 10), digit(month), HYPHEN,
    digit(day / 10), digit(day), LETTER_T,
    digit(hour / 10), digit(hour), COLON,
    digit(minute / 10), digit(minute), COLON,
    digit(second / 10), digit(second), DOT,
    digit(millisecond / 100), digit(millisecond / 10), digit(millisecond), LETTER_Z,
  );
  if (year >= 0 && year <= 9999 && isUtc(zone)) return text;
  const offset = isUtc(zone) ? 'Z' : `${zone.sign}${pad(zone.hours, 2)}:${pad(zone.minutes, 2)}`;
  return (year < 0 ? '-' : '') + pad(Math.abs(year), 4) + text.slice(4, -1) + offset;
}

/** The character code of the last digit before the point. */
function digit(value: number): number {
  return ASCII_ZERO + ((value | 0) % 10);
}

function pad(whole: number, width: number): string {
  return String(whole).padStart(width, '0');
}
