// The steps that the library and the command share. Within a chunk they are synchronous, since a
// promise for each record would cost more than evaluating it.
import { FormulaError } from '../values/errors.js';
import { BlockWriter, type Block, type Line } from './blocks.js';
import { ByteReader } from './bytes/byte-reader.js';
import type { ReadOptions } from './options.js';
import { failedRecord, RecordError } from './record-error.js';
import { WHOLE_RECORD, type ReadRecord, type Records, type Subject } from './record.js';
import { CHUNK_SIZE, readPieces, type RecordSource } from './text.js';

/** What a record gives, or undefined for nothing. */
export type Step<T> = (record: ReadRecord) => T | undefined;

export type { Block, Line };

/** Uses up the records that the reader has, lazily. */
export type Drain<T> = (reader: Records) => Iterable<T | RecordError>;

/** Gives one iterable for each chunk. Use up each before asking for the next. */
export async function* readChunks<T>(
  source: RecordSource,
  options: ReadOptions,
  drain: Drain<T>,
  subject: Subject = WHOLE_RECORD,
): AsyncGenerator<Iterable<T | RecordError>> {
  const reader = new ByteReader(subject, options);
  try {
    for await (const piece of readPieces(source, options.encoding)) {
      reader.push(piece);
      yield drain(reader);
      if (reader.failure !== undefined) throw reader.failure;
    }
  } catch (error) {
    throw placeDamage(error, reader);
  }
  reader.end();
  yield drain(reader);
  if (reader.failure !== undefined) throw reader.failure;
}

/** Gives damaged gzip the line that was reached. Other failures of the source stay as they are. */
export function placeDamage(error: unknown, reader: { readonly line: number }): unknown {
  if (!(error instanceof FormulaError && error.code === 'invalid-gzip')) return error;
  return new RecordError(error.name, error.code, error.message, { line: reader.line });
}

export function attempt<T>(step: Step<T>, record: ReadRecord): T | RecordError | undefined {
  try {
    return step(record);
  } catch (error) {
    return failedRecord(error, record.line);
  }
}

/** Quicker than `instanceof`, which FormulaError defines for itself. */
function isError(outcome: unknown): outcome is RecordError {
  return outcome instanceof Error;
}

function nextOutcome<T>(reader: Records, step: Step<T>): T | RecordError | undefined {
  for (let record; (record = reader.next()) !== undefined;) {
    const outcome = isError(record) ? record : attempt(step, record);
    if (outcome !== undefined) return outcome;
  }
  return undefined;
}

export function eachResult<T>(step: Step<T>): Drain<T> {
  return function* (reader) {
    for (let outcome; (outcome = nextOutcome(reader, step)) !== undefined;) yield outcome;
  };
}

/** Joins lines into blocks that are worth a write, and no larger however much a chunk gives. */
export function blocksOfLines(step: Step<Line>, ending = '\n'): Drain<Block> {
  const writer = new BlockWriter(ending);
  return function* (reader) {
    for (;;) {
      const error = fill(writer, reader, step);
      const isFull = writer.size >= CHUNK_SIZE;
      if (writer.size > 0) yield writer.take();
      if (error !== undefined) yield error;
      else if (!isFull) return;
    }
  };
}

/** Stops at an error, a full block, or the end of what the reader has. */
function fill(writer: BlockWriter, reader: Records, step: Step<Line>): RecordError | undefined {
  while (writer.size < CHUNK_SIZE) {
    const outcome = nextOutcome(reader, step);
    if (outcome === undefined || isError(outcome)) return outcome;
    writer.add(outcome);
  }
  return undefined;
}
