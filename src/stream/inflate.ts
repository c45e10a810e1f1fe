import { Buffer } from 'node:buffer';
import { constants, createInflateRaw, inflateRawSync, type InflateRaw } from 'node:zlib';
import type { ByteQueue } from './byte-queue.js';
import { gzipError } from './compression.js';

const OUTPUT_CHUNK = 256 * 1024;
/** The most that is inflated in one step on this thread. */
export const MOST_AT_ONCE = 4 * 2 ** 20;

/** Inflates one deflate stream, and leaves what follows it in `input`. */
export async function* inflate(input: ByteQueue): AsyncGenerator<Uint8Array> {
  const inflater = createInflateRaw({ chunkSize: OUTPUT_CHUNK });
  /** All the input, while there is little enough to inflate again. */
  let history: Buffer[] | undefined = [];
  let size = 0;
  try {
    while (await input.fill()) {
      const before = inflater.bytesWritten;
      if (before + size > MOST_AT_ONCE) history = undefined;
      history?.push(Buffer.from(input.held));
      for await (const text of outputFor(input.held, inflater)) {
        size += text.length;
        yield text;
      }
      if (inflater.errored !== null) {
        if (history !== undefined) yield beforeFault(Buffer.concat(history)).subarray(size);
        throw gzipError(`damaged: ${inflater.errored.message}`);
      }
      input.take(inflater.bytesWritten - before);
      if (input.held.length > 0) return;
    }
  } finally {
    inflater.destroy();
  }
}

/** Ends when the inflater has had all that it wants of `bytes`, or has failed. */
async function* outputFor(bytes: Buffer, inflater: InflateRaw): AsyncGenerator<Buffer> {
  let isDone = false;
  let wake = (): void => undefined;
  const onChange = (): void => wake();
  inflater.on('readable', onChange).on('error', onChange);
  inflater.write(bytes, () => {
    isDone = true;
    wake();
  });
  for (;;) {
    const text = inflater.read() as Buffer | null;
    if (text !== null) yield text;
    else if (isDone || inflater.errored !== null) break;
    else await new Promise<void>((resolve) => (wake = resolve));
  }
  inflater.off('readable', onChange);
  if (inflater.errored === null) inflater.off('error', onChange);
}

/** zlib drops the output of the step that fails, so this finds the longest start that does not. */
function beforeFault(deflated: Buffer): Buffer {
  const options = { finishFlush: constants.Z_SYNC_FLUSH, maxOutputLength: 2 * MOST_AT_ONCE };
  let text = Buffer.alloc(0);
  for (let sound = 0, faulty = deflated.length; faulty - sound > 1;) {
    const middle = (sound + faulty) >>> 1;
    try {
      text = inflateRawSync(deflated.subarray(0, middle), options);
      sound = middle;
    } catch {
      faulty = middle;
    }
  }
  return text;
}
