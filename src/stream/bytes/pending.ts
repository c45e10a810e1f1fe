import { Buffer } from 'node:buffer';

/** A buffer that one large record has stretched past this is given up afterwards. */
const LARGEST_KEPT = 4 * 2 ** 20;

/** The bytes that have arrived and are not yet dealt with. They move only when more arrive. */
export class PendingBytes {
  bytes = Buffer.alloc(0);
  start = 0;
  end = 0;
  private dropped = 0;

  get length(): number {
    return this.end - this.start;
  }

  /** How many bytes came before `start`. */
  get offset(): number {
    return this.dropped + this.start;
  }

  append(piece: string | Uint8Array): void {
    const isText = typeof piece === 'string';
    const size = isText ? Buffer.byteLength(piece) : piece.length;
    this.makeRoom(size);
    if (isText) this.bytes.write(piece, this.end);
    else this.bytes.set(piece, this.end);
    this.end += size;
  }

  private makeRoom(size: number): void {
    const { bytes, start, length } = this;
    const needed = length + size;
    if (needed > bytes.length || bytes.length > Math.max(LARGEST_KEPT, 4 * needed))
      this.bytes = Buffer.allocUnsafe(2 * needed);
    if (this.bytes !== bytes || start > 0) bytes.copy(this.bytes, 0, start, this.end);
    this.dropped += start;
    this.start = 0;
    this.end = length;
  }
}
