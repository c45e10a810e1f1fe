import { FormulaError } from '../values/errors.js';

export function isGzip(head: Uint8Array): boolean {
  return head[0] === 0x1f && head[1] === 0x8b;
}

/** Inflates no faster than it is read, and gives what came before a fault ahead of the error. */
export async function* gunzip(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const { createGunzip } = await import('node:zlib');
  const inflater = createGunzip({ chunkSize: 64 * 1024 });
  let stopFeeding = (): void => undefined;
  let sourceFailed = false;

  // Ending only once every write is done keeps a truncated file's last output, which zlib drops
  // if it meets the end in the same step.
  const write = (chunk: Uint8Array): Promise<void> =>
    new Promise((resolve) => {
      stopFeeding = resolve;
      inflater.write(chunk, () => resolve());
    });
  const feed = async (): Promise<void> => {
    for await (const chunk of chunks) {
      if (!inflater.destroyed) await write(chunk);
      if (inflater.destroyed) return;
    }
    inflater.end();
  };
  feed().catch((error: Error) => {
    sourceFailed = true;
    inflater.destroy(error);
  });

  try {
    yield* inflater;
  } catch (error) {
    for (let rest; (rest = inflater.read()) !== null;) yield rest;
    throw sourceFailed ? error : damaged(error as NodeJS.ErrnoException);
  } finally {
    stopFeeding();
  }
}

function damaged({ code, message }: NodeJS.ErrnoException): FormulaError {
  const fault = code === 'Z_BUF_ERROR' ? 'truncated: it ends too soon' : `damaged: ${message}`;
  return new FormulaError('SyntaxError', 'invalid-gzip', `The gzip data is ${fault}`);
}
