import { clockMillis } from '../../../library/calendar.js';
import { quote } from '../../../values/describe.js';
import { jsonataError } from '../errors.js';

/** An offset from UTC, as it was written. */
export interface Zone {
  readonly sign: '+' | '-';
  readonly hours: number;
  readonly minutes: number;
}

export const UTC: Zone = { sign: '+', hours: 0, minutes: 0 };

const OFFSET = /^[+-]?(?:\d{1,4}|\d\d?:\d\d)$/;

/** The `timezone` argument. JSONata reads it as the number HHMM, so "+5" is five minutes. */
export function readZone(timezone: string): Zone {
  if (!OFFSET.test(timezone.trim())) {
    throw jsonataError('D3134', `Expected a timezone such as "-0500", found ${quote(timezone)}`);
  }
  const signed = Number(timezone.replace(':', ''));
  const hhmm = Math.abs(signed);
  return { sign: signed < 0 ? '-' : '+', hours: Math.floor(hhmm / 100), minutes: hhmm % 100 };
}

export function offsetMillis({ sign, hours, minutes }: Zone): number {
  const millis = clockMillis(hours, minutes, 0);
  return sign === '-' ? -millis : millis;
}

export function isUtc({ hours, minutes }: Zone): boolean {
  return hours === 0 && minutes === 0;
}
