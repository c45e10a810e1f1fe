import { clockMillis, DAY, dayOfWeek, timeOfDay } from '../../../library/calendar.js';
import { quote } from '../../../values/describe.js';
import { invalidOption, invalidValue } from '../../../values/errors.js';
import { detach } from '../../../values/strings.js';
import type { Machine } from '../../../vm/machine.js';
import { stateOf } from '../state.js';

/** What a Date can hold, less room to look at the days around. */
const FURTHEST = 8.64e15 - 4 * DAY;
const INTL_LOOKUP_WORK = 400;
const HOST_LOOKUP_WORK = 16;
const CACHED_DAYS = 1 << 13;
const NO_DAY = 2 ** 30;
const MOST_ZONES = 64;
const MANY_LOOKUPS = 32;

/** The offset of local time from UTC at an instant, in milliseconds. */
type LookUp = (instant: number, machine: Machine) => number;

/** Looking an offset up is slow, so the one at each midnight UTC is remembered. */
class Zone {
  private readonly days = new Int32Array(CACHED_DAYS).fill(NO_DAY);
  private readonly offsets = new Int32Array(CACHED_DAYS);

  constructor(private readonly lookUp: LookUp) {}

  offsetAt(instant: number, machine: Machine): number {
    const day = Math.floor(instant / DAY);
    const offset = this.offsetAtMidnight(day, machine);
    return offset === this.offsetAtMidnight(day + 1, machine)
      ? offset
      : this.lookUp(instant, machine);
  }

  forget(): void {
    this.days.fill(NO_DAY);
  }

  private offsetAtMidnight(day: number, machine: Machine): number {
    const slot = day & (CACHED_DAYS - 1);
    if (this.days[slot] !== day) {
      this.offsets[slot] = this.lookUp(day * DAY, machine);
      this.days[slot] = day;
    }
    return this.offsets[slot];
  }
}

const zones = new Map<string, Zone>();

/** Raises an error for a name that is no zone. */
export function namedZone(name: string): Zone {
  let zone = zones.get(name);
  if (zone === undefined) {
    if (zones.size >= MOST_ZONES) zones.clear();
    const kept = detach(String(name));
    zones.set(kept, (zone = new Zone(askIntl(kept))));
  }
  return zone;
}

function askIntl(timeZone: string): LookUp {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en-US', {
      timeZone,
      hour: 'numeric',
      timeZoneName: 'longOffset',
    });
  } catch {
    throw invalidOption(
      `Expected a time zone such as "Europe/Paris", but found ${quote(String(timeZone))}`,
    );
  }
  return (instant, machine) => {
    machine.charge(INTL_LOOKUP_WORK);
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT([+−-])(\d+):(\d+)(?::(\d+))?/.exec(format.format(instant)) ?? [];
    const size = clockMillis(Number(hours), Number(minutes), Number(seconds));
    return sign === '+' ? size : 0 - size;
  };
}

function askHost(instant: number, machine: Machine): number {
  machine.charge(HOST_LOOKUP_WORK);
  const date = new Date(instant);
  const time = clockMillis(date.getHours(), date.getMinutes(), date.getSeconds());
  const daysAhead = ((date.getDay() - dayOfWeek(instant) + 8) % 7) - 1;
  // Not getTimezoneOffset(), which drops the seconds that old local times have.
  return daysAhead * DAY + time - Math.floor(timeOfDay(instant) / 1000) * 1000;
}

let hostZone: Zone | undefined;

/** The host's zone can change between evaluations, so each one that asks often starts afresh. */
function hostOffsetAt(instant: number, machine: Machine): number {
  const lookups = ++stateOf(machine).zoneLookups;
  if (lookups < MANY_LOOKUPS) return askHost(instant, machine);
  hostZone ??= new Zone(askHost);
  if (lookups === MANY_LOOKUPS) hostZone.forget();
  return hostZone.offsetAt(instant, machine);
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
