// Chooses how an input is read: on this thread alone, or with others.
import type { ReadOptions } from '../stream/options.js';
import { blocksOfLines, readChunks, type Block, type Line, type Step } from '../stream/pipeline.js';
import type { RecordError } from '../stream/record-error.js';
import type { Subject } from '../stream/record.js';
import { readInput } from './inputs.js';

/** What reading needs of a printer. */
export interface Job {
  readonly print: Step<Line>;
  readonly subject: Subject;
  readonly ending: string;
  readonly readOptions: ReadOptions;
}

export function readBlocks(
  path: string,
  job: Job,
  _threads: number | undefined,
  watch?: (done: number, size: number) => void,
): AsyncIterable<Iterable<Block | RecordError>> {
  const drain = blocksOfLines(job.print, job.ending);
  return readChunks(readInput(path, watch), job.readOptions, drain, job.subject);
}
