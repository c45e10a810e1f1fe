import { clockMillis, DAY, midnightOf } from '../../../library/calendar.js';
import type { Machine } from '../../../vm/machine.js';
import { fromClock } from './zones.js';

// The date and the time may each have all their separators or none.
const ISO_DATE =
  /^\d{4}(-?)\d\d\1\d\d(?:[t ]\d\d(?:(:?)\d\d(?:\2\d\d(?:\.\d+)?)?)?)?(?:z|[+-]\d\d:?\d\d)?$/i;

/** Reads text that has matched. Capturing groups would make a string for each part. */
class Cursor {
  private offset = 0;

  constructor(private readonly text: string) {}

  /** Passes the next character if it is this one. */
  accept(character: string): boolean {
    const isNext = this.offset < this.text.length && this.text[this.offset] === character;
    if (isNext) this.offset++;
    return isNext;
  }

  /** Two digits and any separator before them, or 0 for a part that is left out. */
  pair(separator = ''): number {
    this.accept(separator);
    return this.atDigit() ? 10 * this.digit() + this.digit() : 0;
  }

  /** Digits after the third are dropped. */
  milliseconds(): number {
    let total = 0;
    for (let weight = 100; this.atDigit(); weight = Math.floor(weight / 10))
      total += weight * this.digit();
    return total;
  }

  get atEnd(): boolean {
    return this.offset === this.text.length;
  }

  private atDigit(): boolean {
    const unit = this.atEnd ? 0 : this.text.charCodeAt(this.offset);
    return unit >= 0x30 && unit <= 0x39;
  }

  private digit(): number {
    return this.text.charCodeAt(this.offset++) - 0x30;
  }
}

/** A date value, or null for text that is no real date. Without an offset, the time is local. */
export function parseIsoDate(text: string, machine: Machine): number | null {
  if (!ISO_DATE.test(text)) return null;
  const cursor = new Cursor(text);
  const year = 100 * cursor.pair() + cursor.pair();
  const month = cursor.pair('-');
  const day = cursor.pair('-');
  const midnight = midnightOf(year, month, day);
  if (month < 1 || month > 12 || day < 1 || midnight >= midnightOf(year, month + 1, 1)) return null;
  const hasTime = cursor.accept('T') || cursor.accept('t') || cursor.accept(' ');
  const clock = midnight + (hasTime ? readTime(cursor) : 0);
  if (Number.isNaN(clock)) return null;
  if (cursor.atEnd) return fromClock(clock, machine);
  const offset = cursor.accept('+') ? readTime(cursor) : cursor.accept('-') ? -readTime(cursor) : 0;
  return Number.isNaN(offset) ? null : (clock - offset) / DAY;
}

/** A time of day or a zone's offset, in milliseconds. NaN if a part is out of range. */
function readTime(cursor: Cursor): number {
  const hours = cursor.pair();
  const minutes = cursor.pair(':');
  const seconds = cursor.pair(':');
  if (hours > 23 || minutes > 59 || seconds > 59) return NaN;
  const milliseconds = cursor.accept('.') ? cursor.milliseconds() : 0;
  return clockMillis(hours, minutes, seconds) + milliseconds;
}
