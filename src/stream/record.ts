import type { Buffer } from 'node:buffer';
import { parseExact } from '../values/exact-json.js';
import type { JsonValue } from '../values/types.js';
import type { Shortcut } from './bytes/shortcuts/table.js';
import type { Cursor } from './cursor.js';
import type { ReadOptions } from './options.js';
import type { RecordError } from './record-error.js';

/** One JSON document of the input. */
export interface JsonRecord {
  readonly value: JsonValue;
  /** As it came, without the space around it. */
  readonly text: string;
  /** The line on which it starts, from 1. */
  readonly line: number;
}

/** What records are read for, such as a program. New `fields` must be a new array. */
export interface Subject {
  readonly fields: readonly (readonly string[])[];
  /** For those fields. Records that it proves false are not given at all. */
  readonly shortcut?: Shortcut | undefined;
}

export const WHOLE_RECORD: Subject = { fields: [[]] };

/** A record in hand, which lasts until the next is asked for. `value` and `text` may be costly. */
export interface ReadRecord extends JsonRecord {
  /** The value with at least the subject's fields. */
  readonly input: JsonValue;
  /** True only if the text has no line ending in it. */
  readonly isOneLine: boolean;
  /** Set if the subject's shortcut has proved the program true of it. */
  readonly passes?: boolean;
  /** Set if it only stands for a run of records that the shortcut has printed, with their endings. */
  readonly printed?: Buffer | undefined;
}

export interface Records {
  /** Gives undefined when it needs more input. After an error it goes on with the next record. */
  next(): ReadRecord | RecordError | undefined;
}

/** Reads records from strings, and words what is wrong with them. */
export interface TextReader extends Records {
  readonly cursor: Cursor;
  /** Whether what has been read has no bearing on the next line, if that starts a record. */
  readonly isBetweenRecords: boolean;
  /** An error after which nothing more can be read. */
  readonly failure?: RecordError | undefined;
  /** Takes more text, once `next` has given undefined. */
  push(text: string): void;
  end(): void;
  /** Moves the cursor to the start of a record, if one is next and none has been begun. */
  reachRecord(): boolean;
  /** Takes the item that was reached as read. */
  passItem?(): void;
}

export function parseRecord(text: string, line: number, options: ReadOptions): ReadRecord {
  return parsedRecord(
    (options.bigIntegers ? parseExact : JSON.parse)(text) as JsonValue,
    text,
    line,
  );
}

export function parsedRecord(value: JsonValue, text: string, line: number): ReadRecord {
  return { value, text, line, input: value, isOneLine: false };
}
