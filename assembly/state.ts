import { STATE } from '../src/stream/bytes/layout';

// What the scanner expects when it starts.
export const NO_RECORD = 0;
/** A value, with its key if it is in an object. */
export const MEMBER = 1;
export const REST_OF_STRING = 2;
/** A comma or a closing bracket. */
export const SEPARATOR = 3;

/** In memory, where a reader can save it, so that one instance serves every reader. */
@unmanaged
class State {
  // In the order that the layout gives them.
  settled: i32;
  settledLines: i32;
  resumeAt: i32;
  recordCount: i32;
  tapeWords: i32;
  isAfterItem: i32;
  lineBytes: i32;

  expects: i32;
  depth: i32;
  /** Line feeds since the offset that was settled before the call. */
  lines: i32;
  // The rest are about the record in hand, and count from its start.
  /** The string that a window ended in. */
  stringStart: i32;
  stringField: i32;
  /** The open array or object that is wanted whole. */
  wholeStart: i32;
  // A value has a trait if its latest sighting is inside it, so nothing is reset between values.
  lastEscape: i32;
  lastNotAscii: i32;
  lastLongInteger: i32;
  lastLineEnding: i32;
}

/** What is set anew for each call. */
@unmanaged
class Call {
  /** The address after the window's data. A zero is there, which stops every loop. */
  end: i32;
  /** The address at which the record starts, or would if the window held all of it. */
  record: i32;
  /** The address of the next entry. */
  tape: i32;
  /** The address of the record's first entry, or zero if it started in an earlier window. */
  firstEntry: i32;
  shortcut: i32;
  isRejected: bool;
}

export const state = changetype<State>(STATE);
export const call = changetype<Call>(memory.data(offsetof<Call>()));
