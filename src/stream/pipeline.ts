// The steps that the library and the command share. Within a chunk they are synchronous, since a
// promise for each record would cost more than evaluating it.
import { FormulaError } from '../values/errors.js';
import type { ReadOptions } from './options.js';
import { RecordReader, type JsonRecord } from './reader.js';
import { failedRecord, RecordError } from './record-error.js';
import { CHUNK_SIZE, readText, type RecordSource } from './text.js';

/** What a record gives, or undefined for nothing. */
export type Step<T> = (record: JsonRecord) => T | undefined;

/** Uses up the records that the reader has, lazily. */
export type Drain<T> = (reader: RecordReader) => Iterable<T | RecordError>;

/** Gives one iterable for each chunk. Use up each before asking for the next. */
export async function* readChunks<T>(
  source: RecordSource,
  options: ReadOptions,
  drain: Drain<T>,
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
export function placeDamage(error: unknown, reader: RecordReader): unknown {
  if (!(error instanceof FormulaError && error.code === 'invalid-gzip')) return error;
  return new RecordError(error.name, error.code, error.message, { line: reader.line });
}

export function attempt<T>(step: Step<T>, record: JsonRecord): T | RecordError | undefined {
  try {
    return step(record);
  } catch (error) {
    return failedRecord(error, record.line);
  }
}

function nextOutcome<T>(reader: RecordReader, step: Step<T>): T | RecordError | undefined {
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
export function blocksOfLines(step: Step<string>): Drain<string> {
  return function* (reader) {
    let block = '';
    for (let outcome; (outcome = nextOutcome(reader, step)) !== undefined;) {
      if (typeof outcome === 'string') {
        block += `${outcome}\n`;
        if (block.length < CHUNK_SIZE) continue;
      }
      if (block !== '') yield block;
      block = '';
      if (typeof outcome !== 'string') yield outcome;
    }
    if (block !== '') yield block;
  };
}
