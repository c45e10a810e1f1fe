// Chooses how each input is read: on this thread alone, or with others.
import { closeSync, openSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { itemsPath } from '../stream/items/path.js';
import { blocksOfLines, readChunks, type Block } from '../stream/pipeline.js';
import type { RecordError } from '../stream/record-error.js';
import { isPlainUtf8, readPieces } from '../stream/text.js';
import { systemFailure } from './failure.js';
import { readInput, STANDARD_INPUT, type Watcher } from './inputs.js';
import type { Printer } from './printer.js';
import type { RecordPrinter } from './record-printer.js';
import { batchesOf, isRange, rangesOf, read } from './threads/batches.js';
import { Threads } from './threads/parallel.js';

type Blocks = AsyncGenerator<Iterable<Block | RecordError>>;

/** With less input than this, a worker has hardly started when the work is done. */
const WORTH_THREADS = 64 * 2 ** 20;
/** Each costs memory, and the one thread that writes cannot keep up with many more. */
const MOST_THREADS_UNASKED = 8;
/** Enough for any signature of an encoding or of compression. */
const HEAD_SIZE = 16;

/** What a run has read, and the threads that it has started. */
const runs = new WeakMap<RecordPrinter, { bytes: number; threads?: Promise<Threads> }>();

export function hasThreads(printer: RecordPrinter): boolean {
  return runs.get(printer)?.threads !== undefined;
}

/** `jobs` is the most threads to use. Without it, large plain files get the machine's cores. */
export async function* readBlocks(
  path: string,
  printer: Printer,
  jobs: number | undefined,
  watch?: Watcher,
): Blocks {
  const { readOptions, subject } = printer;
  const run = runs.get(printer) ?? { bytes: 0 };
  runs.set(printer, run);
  const count = jobs ?? Math.min(availableParallelism(), MOST_THREADS_UNASKED);
  const threads = () => (run.threads ??= Threads.of(printer, count));

  if (count > 1 && printer.isStateless && itemsPath(readOptions.items) === undefined) {
    const size = sizeOfPlainFile(path, readOptions.encoding);
    run.bytes += size;
    if (size > 0 && (jobs !== undefined || run.bytes >= WORTH_THREADS))
      return yield* readRanges(path, size, await threads(), watch);
    if (jobs !== undefined) {
      const pieces = readPieces(readInput(path, watch), readOptions.encoding);
      return yield* (await threads()).read(batchesOf(pieces));
    }
  }
  const drain = blocksOfLines(printer.print, printer.ending);
  yield* readChunks(readInput(path, watch), readOptions, drain, subject);
}

/** Zero unless it is a regular file of UTF-8. Why it cannot be read is reported later. */
function sizeOfPlainFile(path: string, encoding: string | undefined): number {
  let fd;
  try {
    // Standard input may be a file that has been partly read, and opening a named pipe has effects.
    const stats = path === STANDARD_INPUT ? undefined : statSync(path);
    if (!stats?.isFile() || stats.size === 0) return 0;
    fd = openSync(path, 'r');
    return isPlainUtf8(read(fd, 0, HEAD_SIZE), encoding) ? stats.size : 0;
  } catch {
    return 0;
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}

async function* readRanges(path: string, size: number, threads: Threads, watch?: Watcher): Blocks {
  let fd;
  try {
    fd = openSync(path, 'r');
    yield* threads.read(rangesOf(fd, size), (batch) => isRange(batch) && watch?.(batch.end, size));
  } catch (error) {
    throw systemFailure(`Cannot read ${path}`, error);
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}
