// The scanner of src/stream/bytes, in AssemblyScript. `npm run generate` compiles it.
//
// It accepts only what is plainly valid, and says nothing of why it stops: the text reader goes
// over that record again, and words the error if there is one.
import * as layout from '../src/stream/bytes/layout';
import { endOfBlanks, uncountLines } from './blanks';
import * as char from './characters';
import { byteAt, isBlank } from './characters';
import { isWantedWhole } from './fields';
import { project } from './projection';
import { endOfRecord, reject, STOPPED } from './record';
import { screen } from './screen';
import { call, MEMBER, NO_RECORD, state } from './state';
import { markWindow } from './strings';
import { addEntry, traitsSince } from './tape';

export { countCodeUnits } from './strings';

/**
 * Scans the `length` bytes in the window, from a state that is all zeros or as the last call left
 * it. False if it has stopped at something that more input will not mend.
 */
export function scan(length: i32, readsItems: bool, maxSize: i32, takesShortcut: bool): bool {
  call.end = layout.WINDOW + length;
  call.tape = layout.TAPE;
  call.firstEntry = 0;
  call.shortcut = takesShortcut ? load<i32>(layout.SHORTCUT) : layout.NO_SHORTCUT;
  call.isRejected = false;
  store<u8>(call.end, 0);
  markWindow();
  state.settled -= state.resumeAt;
  state.lines -= state.settledLines;
  state.settledLines = 0;
  state.recordCount = state.lineBytes = 0;
  call.record = layout.WINDOW + state.settled;

  // A record that is wanted whole needs only its own entry.
  const root = isWantedWhole(layout.ROOT_FIELD) ? layout.NO_FIELD : layout.ROOT_FIELD;
  for (let at = layout.WINDOW; ;) {
    if (state.expects === NO_RECORD) at = startOfRecord(at, readsItems);
    if (at !== STOPPED) at = endOfRecord(at, root);
    if (at !== STOPPED) at = addRecord(at, readsItems, maxSize);
    if (at === STOPPED) break;
  }
  state.tapeWords = (call.tape - layout.TAPE) >> 2;
  return !call.isRejected;
}

function startOfRecord(start: i32, readsItems: bool): i32 {
  let at = endOfBlanks(start);
  if (state.isAfterItem) {
    if (byteAt(at) === char.COMMA) at = endOfBlanks(at + 1);
    else if (at < call.end) return reject();
    if (byteAt(at) === char.CLOSE_LIST) return reject();
    if (at >= call.end) {
      uncountLines(start, at);
      state.resumeAt = start - layout.WINDOW;
      return STOPPED;
    }
  } else if (!readsItems) {
    while (byteAt(at) === char.RECORD_SEPARATOR) at = endOfBlanks(at + 1);
  }
  settle(at, false);
  state.resumeAt = state.settled;
  if (at >= call.end) return STOPPED;

  call.record = at;
  call.firstEntry = call.tape;
  state.expects = MEMBER;
  state.depth = 0;
  state.lastEscape = state.lastNotAscii = state.lastLongInteger = state.lastLineEnding = -1;
  return at;
}

function addRecord(end: i32, readsItems: bool, maxSize: i32): i32 {
  if (end - call.record > maxSize) return reject();
  // Nothing has yet checked what follows a number or a word, as in `1x` or `01`.
  const last = byteAt(end - 1);
  const isWord = last !== char.CLOSE_OBJECT && last !== char.CLOSE_LIST && last !== char.QUOTE;
  const next = byteAt(end);
  if (isWord && !isBlank(next) && next !== char.COMMA && next !== char.CLOSE_LIST) return reject();

  const shortcut = call.firstEntry === 0 ? layout.NO_SHORTCUT : call.shortcut;
  const verdict = shortcut === layout.SCREEN ? screen() : layout.UNDECIDED;
  if (verdict === layout.PROVED_FALSE) {
    call.tape = call.firstEntry;
  } else if (shortcut !== layout.PROJECTION || !project()) {
    const kind =
      layout.RECORD | traitsSince(0) | (verdict === layout.PROVED_TRUE ? layout.PASSES : 0);
    addEntry(kind, state.settledLines, call.record - layout.WINDOW, end - layout.WINDOW);
    state.recordCount++;
  }
  state.expects = NO_RECORD;
  settle(end, readsItems);
  return end;
}

function settle(at: i32, isAfterItem: bool): void {
  state.settled = at - layout.WINDOW;
  state.settledLines = state.lines;
  state.isAfterItem = i32(isAfterItem);
}
