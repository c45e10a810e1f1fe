// Where reading goes on after a malformed record. The syntax no longer says, so the layout does.
import type { Cursor } from './cursor.js';
import { Scanner } from './scanner.js';

const LATER_LINE = /\n[ \t\r]*(?=[^ \t\r\n])/g;
const ROW_END = /[\r\n]|$/g;
const OPENS = /^[[{]/;
const STARTS_VALUE = /[[{"\dtfn-]/;

/**
 * A record that was cut short runs on into those after it, and goes wrong only at the start of a
 * later line, or at the end of the input. Gives the offset where the next record starts, if so.
 * `record` is its text up to the fault, `found` the character there, and `indent` its own.
 */
function startOfNextRecord(
  record: string,
  found: string | undefined,
  indent: number,
): number | undefined {
  const lastLine = record.slice(record.lastIndexOf('\n') + 1);
  const startsLine = lastLine.length < record.length && lastLine.trim() === '';
  if (found !== undefined && !(startsLine && lastLine.length <= indent && STARTS_VALUE.test(found)))
    return undefined;

  // When the cut came just before a value, the whole of the next line has passed for that value.
  LATER_LINE.lastIndex = 0;
  const second = LATER_LINE.exec(record);
  if (second === null || second[0].length - 1 > indent) return record.length;
  const start = LATER_LINE.lastIndex;
  if (LATER_LINE.test(record)) return record.length;
  const scanner = new Scanner();
  const end = scanner.scan(record, start);
  return scanner.isComplete && end === record.trimEnd().length ? start : record.length;
}

/** Where the record at the cursor ends, if its fault at `faultAt` shows that it was cut short. */
export function endOfCutRecord(cursor: Cursor, faultAt: number): number | undefined {
  const { text, at, indent } = cursor;
  const record = text.slice(at, faultAt);
  const found = text[faultAt] as string | undefined;
  const endsWithReturns = cursor.followsReturn || (cursor.line === 1 && OPENS.test(found ?? '{'));
  const lines = endsWithReturns ? record.replace(/\r(?!\n)/g, '\n') : record;
  const next = startOfNextRecord(lines, found, indent);
  return next === undefined ? undefined : at + record.slice(0, next).trimEnd().length;
}

/** Tells which lines are the remains of a malformed record. */
export class Remains {
  private readonly indent: number;
  /** Whether a carriage return is likely to end a record, and not to be a stray one within it. */
  private readonly trustsReturns: boolean;
  /** Whether the record is known to take several lines. One of NDJSON ends with its line. */
  private spread: boolean;
  private lastCharacter: string;
  private line: number;
  private row: number;
  /** Some logs put many objects on one line. It is dropped once it can tell no more. */
  private braces: Braces | undefined;
  /** Whether the last piece ended within a row, where a byte-order mark is no blank. */
  private isInRow = false;

  /** Moves the cursor from the record's start to a point in it. */
  constructor(
    private readonly cursor: Cursor,
    faultAt: number,
  ) {
    const { text, at, line } = cursor;
    this.indent = cursor.indent;
    this.trustsReturns = cursor.followsReturn || !OPENS.test(text.charAt(at));
    const start = text.slice(at, faultAt);
    this.lastCharacter = start.trimEnd().slice(-1);
    cursor.moveTo(faultAt);
    if (start.startsWith('{') && cursor.line === line) this.braces = new Braces(start);
    this.spread = cursor.line > line;
    this.line = cursor.line;
    this.row = cursor.row;
  }

  /** Moves the cursor past them. False if the text ends first. */
  skip(): boolean {
    const { cursor } = this;
    if (this.reachesNextObject()) return true;
    while (this.isInRow || cursor.skipBlanks()) {
      ROW_END.lastIndex = cursor.at;
      const end = ROW_END.exec(cursor.text)!.index;
      const text = cursor.text.slice(cursor.at, end);
      if (cursor.row > this.row && !this.continuesIn(text)) return true;
      this.line = cursor.line;
      this.row = cursor.row;
      this.lastCharacter = text.trimEnd().slice(-1) || this.lastCharacter;
      cursor.at = end;
      this.isInRow = end === cursor.text.length;
      if (this.isInRow) break;
    }
    return false;
  }

  /** Whether the record's braces close on its own row, with another object straight after. */
  private reachesNextObject(): boolean {
    const { cursor, braces } = this;
    if (braces === undefined) return false;
    const end = braces.follow(cursor.text, cursor.at);
    if (end === cursor.text.length) return false;
    this.braces = undefined;
    if (cursor.text[end] !== '{') return false;
    cursor.at = end;
    return true;
  }

  /** `text` starts a row, and is unindented. */
  private continuesIn(text: string): boolean {
    const isInside = this.cursor.indent > this.indent;
    const isAwaited = /[,:[{]/.test(this.lastCharacter);
    const cannotStart = /^[,\]}]/.test(text);
    if (this.cursor.line === this.line)
      return isInside || (this.trustsReturns ? cannotStart : isAwaited || !OPENS.test(text));
    this.spread = this.spread ? isInside || isAwaited || cannotStart : isInside && isAwaited;
    return this.spread;
  }
}

/** Follows the braces of an object that is not JSON. */
class Braces {
  private depth = 0;
  private inString = false;
  private isEscaped = false;
  private isClosed = false;

  constructor(start: string) {
    this.follow(start, 0);
  }

  /** Gives the offset of what follows the object, or of the end of the row or the text. */
  follow(text: string, start: number): number {
    for (let at = start; at < text.length; at++) {
      const character = text[at];
      if (character === '\n' || character === '\r') return at;
      if (this.isClosed && character !== ' ' && character !== '\t') return at;
      if (this.isEscaped) this.isEscaped = false;
      else if (character === '"') this.inString = !this.inString;
      else if (this.inString) this.isEscaped = character === '\\';
      else if (character === '{') this.depth++;
      else if (character === '}') this.isClosed = --this.depth === 0;
    }
    return text.length;
  }
}
