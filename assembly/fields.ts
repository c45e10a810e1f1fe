// Finds keys in the tree of wanted paths.
import { ALL_CHILDREN, FIELD_SIZE, FIELDS, NO_FIELD, PLAIN_KEY } from '../src/stream/bytes/layout';
import { byteAt } from './characters';
import { call, state } from './state';
import { unescape } from './strings';

@unmanaged
class Field {
  name: i32;
  nameLength: i32;
  children: i32;
  childCount: i32;
  childLengths: i32;
  parent: i32;
  // Scratch space for sightings.ts.
  entry: i32;
  isRepeated: bool;
}

export function fieldAt(offset: i32): Field {
  return changetype<Field>(FIELDS + offset);
}

export function isWantedWhole(field: i32): bool {
  return fieldAt(field).childCount === ALL_CHILDREN;
}

/** The child that a key names. Most keys that are not wanted are known by their length. */
export function childNamed(parent: i32, start: i32, end: i32): i32 {
  if (state.lastEscape >= start - call.record)
    return search(parent, PLAIN_KEY, unescape(start, end, PLAIN_KEY) - PLAIN_KEY);
  const hasLength = (fieldAt(parent).childLengths >>> (end - start)) & 1;
  return hasLength ? search(parent, start, end - start) : NO_FIELD;
}

/** A binary search, which no choice of names can slow as it could a hash table. */
function search(parent: i32, key: i32, length: i32): i32 {
  let low = 0;
  let high = fieldAt(parent).childCount;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const child = fieldAt(parent).children + middle * FIELD_SIZE;
    let order = length - fieldAt(child).nameLength;
    if (order === 0) order = compare(key, FIELDS + fieldAt(child).name, length);
    if (order === 0) return child;
    if (order < 0) high = middle;
    else low = middle + 1;
  }
  return NO_FIELD;
}

export function compare(a: i32, b: i32, length: i32): i32 {
  for (let block = 0; block < length; block += 16) {
    const differences = i8x16.bitmask(i8x16.ne(v128.load(a + block), v128.load(b + block)));
    if (differences === 0) continue;
    const at = block + ctz(differences);
    return at < length ? byteAt(a + at) - byteAt(b + at) : 0;
  }
  return 0;
}
