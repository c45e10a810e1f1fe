import { CHUNK_SIZE, type Piece } from './text.js';

/**
 * What has been written to a stream and not yet read. A writer is kept waiting only once there is
 * a backlog, so that one who writes a little, and reads afterwards, does not wait for ever.
 */
export class Inbox implements AsyncIterable<Piece> {
  private pieces: Piece[] = [];
  private backlog = 0;
  private allowance = CHUNK_SIZE;
  /** Set once nothing more will come. */
  private ending: { readonly failure?: unknown } | undefined;
  private wakeReader: (() => void) | undefined;
  private wakeWriter: (() => void) | undefined;

  /** Whether the reader has dealt with everything, and is waiting for more. */
  get isAwaited(): boolean {
    return this.wakeReader !== undefined;
  }

  /** Calls `done` when it is ready for another. */
  put(piece: Piece, done: () => void): void {
    const isFull = this.backlog >= this.allowance;
    this.pieces.push(piece);
    this.backlog += piece.length;
    this.alertReader();
    if (isFull) this.wakeWriter = done;
    else done();
  }

  /** From now on, no writer waits. */
  takeAll(): void {
    this.allowance = Infinity;
    this.alertWriter();
  }

  close(): void {
    this.ending ??= {};
    this.alertReader();
  }

  /** The reader meets the failure after what came before it. */
  fail(failure: unknown): void {
    this.ending ??= { failure };
    this.alertReader();
  }

  /** Nothing more will be read. */
  abandon(reason: unknown): void {
    this.pieces = [];
    this.fail(reason);
    this.takeAll();
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Piece> {
    for (;;) {
      const pieces = this.pieces.splice(0);
      if (pieces.length > 0) {
        yield* pieces;
        for (const piece of pieces) this.backlog -= piece.length;
        this.alertWriter();
      } else if (this.ending === undefined) {
        await new Promise<void>((resolve) => (this.wakeReader = resolve));
      } else if ('failure' in this.ending) {
        throw this.ending.failure;
      } else {
        return;
      }
    }
  }

  private alertReader(): void {
    const wake = this.wakeReader;
    this.wakeReader = undefined;
    wake?.();
  }

  private alertWriter(): void {
    const wake = this.wakeWriter;
    this.wakeWriter = undefined;
    wake?.();
  }
}
