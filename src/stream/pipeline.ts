// The steps that the library and the command share. Within a chunk they are synchronous, since a
// promise for each record would cost more than evaluating it.
import { FormulaError } from '../values/errors.js';
import type { ReadOptions } from './options.js';
import { RecordReader } from './reader.js';
import { failedRecord, RecordError } from './record-error.js';
import type { ReadRecord, Records, Subject } from './record.js';
import { CHUNK_SIZE, readText, type RecordSource } from './text.js';

/** What a record gives, or undefined for nothing. */
export type Step<T> = (record: ReadRecord) => T | undefined;

/** A text to print, or a record to print as it came. */
export type Line = string | ReadRecord;

/** Lines with their endings, as text or UTF-8. */
export type Block = string | Uint8Array;

/** Uses up the records that the reader has, lazily. */
export type Drain<T> = (reader: Records) => Iterable<T | RecordError>;

/** Gives one iterable for each chunk. Use up each before asking for the next. */
export async function* readChunks<T>(
  source: RecordSource,
  options: ReadOptions,
  drain: Drain<T>,
  _subject?: Subject,
): AsyncGenerator<Iterable<T | RecordError>> {
  const reader = new RecordReader(options.maxRecordSize);
  try {
    for await (const text of readText(source, options.encoding)) {
      reader.push(text);
      yield drain(reader);
    }
  } catch (error) {
    throw placeDamage(error, reader);
  }
  reader.end();
  yield drain(reader);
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

function nextOutcome<T>(reader: Records, step: Step<T>): T | RecordError | undefined {
  for (let record; (record = reader.next()) !== undefined;) {
    const outcome = record instanceof RecordError ? record : attempt(step, record);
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
export function blocksOfLines(step: Step<Line>, ending = '\n'): Drain<string> {
  return function* (reader) {
    let block = '';
    for (let outcome; (outcome = nextOutcome(reader, step)) !== undefined;) {
      if (!(outcome instanceof RecordError)) {
        block += (typeof outcome === 'string' ? outcome : outcome.text) + ending;
        if (block.length < CHUNK_SIZE) continue;
      }
      if (block !== '') yield block;
      block = '';
      if (outcome instanceof RecordError) yield outcome;
    }
    if (block !== '') yield block;
  };
}
