// Two readers take turns at one input. The SIMD scanner takes every record that it can. The text
// reader takes over where it stops, and hands back at the start of a later record. So errors, their
// places and recovery have one implementation, which is also all that runs without WebAssembly.
import { Buffer } from 'node:buffer';
import { decodeUtf8, wholeUtf8 } from '../encodings.js';
import { ItemReader } from '../items/item-reader.js';
import { itemsPath } from '../items/path.js';
import type { ReadOptions } from '../options.js';
import { RecordReader } from '../reader.js';
import type { RecordError } from '../record-error.js';
import { sizeLimit } from '../record-size.js';
import type { ReadRecord, Records, Subject, TextReader } from '../record.js';
import { CHUNK_SIZE } from '../text.js';
import { PendingBytes } from './pending.js';
import { Scan } from './scan.js';
import { sharedSimd } from './simd.js';
import { isWellFormed } from './well-formed.js';

const LINE_FEED = 0x0a;
/** The text reader's pieces start small and double, so that a short turn decodes little. */
const FIRST_PIECE = 512;

/** Splits UTF-8 or text into records, and builds only the fields that its subject reads. */
export class ByteReader implements Records {
  private readonly pending = new PendingBytes();
  private readonly text: TextReader;
  private readonly simdScan: Scan | undefined;
  /** Set while it is the scanner's turn. */
  private scan: Scan | undefined;
  /** The offset in the input at which the scanner last stopped. */
  private stoppedAt = -1;
  private pieceSize = FIRST_PIECE;
  /** How much of the end of the text reader's piece can be taken back from the pending bytes. */
  private returnable = 0;
  /** Text that comes after the pending bytes, and that only the text reader can take. */
  private awkwardText: string | undefined;
  private ending: 'ahead' | 'reached' | 'passed on' = 'ahead';

  constructor(subject: Subject, options: ReadOptions) {
    const path = itemsPath(options.items);
    this.text = path === undefined ? new RecordReader(options) : new ItemReader(path, options);
    const simd = sharedSimd();
    this.simdScan =
      simd &&
      new Scan(simd, this.pending, {
        subject,
        bigIntegers: options.bigIntegers === true,
        readsItems: path !== undefined,
        maxSize: sizeLimit(options.maxRecordSize),
      });
  }

  /** The line of the next record, or of the unfinished one. */
  get line(): number {
    return (this.scan ?? this.text.cursor).line;
  }

  /** Whether what has been read has no bearing on the next line, if that starts a record. */
  get isBetweenRecords(): boolean {
    return this.pending.length === 0 && this.text.isBetweenRecords;
  }

  /** An error after which nothing more can be read. */
  get failure(): RecordError | undefined {
    return this.text.failure;
  }

  /** Takes more input, once `next` has given undefined. Bytes are copied. */
  push(piece: string | Uint8Array): void {
    if (typeof piece !== 'string' || (this.simdScan !== undefined && isWellFormed(piece)))
      this.pending.append(piece);
    else this.awkwardText = piece;
  }

  end(): void {
    this.ending = 'reached';
  }

  /** Counts whole lines that were read elsewhere. */
  passLines(count: number): void {
    (this.scan ?? this.text.cursor).line += count;
  }

  next(): ReadRecord | RecordError | undefined {
    return this.scan?.next() ?? this.nextInTurn();
  }

  private nextInTurn(): ReadRecord | RecordError | undefined {
    while (this.failure === undefined) {
      if (this.scan !== undefined) {
        const record = this.scan.next();
        if (record !== undefined) return record;
        if (!this.scan.isRejected && this.mayBeContinued) return undefined;
        this.handOver(this.scan);
      }
      if (this.text.reachRecord() && this.handBack()) continue;
      const outcome = this.text.next();
      if (outcome !== undefined || !this.feedText()) return outcome;
    }
    return undefined;
  }

  private get mayBeContinued(): boolean {
    return this.awkwardText === undefined && this.ending === 'ahead';
  }

  private handOver(scan: Scan): void {
    this.text.cursor.jumpTo(scan);
    if (scan.isAfterItem) this.text.passItem?.();
    this.stoppedAt = this.pending.offset;
    this.pieceSize = FIRST_PIECE;
    this.scan = undefined;
  }

  private handBack(): boolean {
    const { cursor } = this.text;
    const { pending, simdScan } = this;
    if (simdScan === undefined || cursor.text.length - cursor.at > this.returnable) return false;
    const unread = Buffer.byteLength(cursor.text.slice(cursor.at));
    if (pending.offset - unread <= this.stoppedAt) return false;
    pending.start -= unread;
    cursor.continueIn('');
    simdScan.startAt(cursor);
    this.scan = simdScan;
    return true;
  }

  /** False when there is nothing to give it. */
  private feedText(): boolean {
    const bytes = this.takePiece();
    this.returnable = 0;
    if (bytes.length > 0) {
      const piece = decodeUtf8(bytes);
      // The marks for invalid bytes are not their size.
      if (isWellFormed(piece)) this.returnable = piece.length;
      this.text.push(piece);
    } else if (this.awkwardText !== undefined) {
      this.text.push(this.awkwardText);
      this.awkwardText = undefined;
    } else if (this.ending === 'reached') {
      this.text.end();
      this.ending = 'passed on';
    } else {
      return false;
    }
    return true;
  }

  /** Whole lines if they are short, since the text reader is quickest with those. */
  private takePiece(): Buffer {
    const { pending, pieceSize } = this;
    let piece = pending.bytes.subarray(pending.start, pending.end);
    const isLast = piece.length <= pieceSize && !this.mayBeContinued;
    if (!isLast) {
      piece = piece.subarray(0, 2 * pieceSize);
      piece = piece.subarray(0, piece.indexOf(LINE_FEED, pieceSize) + 1 || wholeUtf8(piece));
    }
    pending.start += piece.length;
    this.pieceSize = Math.min(2 * pieceSize, CHUNK_SIZE / 2);
    return piece;
  }
}
