// Finds a field's value among the entries of the record that has just been scanned.
import { CLOSE, NO_FIELD, OBJECT } from '../src/stream/bytes/layout';
import { fieldAt } from './fields';
import { call } from './state';
import { Entry, ENTRY_SIZE } from './tape';

export const MISSING = 0;
/** Its path meets something other than an object, or a key twice. */
export const IRREGULAR = 1;

export function noteSightings(): void {
  const first = call.firstEntry;
  const end = call.tape;
  for (let at = first; at < end; at += ENTRY_SIZE) {
    const entry = changetype<Entry>(at);
    if (entry.kindAndTraits === CLOSE) continue;
    const field = entry.field;
    const isRepeated = isSighted(field, first, at);
    fieldAt(field).isRepeated = isRepeated;
    if (!isRepeated) fieldAt(field).entry = at;
  }
}

/** The address of its entry, or one of the two above. */
export function entryOf(field: i32): i32 {
  const first = call.firstEntry;
  const end = call.tape;
  for (let outer = fieldAt(field).parent; outer !== NO_FIELD; outer = fieldAt(outer).parent) {
    if (!isSighted(outer, first, end)) continue;
    const isObject = changetype<Entry>(fieldAt(outer).entry).kindAndTraits === OBJECT;
    if (!isObject || fieldAt(outer).isRepeated) return IRREGULAR;
  }
  if (!isSighted(field, first, end)) return MISSING;
  return fieldAt(field).isRepeated ? IRREGULAR : fieldAt(field).entry;
}

/** An address left by an earlier record fails this, so nothing needs clearing. */
function isSighted(field: i32, first: i32, end: i32): bool {
  const entry = fieldAt(field).entry;
  return u32(entry - first) < u32(end - first) && changetype<Entry>(entry).field === field;
}
