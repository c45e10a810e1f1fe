import { FormulaError, type ErrorKind } from '../values/errors.js';

/** Both count from 1. */
export interface Place {
  readonly line: number;
  readonly column?: number;
}

/** A record that could not be read or evaluated, with its place in the input. */
export class RecordError extends FormulaError {
  readonly line: number;
  /** Only malformed input has one. */
  readonly column: number | undefined;
  /** The message without the place. */
  readonly reason: string;

  constructor(kind: ErrorKind, code: string, reason: string, place: Place, cause?: FormulaError) {
    const column = place.column === undefined ? '' : `, column ${place.column}`;
    super(kind, code, `Line ${place.line}${column}: ${reason}`, cause && { cause });
    this.line = place.line;
    this.column = place.column;
    this.reason = reason;
    this.source = cause?.source;
    this.span = cause?.span;
  }
}

/** Gives an evaluation's error the line of its record. Anything else is a bug, and is thrown on. */
export function failedRecord(error: unknown, line: number): RecordError {
  if (!(error instanceof FormulaError)) throw error;
  return new RecordError(error.name, error.code, error.message, { line }, error);
}
