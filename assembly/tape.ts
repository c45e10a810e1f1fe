// Writes down the wanted values, for JavaScript to build.
import * as layout from '../src/stream/bytes/layout';
import { quickValue } from './numbers';
import { call, state } from './state';

@unmanaged
export class Entry {
  kindAndTraits: i32;
  field: i32;
  start: i32;
  end: i32;

  get kind(): i32 {
    return this.kindAndTraits & layout.KIND_BITS;
  }

  get number(): f64 {
    return load<f64>(changetype<i32>(this), 8);
  }
}

export const ENTRY_SIZE = 4 * layout.ENTRY_WORDS;

export function addEntry(kind: i32, field: i32, first: i32 = 0, second: i32 = 0): void {
  const entry = call.tape;
  store<i32>(entry, kind);
  store<i32>(entry, field, 4);
  store<i32>(entry, first, 8);
  store<i32>(entry, second, 12);
  call.tape = entry + ENTRY_SIZE;
}

/** The traits of what has been scanned since an offset in the record. */
export function traitsSince(offset: i32): i32 {
  return (
    (state.lastNotAscii >= offset ? layout.NOT_ASCII : 0) |
    (state.lastLongInteger >= offset ? layout.HAS_LONG_INTEGER : 0) |
    (state.lastLineEnding >= offset ? layout.HAS_LINE_ENDING : 0)
  );
}

export function addSource(field: i32, start: i32, end: i32): void {
  const offset = start - call.record;
  addEntry(layout.SOURCE | traitsSince(offset), field, offset, end - call.record);
}

/** `start` and `end` take in its quotes. */
export function addString(field: i32, start: i32, end: i32): void {
  const offset = start - call.record;
  if (state.lastEscape >= offset) addSource(field, start, end);
  else addEntry(layout.STRING | traitsSince(offset), field, offset + 1, end - call.record - 1);
}

export function addNumber(field: i32, start: i32, end: i32): void {
  const value = quickValue(start, end);
  const entry = call.tape;
  if (isNaN(value)) {
    addSource(field, start, end);
  } else {
    addEntry(layout.NUMBER | ((start - call.record) << layout.NUMBER_OFFSET_SHIFT), field);
    store<f64>(entry, value, 8);
  }
}
