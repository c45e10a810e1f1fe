// JSON's grammar. One loop validates a record and puts its wanted values on the tape.
import * as layout from '../src/stream/bytes/layout';
import { endOfBlanks, uncountLines } from './blanks';
import * as char from './characters';
import { byteAt, isBlank } from './characters';
import { childNamed, isWantedWhole } from './fields';
import { endOfNumber } from './numbers';
import { call, MEMBER, REST_OF_STRING, SEPARATOR, state } from './state';
import { endOfString } from './strings';
import { addEntry, addNumber, addSource, addString } from './tape';

/** What `endOfRecord` gives when it has not reached one. */
export const STOPPED = 0;

// The words as they load. That of `false` starts after its f.
export const NULL_WORD = 0x6c6c756e;
export const TRUE_WORD = 0x65757274;
export const FALSE_WORD = 0x65736c61;

// A level of the stack has its closing bracket in the low byte, and its field above that.
const CLOSER_BITS = 0xff;
const FIELD_SHIFT = 8;

function levelAt(depth: i32): i32 {
  return load<i32>(depth << 2, layout.STACK);
}

/** The field whose children are wanted from a level, if any are. */
function parentIn(level: i32): i32 {
  const field = level >>> FIELD_SHIFT;
  return field !== layout.NO_FIELD && !isWantedWhole(field) ? field : layout.NO_FIELD;
}

/** Goes on from what `state` expects. `root` is the field of the record itself. */
export function endOfRecord(start: i32, root: i32): i32 {
  let at = start;
  let depth = state.depth;
  if (state.expects === REST_OF_STRING) {
    const string = call.record + state.stringStart;
    at = endOfString(at);
    if (byteAt(at) !== char.QUOTE) return stopInString(at, string, state.stringField, depth);
    at++;
    if (state.stringField !== layout.NO_FIELD) addString(state.stringField, string, at);
  }

  let closer = depth === 0 ? 0 : levelAt(depth) & CLOSER_BITS;
  let parent = depth === 0 ? root : parentIn(levelAt(depth));
  let needsMember = state.expects === MEMBER;
  while (true) {
    if (needsMember) {
      const member = at;
      // A path passes through arrays, so an element has the field of its array.
      let field = parent;
      if (closer === char.CLOSE_OBJECT) {
        if (byteAt(at) !== char.QUOTE) {
          at = endOfBlanks(at);
          if (byteAt(at) !== char.QUOTE) return stopInMember(member, at, depth);
        }
        const key = at + 1;
        at = endOfString(key);
        if (byteAt(at) !== char.QUOTE) return stopInMember(member, at, depth);
        if (parent !== layout.NO_FIELD) field = childNamed(parent, key, at);
        if (byteAt(++at) !== char.COLON) {
          at = endOfBlanks(at);
          if (byteAt(at) !== char.COLON) return stopInMember(member, at, depth);
        }
        at++;
      }

      if (byteAt(at) <= char.SPACE) at = endOfBlanks(at);
      const value = at;
      const first = byteAt(value);
      if (first === char.QUOTE) {
        at = endOfString(value + 1);
        if (byteAt(at) !== char.QUOTE) return stopInString(at, value, field, depth);
        at++;
        if (field !== layout.NO_FIELD) addString(field, value, at);
      } else if (first === char.OPEN_OBJECT || first === char.OPEN_LIST) {
        at = endOfBlanks(value + 1);
        if (at >= call.end) return stopInMember(member, at, depth);
        if (depth === layout.MOST_DEPTH) return reject();
        // In ASCII each closing bracket is two after its opening one.
        closer = first + 2;
        const level = closer | (field << FIELD_SHIFT);
        store<i32>(++depth << 2, level, layout.STACK);
        parent = parentIn(level);
        if (parent !== layout.NO_FIELD)
          addEntry(first === char.OPEN_LIST ? layout.ARRAY : layout.OBJECT, field);
        else if (field !== layout.NO_FIELD) state.wholeStart = value - call.record;
        if (byteAt(at) !== closer) continue;
      } else {
        at = endOfWord(value, field);
        if (at === STOPPED) return stopInMember(member, value, depth);
      }
    }

    while (true) {
      if (depth === 0) return at;
      if (byteAt(at) === char.COMMA) break;
      at = endOfBlanks(at);
      if (byteAt(at) === char.COMMA) break;
      if (byteAt(at) !== closer) return at < call.end ? reject() : suspend(SEPARATOR, at, depth);
      at++;
      const closed = levelAt(depth) >>> FIELD_SHIFT;
      if (parent !== layout.NO_FIELD) addEntry(layout.CLOSE, closed);
      else if (closed !== layout.NO_FIELD) addSource(closed, call.record + state.wholeStart, at);
      closer = levelAt(--depth) & CLOSER_BITS;
      parent = parentIn(levelAt(depth));
    }
    at++;
    needsMember = true;
  }
}

/** Passes a number, true, false or null. One that reaches the window's end may have more to it. */
function endOfWord(start: i32, field: i32): i32 {
  let kind = layout.NUMBER;
  let end = start + 4;
  if (byteAt(start) < char.LOWER_A) end = endOfNumber(start);
  else if (load<i32>(start) === NULL_WORD) kind = layout.NULL;
  else if (load<i32>(start) === TRUE_WORD) kind = layout.TRUE;
  else if (byteAt(start) === char.LOWER_F && load<i32>(start, 1) === FALSE_WORD) {
    kind = layout.FALSE;
    end++;
  } else return STOPPED;
  if (end === STOPPED || end >= call.end) return STOPPED;
  if (field === layout.NO_FIELD) return end;
  if (kind === layout.NUMBER) addNumber(field, start, end);
  else addEntry(kind, field);
  return end;
}

/** Whether what looks wrong at `start` may only have been cut off by the window's end. */
function isCutOff(start: i32): bool {
  for (let at = start; at < call.end; at++) {
    const byte = byteAt(at);
    const isCloser = byte === char.CLOSE_LIST || byte === char.CLOSE_OBJECT;
    if (isCloser || byte === char.COMMA || byte === char.QUOTE || isBlank(byte)) return false;
  }
  return true;
}

function stopInMember(member: i32, at: i32, depth: i32): i32 {
  if (!isCutOff(at)) return reject();
  uncountLines(member, at);
  return suspend(MEMBER, member, depth);
}

/** A string may be of any length, so it is not scanned again from its start. */
function stopInString(at: i32, string: i32, field: i32, depth: i32): i32 {
  state.stringStart = string - call.record;
  state.stringField = field;
  return isCutOff(at) ? suspend(REST_OF_STRING, at, depth) : reject();
}

function suspend(expects: i32, at: i32, depth: i32): i32 {
  state.expects = expects;
  state.depth = depth;
  state.resumeAt = at - layout.WINDOW;
  return STOPPED;
}

export function reject(): i32 {
  call.isRejected = true;
  return STOPPED;
}
