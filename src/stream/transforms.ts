// A function from chunks to blocks of text, dressed as Node's and the web's kinds of stream. Both
// ask for a block only when the last has been taken. That is the back-pressure, and it leaves no
// buffered output for an error to discard.
import { Buffer } from 'node:buffer';
import { Duplex, PassThrough } from 'node:stream';
import type { RecordSource } from './text.js';

type Transform = (source: RecordSource) => AsyncGenerator<string, void>;

/** What `pipeThrough` takes. */
export interface WebTransform {
  readonly writable: WritableStream<Uint8Array | string>;
  readonly readable: ReadableStream<Uint8Array>;
}

export function nodeTransform(transform: Transform): Duplex {
  const input = new PassThrough({ objectMode: true, highWaterMark: 1 });
  const blocks = transform(input.iterator({ destroyOnReturn: false }));
  return new Duplex({
    decodeStrings: false,
    readableHighWaterMark: 0,
    write(chunk: Buffer | string, encoding, done) {
      // The writer may fill its buffer again as soon as it hears `done`.
      const isText = typeof chunk === 'string' && /^utf-?8$/i.test(encoding);
      input.write(isText ? chunk : Buffer.from(chunk as string, encoding), done);
    },
    final(done) {
      input.end();
      done();
    },
    read() {
      blocks.next().then(
        ({ done, value }) => this.push(done ? null : Buffer.from(value)),
        (error: Error) => this.destroy(error),
      );
    },
    destroy(error, done) {
      input.destroy();
      blocks.return().catch(() => undefined);
      done(error);
    },
  });
}

export function webTransform(transform: Transform): WebTransform {
  const { readable, writable } = new TransformStream<Uint8Array | string, Uint8Array | string>();
  const input = readable.getReader();
  const blocks = transform({
    [Symbol.asyncIterator]: () => ({ next: () => input.read() as Promise<IteratorResult<string>> }),
  });
  const stop = (reason: unknown): void => {
    input.cancel(reason).catch(() => undefined);
    blocks.return().catch(() => undefined);
  };
  const encoder = new TextEncoder();
  const output = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        try {
          const { done, value } = await blocks.next();
          if (done) controller.close();
          else controller.enqueue(encoder.encode(value));
        } catch (error) {
          stop(error);
          throw error;
        }
      },
      cancel: stop,
    },
    { highWaterMark: 0 },
  );
  return { writable, readable: output };
}
