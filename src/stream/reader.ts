import { Buffer } from 'node:buffer';
import type { JsonValue } from '../values/types.js';
import { Cursor } from './cursor.js';
import { malformed, type Fault } from './faults.js';
import { RecordError, type Place } from './record-error.js';
import { sizeLimit, tooLarge } from './record-size.js';
import { parsedRecord, type ReadRecord } from './record.js';
import { endOfCutRecord, Remains } from './recovery.js';
import { isBlank, Scanner } from './scanner.js';

export type { JsonRecord } from './record.js';

const MOST_BYTES_A_UNIT = 3;
const CUT_SHORT = malformed('the record is cut short here, or a comma is missing');

/**
 * Splits text into records. A line that is one record goes straight to JSON.parse. Anything else
 * is scanned first: a record on several lines or in several pieces, or a malformed one.
 */
export class RecordReader {
  private readonly cursor = new Cursor();
  private readonly maxSize: number;
  private ended = false;
  /** The last line that was found not to be one whole record, so that it is tried only once. */
  private mixedLine = 0;
  /** While a record is unfinished, the cursor stays at its start and these hold it. */
  private scanner: Scanner | undefined;
  private pieces: string[] = [];
  private size = 0;
  private remains: Remains | undefined;

  constructor(maxSize?: number) {
    this.maxSize = sizeLimit(maxSize);
  }

  /** The line of the next record, or of the unfinished one. */
  get line(): number {
    return this.cursor.line;
  }

  /** Whether what has been read has no bearing on the next line, if that starts a record. */
  get isBetweenRecords(): boolean {
    return this.scanner === undefined && this.remains === undefined;
  }

  /** Takes more text, once `next` has given undefined. */
  push(text: string): void {
    this.cursor.continueIn(text);
  }

  end(): void {
    this.ended = true;
    // A number at the very end is complete only when something follows it.
    this.push('\n');
  }

  /** Counts whole lines that were read elsewhere. */
  passLines(count: number): void {
    this.cursor.line += count;
  }

  /** Gives undefined when it needs more text. After an error it goes on with the next record. */
  next(): ReadRecord | RecordError | undefined {
    if (this.scanner !== undefined) return this.scan(this.scanner);
    if (this.remains?.skip()) this.remains = undefined;
    if (!this.cursor.skipBlanks()) return undefined;
    return this.wholeLine() ?? this.scan((this.scanner = new Scanner()));
  }

  private wholeLine(): ReadRecord | undefined {
    const { text, at, line } = this.cursor;
    if (line === this.mixedLine) return undefined;
    this.mixedLine = line;
    let end = text.indexOf('\n', at);
    if (end < 0 || (end - at) * MOST_BYTES_A_UNIT > this.maxSize) return undefined;
    while (isBlank(text.charCodeAt(end - 1))) end--;
    // A failed parse is costly, and this is how every pretty-printed record starts.
    if (end === at + 1) return undefined;
    const record = text.slice(at, end);
    try {
      const value = JSON.parse(record) as JsonValue;
      this.cursor.at = end;
      return parsedRecord(value, record, line);
    } catch {
      return undefined;
    }
  }

  private scan(scanner: Scanner): ReadRecord | RecordError | undefined {
    const { cursor } = this;
    const { text, at, line } = cursor;
    const stop = scanner.scan(text, at);
    const piece = text.slice(at, Math.max(at, stop));
    this.size += Buffer.byteLength(piece);
    const isUnfinished = !scanner.isComplete && scanner.fault === undefined;
    const isTooLarge = this.size > this.maxSize;
    if (isUnfinished && !isTooLarge && !this.ended) {
      this.pieces.push(piece);
      cursor.continueIn('');
      return undefined;
    }

    const end = this.rejoin() + stop;
    if (isTooLarge) return this.refuseLarge(end, scanner.isComplete);
    if (scanner.fault !== undefined) return this.refuse(scanner.fault, end);
    if (isUnfinished)
      return this.refuse(malformed(`expected ${scanner.expected}, but the input ends`), end);
    const record = cursor.text.slice(cursor.at, end);
    cursor.moveTo(end);
    return parsedRecord(JSON.parse(record) as JsonValue, record, line);
  }

  /** Puts the record's earlier pieces back in front of the cursor's text, and gives their length. */
  private rejoin(): number {
    const { cursor, pieces } = this;
    const { length } = cursor.text;
    if (pieces.length > 0) cursor.continueIn([...pieces.splice(0), cursor.text].join(''));
    this.scanner = undefined;
    this.size = 0;
    return cursor.text.length - length;
  }

  private refuseLarge(end: number, isComplete: boolean): RecordError {
    const { text, at, line } = this.cursor;
    if (isComplete) this.cursor.moveTo(end);
    else this.remains = new Remains(this.cursor, end);
    return tooLarge(this.maxSize, line, text[at]);
  }

  private refuse(fault: Fault, faultAt: number): RecordError {
    const { cursor } = this;
    const { text, line } = cursor;
    const end = endOfCutRecord(cursor, faultAt);
    if (end === undefined) this.remains = new Remains(cursor, faultAt);
    else cursor.moveTo(end);
    const { code, reason } = end !== undefined && faultAt < text.length ? CUT_SHORT : fault;
    const start = cursor.line > line ? ` (in the record that starts on line ${line})` : '';
    return recordError({ code, reason: reason + start }, cursor.place);
  }
}

function recordError({ code, reason }: Fault, place: Place): RecordError {
  return new RecordError(
    code.startsWith('limit') ? 'LimitError' : 'SyntaxError',
    code,
    reason,
    place,
  );
}
