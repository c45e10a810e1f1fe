import { Buffer } from 'node:buffer';
import { EncodedJson } from './bytes/output.js';
import { ScannedRecord } from './bytes/scanned-record.js';
import type { ReadRecord } from './record.js';

/** A text or a result to print, a record to print as it came, or whole lines with their endings. */
export type Line = string | EncodedJson | ReadRecord | Buffer;

/** Lines with their endings, as text or UTF-8. Bytes last until the next block is asked for. */
export type Block = string | Uint8Array;

const LINE_FEED = 0x0a;
/** Up to this, a loop is quicker than a call to copy. */
const SHORT_COPY = 96;
const LARGEST_KEPT = 2 ** 20;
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
    else if (line instanceof EncodedJson) this.addEncoded(line);
    else if (line instanceof Uint8Array) this.addLines(line);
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
    const block = this.copied.subarray(0, this.copiedSize);
    if (this.copiedSize > LARGEST_KEPT) this.copied = NO_BYTES;
    this.copiedSize = 0;
    return block;
  }

  private addBytes({ bytes, start, end }: ScannedRecord | EncodedJson): void {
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

  private addEncoded(json: EncodedJson): void {
    this.addBytes(json);
    if (json.isLast) this.flush();
  }

  private addLines(lines: Buffer): void {
    this.flush();
    this.copy(lines, 0, lines.length);
  }

  private flush(): void {
    const { text } = this;
    this.copy(this.source, this.runStart, this.runEnd);
    if (text !== '')
      this.copiedSize += this.roomFor(Buffer.byteLength(text)).write(text, this.copiedSize);
    this.runStart = this.runEnd = 0;
    this.source = NO_BYTES;
    this.text = '';
  }

  private copy(source: Buffer, start: number, end: number): void {
    const copied = this.roomFor(end - start);
    if (end - start > SHORT_COPY) source.copy(copied, this.copiedSize, start, end);
    else for (let from = start, to = this.copiedSize; from < end;) copied[to++] = source[from++];
    this.copiedSize += end - start;
  }

  private roomFor(size: number): Buffer {
    const { copied, copiedSize } = this;
    if (copiedSize + size <= copied.length) return copied;
    this.copied = Buffer.allocUnsafe(2 * (copiedSize + size));
    copied.copy(this.copied, 0, 0, copiedSize);
    return this.copied;
  }
}
