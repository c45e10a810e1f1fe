import { Buffer } from 'node:buffer';
import { Cursor } from './cursor.js';
import { malformed, type Fault } from './faults.js';
import type { ReadOptions } from './options.js';
import { RecordError, type Place } from './record-error.js';
import { sizeLimit, tooLarge } from './record-size.js';
import { parseRecord, type ReadRecord, type TextReader } from './record.js';
import { endOfCutRecord, Remains } from './recovery.js';
import { isBlank, Scanner } from './scanner.js';
import { isCutBySeparator, RestOfElement, SEPARATOR } from './sequences.js';

export type { JsonRecord } from './record.js';

const MOST_BYTES_A_UNIT = 3;
const CUT_SHORT = malformed('the record is cut short here, or a comma is missing');

/**
 * Splits text into records. A line that is one record goes straight to JSON.parse. Anything else
 * is scanned first: a record on several lines or in several pieces, or a malformed one.
 */
export class RecordReader implements TextReader {
  readonly cursor = new Cursor();
  private readonly maxSize: number;
  private ended = false;
  /** The last line that was found not to be one whole record, so that it is tried only once. */
  private mixedLine = 0;
  /** While a record is unfinished, the cursor stays at its start and these hold it. */
  private scanner: Scanner | undefined;
  private pieces: string[] = [];
  private size = 0;
  private remains: Remains | RestOfElement | undefined;
  /** Whether the input is an RFC 7464 sequence, which its first record shows. */
  private isSequence: boolean | undefined;

  constructor(private readonly options: ReadOptions = {}) {
    this.maxSize = sizeLimit(options.maxRecordSize);
  }

  get isBetweenRecords(): boolean {
    return this.scanner === undefined && this.remains === undefined;
  }

  push(text: string): void {
    this.cursor.continueIn(text);
  }

  end(): void {
    this.ended = true;
    // A number at the very end is complete only when something follows it. In a sequence, that
    // would hide that it may have been cut short.
    this.push(this.isSequence ? `${SEPARATOR}\n` : '\n');
  }

  reachRecord(): boolean {
    if (this.remains?.skip()) this.remains = undefined;
    if (!this.isBetweenRecords || !this.cursor.skipBlanks()) return false;
    this.isSequence ??= this.cursor.hasPassedSeparator;
    return true;
  }

  next(): ReadRecord | RecordError | undefined {
    if (this.scanner !== undefined) return this.scan(this.scanner);
    if (!this.reachRecord()) return undefined;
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
    try {
      const record = parseRecord(text.slice(at, end), line, this.options);
      this.cursor.at = end;
      return record;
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
    return parseRecord(record, line, this.options);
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
    else this.abandon(end);
    return tooLarge(this.maxSize, line, text[at]);
  }

  private refuse(fault: Fault, faultAt: number): RecordError {
    const { cursor } = this;
    const { text, line } = cursor;
    const end = this.isSequence ? undefined : endOfCutRecord(cursor, faultAt);
    if (end === undefined) this.abandon(faultAt);
    else cursor.moveTo(end);
    let cause = end !== undefined && faultAt < text.length ? CUT_SHORT : fault;
    if (this.isSequence && isCutBySeparator(text, faultAt))
      cause = malformed('the record is cut short');
    const { code, reason } = cause;
    const start = cursor.line > line ? ` (in the record that starts on line ${line})` : '';
    return unreadable({ code, reason: reason + start }, cursor.place);
  }

  /** Moves to a point in the record at the cursor, and has the rest of it skipped. */
  private abandon(at: number): void {
    this.remains = new (this.isSequence ? RestOfElement : Remains)(this.cursor, at);
  }
}

export function unreadable({ code, reason }: Fault, place: Place): RecordError {
  return new RecordError(
    code.startsWith('limit') ? 'LimitError' : 'SyntaxError',
    code,
    reason,
    place,
  );
}
