// A function from chunks to blocks of text, dressed as Node's and the web's kinds of stream. Both
// ask for a block only when the last has been taken. That is the back-pressure, and it leaves no
// buffered output for an error to discard.
import { Buffer } from 'node:buffer';
import { Duplex, Transform as NodeTransform, type Writable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { Inbox } from './inbox.js';
import { asPiece, type Piece, type RecordSource } from './text.js';

type Transform = (source: RecordSource) => AsyncGenerator<Piece, void>;

/** What `pipeThrough` takes. */
export interface WebTransform {
  readonly writable: WritableStream<Uint8Array | string>;
  readonly readable: ReadableStream<Uint8Array>;
}

const LONGEST_PAUSE_MS = 50;

export function nodeTransform(transform: Transform): Duplex {
  return new RecordStream(transform);
}

class RecordStream extends Duplex {
  readonly #inbox = new Inbox();
  readonly #blocks: AsyncGenerator<Piece, void>;

  constructor(transform: Transform) {
    super({ decodeStrings: false, readableHighWaterMark: 0 });
    this.#blocks = transform(this.#inbox);
  }

  override _write(chunk: Buffer | string, encoding: BufferEncoding, done: () => void): void {
    // The writer may fill its buffer again as soon as it hears `done`.
    const isText = typeof chunk === 'string' && /^utf-?8$/i.test(encoding);
    this.#inbox.put(isText ? chunk : Buffer.from(chunk as string, encoding), done);
  }

  /** What was written is all in memory by now, so holding it back would only hang the writer. */
  override end(...args: unknown[]): this {
    super.end(...(args as []));
    this.#inbox.takeAll();
    return this;
  }

  override _final(done: () => void): void {
    this.#inbox.close();
    done();
  }

  override _read(): void {
    this.#blocks.next().then(
      ({ done, value }) => this.push(done ? null : Buffer.from(value)),
      (error: Error) => this.#fail(error),
    );
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.#inbox.abandon(error);
    this.#blocks.return().catch(() => undefined);
    done(error);
  }

  /** At an error `pipeline` destroys every stream, with whatever they have yet to write. */
  async #fail(error: Error): Promise<void> {
    // No event tells when a stream that is under its high-water mark has caught up.
    for (let pause = 1; !this.destroyed && !RecordStream.#hasDelivered(this); pause *= 2)
      await setTimeout(Math.min(pause, LONGEST_PAUSE_MS));
    this.destroy(error);
  }

  static #hasDelivered(stream: Duplex): boolean {
    return destinationsOf(stream).every((next) => {
      if (next.destroyed || next.errored) return true;
      if (stream.readableLength > 0 || next.writableLength > 0) return false;
      // Only a transform's output comes of its input. A socket's does not.
      if (next instanceof NodeTransform) return RecordStream.#hasDelivered(next);
      if (!(#inbox in next) || destinationsOf(next).length === 0) return true;
      return next.#inbox.isAwaited && RecordStream.#hasDelivered(next);
    });
  }
}

/** Node has no public way to ask. */
function destinationsOf(stream: Duplex): readonly Writable[] {
  return (stream as { _readableState?: { pipes?: Writable[] } })._readableState?.pipes ?? [];
}

export function webTransform(transform: Transform): WebTransform {
  const inbox = new Inbox();
  const blocks = transform(inbox);
  const encoder = new TextEncoder();
  let input: WritableStreamDefaultController;
  const stop = (reason: unknown): void => {
    input.error(reason);
    inbox.abandon(reason);
    blocks.return().catch(() => undefined);
  };
  const writable = new WritableStream<Uint8Array | string>({
    start: (controller) => void (input = controller),
    async write(chunk) {
      try {
        const piece = asPiece(chunk);
        const copy = typeof piece === 'string' ? piece : new Uint8Array(piece);
        await new Promise<void>((resolve) => inbox.put(copy, resolve));
      } catch (error) {
        inbox.fail(error);
        throw error;
      }
    },
    close: () => inbox.close(),
    abort: (reason) => inbox.fail(reason),
  });
  const readable = new ReadableStream<Uint8Array>(
    {
      async pull(output) {
        try {
          const { done, value } = await blocks.next();
          if (done) output.close();
          else
            output.enqueue(
              typeof value === 'string' ? encoder.encode(value) : new Uint8Array(value),
            );
        } catch (error) {
          stop(error);
          throw error;
        }
      },
      cancel: stop,
    },
    { highWaterMark: 0 },
  );
  return { writable, readable };
}
