import type { JsonValue } from '../values/types.js';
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
}

export const WHOLE_RECORD: Subject = { fields: [[]] };

/** A record in hand, which lasts until the next is asked for. `value` and `text` may be costly. */
export interface ReadRecord extends JsonRecord {
  /** The value with at least the subject's fields. */
  readonly input: JsonValue;
  /** True only if the text has no line ending in it. */
  readonly isOneLine: boolean;
}

export interface Records {
  /** Gives undefined when it needs more input. After an error it goes on with the next record. */
  next(): ReadRecord | RecordError | undefined;
}

export function parsedRecord(value: JsonValue, text: string, line: number): ReadRecord {
  return { value, text, line, input: value, isOneLine: false };
}

/** The record as a caller gets it, which outlasts the reader. */
export function keep({ value, text, line }: ReadRecord): JsonRecord {
  return { value, text, line };
}
