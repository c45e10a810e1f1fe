// RFC 7464 starts each record with a character that JSON allows nowhere, so that reading can go on
// after a bad record without a guess.
import type { Cursor } from './cursor.js';

export const SEPARATOR = '\x1e';
// eslint-disable-next-line no-control-regex
const WORD_AND_SEPARATOR = /[^\s",:[\]{}\x1e]*\x1e/y;

/** Whether the fault at this offset is only that the next record starts. */
export function isCutBySeparator(text: string, faultAt: number): boolean {
  WORD_AND_SEPARATOR.lastIndex = faultAt;
  return WORD_AND_SEPARATOR.test(text);
}

/** The remains of a bad record in a sequence. */
export class RestOfElement {
  /** Moves the cursor from the record's start to its fault, or to its end if that comes first. */
  constructor(
    private readonly cursor: Cursor,
    faultAt: number,
  ) {
    const record = cursor.text.slice(cursor.at, faultAt);
    const separator = record.indexOf(SEPARATOR);
    const isAtEnd = cursor.text[faultAt] === SEPARATOR;
    const length = separator >= 0 ? separator : (isAtEnd ? record.trimEnd() : record).length;
    cursor.moveTo(cursor.at + length);
  }

  /** Moves the cursor past them. False if the text ends first. */
  skip(): boolean {
    const { text, at } = this.cursor;
    const next = text.indexOf(SEPARATOR, at);
    this.cursor.moveTo(next < 0 ? text.length : next);
    return next >= 0;
  }
}
