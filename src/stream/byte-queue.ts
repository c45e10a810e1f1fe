import { Buffer } from 'node:buffer';

/** Bytes that arrive in chunks, for a reader that takes as many as it needs. It never reads ahead. */
export class ByteQueue {
  /** What is left of the latest chunk, whose buffer the source may fill again. */
  held: Buffer = Buffer.alloc(0);
  chunkCount = 0;

  constructor(
    private readonly chunks: AsyncIterator<Uint8Array>,
    private readonly endsTooSoon: () => Error,
  ) {}

  /** Waits until something is held. False at the end. */
  async fill(): Promise<boolean> {
    while (this.held.length === 0) {
      const { done, value } = await this.chunks.next();
      if (done) return false;
      this.held = Buffer.from(value.buffer, value.byteOffset, value.length);
      this.chunkCount++;
    }
    return true;
  }

  take(length: number): Buffer {
    const taken = this.held.subarray(0, length);
    this.held = this.held.subarray(length);
    return taken;
  }

  async read(length: number): Promise<Buffer> {
    const bytes = Buffer.allocUnsafe(length);
    for (let done = 0; done < length; done += this.take(length - done).copy(bytes, done)) {
      if (!(await this.fill())) throw this.endsTooSoon();
    }
    return bytes;
  }
}
