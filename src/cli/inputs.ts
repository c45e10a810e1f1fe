import { closeSync, fstatSync, openSync, readSync, type Stats } from 'node:fs';
import { LARGEST_BYTES } from '../stream/text.js';
import { Failure, Status, systemFailure } from './failure.js';

export const STANDARD_INPUT = '-';

/** Hears how many bytes of a regular file have been read. */
export type Watcher = (done: number, size: number) => void;

export function nameOf(path: string): string {
  return path === STANDARD_INPUT ? '<stdin>' : path;
}

/** A chunk lasts only until the next is asked for. */
export async function* readInput(path: string, watch?: Watcher): AsyncGenerator<Uint8Array> {
  try {
    const fd = path === STANDARD_INPUT ? 0 : openSync(path, 'r');
    const stats = fstatSync(fd);
    if (stats.isFIFO() || stats.isSocket() || (fd === 0 && stats.isCharacterDevice()))
      yield* await liveStream(fd);
    else yield* fileChunks(fd, stats, path, watch);
  } catch (error) {
    throw systemFailure(`Cannot read ${nameOf(path)}`, error);
  }
}

/** A blocking read of a pipe that has gone quiet would hold up results, and the exit. */
async function liveStream(fd: number): Promise<AsyncIterable<Uint8Array>> {
  if (fd === 0) return process.stdin;
  const { Socket } = await import('node:net');
  return new Socket({ fd, readable: true, writable: false });
}

function* fileChunks(
  fd: number,
  stats: Stats,
  path: string,
  watch?: Watcher,
): Generator<Uint8Array> {
  try {
    if (stats.isDirectory())
      throw new Failure(Status.io, `Cannot read ${nameOf(path)}: it is a directory`);
    // One buffer serves for every read, so that memory does not wait on the collector.
    const buffer = Buffer.allocUnsafe(LARGEST_BYTES);
    for (let done = 0, length; (length = readSync(fd, buffer)) > 0;) {
      watch?.((done += length), stats.size);
      yield buffer.subarray(0, length);
    }
  } finally {
    if (fd !== 0) closeSync(fd);
  }
}
