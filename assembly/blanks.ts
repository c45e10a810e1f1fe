import * as char from './characters';
import { byteAt } from './characters';
import { call, state } from './state';

/** Passes blanks, and counts their lines. */
export function endOfBlanks(start: i32): i32 {
  let at = start;
  for (let byte = byteAt(at); byte <= char.SPACE; byte = byteAt(at)) {
    if (byte === char.LINE_FEED || byte === char.CARRIAGE_RETURN) {
      state.lines += i32(byte === char.LINE_FEED);
      state.lastLineEnding = at - call.record;
      // An indent of up to sixteen spaces goes in the same step.
      at += ctz(~i8x16.bitmask(i8x16.eq(v128.load(at, 1), i8x16.splat(i8(char.SPACE)))));
    } else if (byte !== char.SPACE && byte !== char.TAB) {
      break;
    }
    at++;
  }
  return at;
}

/** Takes back the count for a part that is going to be scanned again. */
export function uncountLines(start: i32, end: i32): void {
  for (let at = start; at < end; at++) state.lines -= i32(byteAt(at) === char.LINE_FEED);
}
