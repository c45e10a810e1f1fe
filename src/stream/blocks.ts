import { Buffer } from 'node:buffer';
import { ScannedRecord } from './bytes/scanned-record.js';
import type { ReadRecord } from './record.js';

/** A text to print, or a record to print as it came. */
export type Line = string | ReadRecord;

/** Lines with their endings, as text or UTF-8. Bytes are never used again. */
export type Block = string | Uint8Array;

const LINE_FEED = 0x0a;
const NO_BYTES = Buffer.alloc(0);

/** Gathers lines into a block. Records are copied as bytes, and neighbours in one piece. */
export class BlockWriter {
  // In the order of the output: bytes that are copied, a run of them that is not yet, and text.
  private copied = NO_BYTES;
  private copiedSize = 0;
  private source: Buffer = NO_BYTES;
  private runStart = 0;
  private runEnd = 0;
  private text = '';

  constructor(private readonly ending: string) {}

  /** In bytes or characters. */
  get size(): number {
    return this.copiedSize + this.runEnd - this.runStart + this.text.length;
  }

  add(line: Line): void {
    if (typeof line === 'string') this.text += line + this.ending;
    else if (line instanceof ScannedRecord) this.addBytes(line);
    else this.text += line.text + this.ending;
  }

  /** Must come before the records' reader gets more input. */
  take(): Block {
    const { text } = this;
    if (this.size === text.length) {
      this.text = '';
      return text;
    }
    this.flush();
    const block = Buffer.from(this.copied.subarray(0, this.copiedSize));
    if (this.copiedSize > 2 ** 20) this.copied = NO_BYTES;
    this.copiedSize = 0;
    return block;
  }

  private addBytes({ bytes, start, end }: ScannedRecord): void {
    if (start !== this.runEnd || bytes !== this.source || this.text !== '') {
      this.flush();
      this.source = bytes;
      this.runStart = start;
    }
    // The byte after a record is usually the ending that it needs.
    const hasEnding = this.ending === '\n' && bytes[end] === LINE_FEED;
    this.runEnd = hasEnding ? end + 1 : end;
    if (!hasEnding) this.text = this.ending;
  }

  private flush(): void {
    const { runStart, runEnd, text, copiedSize } = this;
    const needed = copiedSize + runEnd - runStart + (text === '' ? 0 : Buffer.byteLength(text));
    if (needed > this.copied.length) {
      const larger = Buffer.allocUnsafe(2 * needed);
      this.copied.copy(larger, 0, 0, copiedSize);
      this.copied = larger;
    }
    this.source.copy(this.copied, copiedSize, runStart, runEnd);
    if (text !== '') this.copied.write(text, copiedSize + runEnd - runStart);
    this.copiedSize = needed;
    this.runStart = this.runEnd = 0;
    this.source = NO_BYTES;
    this.text = '';
  }
}
