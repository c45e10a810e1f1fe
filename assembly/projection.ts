// Prints picked fields from a record's own bytes, where JSON.stringify would spell them the same.
import * as layout from '../src/stream/bytes/layout';
import * as char from './characters';
import { byteAt } from './characters';
import { endOfDigits, EXACT_DIGITS } from './numbers';
import { FALSE_WORD, NULL_WORD, TRUE_WORD } from './record';
import { entryOf, IRREGULAR, MISSING, noteSightings } from './sightings';
import { call, state } from './state';
import { addEntry, Entry, ENTRY_SIZE } from './tape';

@unmanaged
class Pick {
  field: i32;
  text: i32;
  textLength: i32;
  traits: i32;
}

/** What a write gives in place of its end. */
const DECLINED = 0;
/** A longer string is left to the program, whose limits may have a say in it. */
const LONGEST_COPY = layout.SHORTCUT_SIZE;
/** Anything smaller is written with an exponent. */
const SMALLEST_FRACTION = 1e-6;

/** Puts the record's line in place of its entries. False if it leaves the record to the program. */
export function project(): bool {
  noteSightings();
  const start = state.lineBytes;
  let at = layout.LINES + start;
  for (let row = layout.SHORTCUT + layout.FIRST_ROW; ; row += layout.PICK_SIZE) {
    const pick = changetype<Pick>(row);
    at = copy(layout.SHORTCUT + pick.text, pick.textLength, at);
    if (at === DECLINED) return false;
    if (pick.field === layout.NO_FIELD) break;
    at = writeValue(entryOf(pick.field), pick.traits, at);
    if (at === DECLINED) return false;
  }
  state.lineBytes = at - layout.LINES;
  call.tape = call.firstEntry;
  const previous = changetype<Entry>(call.tape - ENTRY_SIZE);
  if (start > 0 && previous.kindAndTraits === layout.PRINTED) {
    previous.end = state.lineBytes;
  } else {
    addEntry(layout.PRINTED, state.settledLines, start, state.lineBytes);
    state.recordCount++;
  }
  return true;
}

function writeValue(address: i32, traits: i32, at: i32): i32 {
  if (address === IRREGULAR) return DECLINED;
  if (address === MISSING && (traits & layout.MISSING_IS_NULL) === 0) return DECLINED;
  const entry = changetype<Entry>(address);
  const kind = address === MISSING ? layout.NULL : entry.kind;
  if (kind === layout.STRING) {
    const quotes = i32((traits & layout.IS_RAW) === 0);
    return copy(call.record + entry.start - quotes, entry.end - entry.start + 2 * quotes, at);
  }
  if (kind === layout.NUMBER) return writeNumber(entry, at);
  if (kind > layout.TRUE) return DECLINED;
  if (kind === layout.FALSE) store<u8>(at++, char.LOWER_F);
  store<i32>(at, kind === layout.NULL ? NULL_WORD : kind === layout.TRUE ? TRUE_WORD : FALSE_WORD);
  return at + 4;
}

/** It has no exponent and is exact, so a short one is its own shortest form, less any last zeros. */
function writeNumber(entry: Entry, at: i32): i32 {
  const start = call.record + (entry.kindAndTraits >>> layout.NUMBER_OFFSET_SHIFT);
  const isNegative = i32(byteAt(start) === char.MINUS);
  const size = abs(entry.number);
  if (size < SMALLEST_FRACTION && (size !== 0 || isNegative !== 0)) return DECLINED;
  let end = endOfDigits(start + isNegative);
  if (byteAt(end) === char.POINT) {
    end = endOfDigits(end + 1);
    while (byteAt(end - 1) === char.ZERO) end--;
    if (byteAt(end - 1) === char.POINT) end--;
    if (end - start - isNegative > EXACT_DIGITS + 1) return DECLINED;
  }
  return copy(start, end - start, at);
}

/** Goes by blocks, and so may run over into the padding. */
function copy(from: i32, length: i32, to: i32): i32 {
  if (length > LONGEST_COPY || to + length > layout.LINES + layout.LINES_SIZE) return DECLINED;
  let done = 0;
  do v128.store(to + done, v128.load(from + done));
  while ((done += 16) < length);
  return to + length;
}
