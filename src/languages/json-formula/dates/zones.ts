import { quote } from '../../../values/describe.js';
import { invalidOption, invalidValue } from '../../../values/errors.js';
import type { Machine } from '../../../vm/machine.js';
import { DAY, HOUR, MINUTE, timeOfDay } from './calendar.js';

/** What a Date can hold, less room to look at the days around. */
const FURTHEST = 8.64e15 - 4 * DAY;
const LOOKUP_WORK = 400;
const HOST_LOOKUP_WORK = 16;
const CACHED_DAYS = 1 << 13;
const MOST_ZONES = 64;

/** Asking Intl takes microseconds, so the offset at each midnight UTC is remembered. */
class NamedZone {
  private readonly format: Intl.DateTimeFormat;
  private readonly days = new Float64Array(CACHED_DAYS).fill(NaN);
  private readonly offsets = new Int32Array(CACHED_DAYS);

  constructor(timeZone: string) {
    try {
      this.format = new Intl.DateTimeFormat('en-US', {
        timeZone,
        hour: 'numeric',
        timeZoneName: 'longOffset',
      });
    } catch {
      throw invalidOption(
        `Expected a time zone such as "Europe/Paris", but found ${quote(String(timeZone))}`,
      );
    }
  }

  offsetAt(instant: number, machine: Machine): number {
    const day = Math.floor(instant / DAY);
    const offset = this.offsetAtMidnight(day, machine);
    return offset === this.offsetAtMidnight(day + 1, machine)
      ? offset
      : this.lookUp(instant, machine);
  }

  private offsetAtMidnight(day: number, machine: Machine): number {
    const slot = day & (CACHED_DAYS - 1);
    if (this.days[slot] !== day) {
      this.offsets[slot] = this.lookUp(day * DAY, machine);
      this.days[slot] = day;
    }
    return this.offsets[slot];
  }

  private lookUp(instant: number, machine: Machine): number {
    machine.charge(LOOKUP_WORK);
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT([+−-])(\d+):(\d+)(?::(\d+))?/.exec(this.format.format(instant)) ?? [];
    return (
      (sign === '+' ? 1 : -1) *
        (Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * 1000) +
      0
    );
  }
}

const zones = new Map<string, NamedZone>();

/** Raises an error for a name that is no zone. */
export function namedZone(name: string): NamedZone {
  let zone = zones.get(name);
  if (zone === undefined) {
    if (zones.size >= MOST_ZONES) zones.clear();
    zones.set(name, (zone = new NamedZone(name)));
  }
  return zone;
}

/** Nothing is remembered here, because the host's zone can change while the process runs. */
function hostOffsetAt(instant: number, machine: Machine): number {
  machine.charge(HOST_LOOKUP_WORK);
  const date = new Date(instant);
  const time = date.getHours() * HOUR + date.getMinutes() * MINUTE + date.getSeconds() * 1000;
  const weekday = (((Math.floor(instant / DAY) + 4) % 7) + 7) % 7;
  const daysAhead = ((date.getDay() - weekday + 8) % 7) - 1;
  // Not getTimezoneOffset(), which drops the seconds that old local times have.
  return daysAhead * DAY + time - Math.floor(timeOfDay(instant) / 1000) * 1000;
}

function offsetAt(instant: number, machine: Machine): number {
  if (!(Math.abs(instant) <= FURTHEST))
    throw invalidValue('The date is out of range: it must lie within 273,000 years of 1970');
  const { timeZone } = machine.settings;
  return timeZone === undefined
    ? hostOffsetAt(instant, machine)
    : namedZone(timeZone).offsetAt(instant, machine);
}

/** The local clock time of a date value, which is days since 1970 in UTC. */
export function toClock(days: number, machine: Machine): number {
  const instant = Math.round(days * DAY);
  return instant + offsetAt(instant, machine);
}

/** A time that the clocks skipped moves forward, and one that they repeated is the earlier. */
export function fromClock(clock: number, machine: Machine): number {
  const before = offsetAt(clock - DAY, machine);
  const after = offsetAt(clock + DAY, machine);
  const isAfter =
    before !== after &&
    offsetAt(clock - before, machine) !== before &&
    offsetAt(clock - after, machine) === after;
  return (clock - (isAfter ? after : before)) / DAY + 0;
}
