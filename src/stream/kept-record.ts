import { inspect } from 'node:util';
import type { JsonValue } from '../values/types.js';
import { ScannedRecord } from './bytes/scanned-record.js';
import type { JsonRecord, ReadRecord } from './record.js';

interface LazyRecord extends JsonRecord {
  readonly [CELL]: { read(): JsonValue };
}

const CELL = Symbol('value');

// Shared, so that all records have one shape. `value` is an own property, as spreading needs.
const VALUE: PropertyDescriptor & ThisType<LazyRecord> = {
  enumerable: true,
  configurable: true,
  get() {
    const value = this[CELL].read();
    this[CELL].read = () => value;
    return value;
  },
  set(value: JsonValue) {
    this[CELL].read = () => value;
  },
};
const SHOWN_AS_DATA: PropertyDescriptor = {
  value(this: JsonRecord) {
    return { ...this };
  },
};

/** The record as a caller gets it. It outlasts the reader, and is parsed only if `value` is read. */
export function keep(record: ReadRecord): JsonRecord {
  const { text, line } = record;
  const read = record instanceof ScannedRecord ? record.deferValue() : undefined;
  if (read === undefined) return { value: record.value, text, line };
  const kept = Object.defineProperty({}, 'value', VALUE) as { text: string; line: number };
  kept.text = text;
  kept.line = line;
  Object.defineProperty(kept, CELL, { value: { read } });
  return Object.defineProperty(kept, inspect.custom, SHOWN_AS_DATA) as LazyRecord;
}
