// Follows a filter's first tests over a record's entries. The table holds all that a language means.
import * as layout from '../src/stream/bytes/layout';
import { compare } from './fields';
import { entryOf, IRREGULAR, MISSING, noteSightings } from './sightings';
import { call } from './state';
import { Entry } from './tape';

@unmanaged
class Test {
  number: f64;
  field: i32;
  text: i32;
  textLength: i32;
}

const NO_OUTCOME = -1;

/** One of the layout's ends. */
export function screen(): i32 {
  noteSightings();
  let next = layout.FIRST_ROW;
  while (next >= layout.FIRST_ROW) {
    const test = layout.SHORTCUT + next;
    const outcome = outcomeOf(changetype<Test>(test));
    if (outcome === NO_OUTCOME) return layout.UNDECIDED;
    next = load<i32>(test + 4 * outcome, offsetof<Test>());
  }
  return next;
}

function outcomeOf(test: Test): i32 {
  const at = entryOf(test.field);
  if (at === MISSING) return layout.IF_MISSING;
  if (at === IRREGULAR) return NO_OUTCOME;
  const entry = changetype<Entry>(at);
  if (entry.kind === layout.NUMBER)
    return layout.IF_EQUAL + i32(entry.number > test.number) - i32(entry.number < test.number);
  if (entry.kind !== layout.STRING) return entry.kind <= layout.TRUE ? entry.kind : NO_OUTCOME;
  const length = entry.end - entry.start;
  const isSame =
    length === test.textLength &&
    compare(call.record + entry.start, layout.SHORTCUT + test.text, length) === 0;
  return isSame ? layout.IF_SAME_TEXT : layout.IF_OTHER_TEXT;
}
