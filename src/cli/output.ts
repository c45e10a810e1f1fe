import { fstatSync, writeFileSync } from 'node:fs';
import { systemFailure, type Failure } from './failure.js';

/** The reader has all that it wants, as with `| head`. */
export class OutputClosed extends Error {}

/** A failed write is heard through its callback. */
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

/** Resolves once the system has taken all of it, which is what holds back the input. */
export async function writeOut(data: string | Uint8Array): Promise<void> {
  try {
    await write(process.stdout, data);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EPIPE' || code === 'ECONNRESET') throw new OutputClosed();
    throw systemFailure('Cannot write the output', error);
  }
}

/** There is nowhere to report that this failed. */
export async function writeErr(message: string | Failure): Promise<void> {
  await write(process.stderr, String(message)).catch(() => undefined);
}

const isFile = [0, 1, 2].map((fd) => fstatSync(fd).isFile());

async function write(
  stream: NodeJS.WriteStream & { fd: number },
  data: string | Uint8Array,
): Promise<void> {
  // Node's stream for a file overlooks a partial write, which is how a full disk first shows.
  if (isFile[stream.fd]) return writeFileSync(stream.fd, data);
  return new Promise((resolve, reject) => {
    stream.write(data, (error) => (error ? reject(error) : resolve()));
  });
}
