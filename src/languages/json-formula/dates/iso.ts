import type { Machine } from '../../../vm/machine.js';
import { DAY, HOUR, midnightOf, MINUTE } from './calendar.js';
import { fromClock } from './zones.js';

// The date and the time may each have all their separators or none.
const ISO_DATE =
  /^(\d{4})(-?)(\d\d)\2(\d\d)(?:[t ](\d\d)(?:(:?)(\d\d)(?:\6(\d\d)(?:\.(\d+))?)?)?)?(?:(z)|([+-])(\d\d):?(\d\d))?$/i;

/** A date value, or null for text that is no real date. Without an offset, the time is local. */
export function parseIsoDate(text: string, machine: Machine): number | null {
  machine.scan(text);
  const match = ISO_DATE.exec(text);
  if (match === null) return null;
  const part = (group: number): number => (match[group] === undefined ? 0 : Number(match[group]));
  const [year, month, day, hours, minutes, seconds] = [
    part(1),
    part(3),
    part(4),
    part(5),
    part(7),
    part(8),
  ];
  const midnight = midnightOf(year, month, day);
  if (month < 1 || month > 12 || day < 1 || midnight >= midnightOf(year, month + 1, 1)) return null;
  if (hours > 23 || minutes > 59 || seconds > 59 || part(12) > 23 || part(13) > 59) return null;
  const milliseconds = match[9] === undefined ? 0 : Number(match[9].slice(0, 3).padEnd(3, '0'));
  const clock = midnight + hours * HOUR + minutes * MINUTE + seconds * 1000 + milliseconds;
  if (match[10] === undefined && match[11] === undefined) return fromClock(clock, machine);
  const offset = part(12) * HOUR + part(13) * MINUTE;
  return (match[11] === '-' ? clock + offset : clock - offset) / DAY;
}
