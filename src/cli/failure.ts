import { getSystemErrorMap } from 'node:util';
import { RecordError } from '../stream/record-error.js';
import type { FormulaError } from '../values/errors.js';
import { excerpt, printable } from '../values/excerpt.js';

export const Status = { ok: 0, false: 1, usage: 2, io: 2, compile: 3, evaluation: 5 } as const;

/** Something to tell the user, and the exit status that it leads to. */
export class Failure extends Error {
  constructor(
    readonly status: number,
    message: string,
    /** Lines to show beneath the message. */
    readonly detail = '',
  ) {
    super(message);
  }

  override toString(): string {
    return notice(this.message, this.detail);
  }
}

/** Text for standard error. File names and data reach messages, and must not drive the terminal. */
export function notice(message: string, detail = ''): string {
  return `jfvm: ${printable(message)}\n${detail && `${detail}\n`}`;
}

export function usage(message: string): Failure {
  return new Failure(Status.usage, message, "Run 'jfvm --help' for usage.");
}

/** `what` is such as "Cannot read a.json". An error that is not the system's is given back. */
export function systemFailure(what: string, error: unknown): unknown {
  const { errno } = error as NodeJS.ErrnoException;
  if (errno === undefined) return error;
  const cause = getSystemErrorMap().get(errno)?.[1] ?? (error as Error).message;
  return new Failure(Status.io, `${what}: ${cause}`);
}

export function formulaFailure(status: number, error: FormulaError, place?: string): Failure {
  const { source, span } = error;
  const reason = inTermsOfFlags(
    error instanceof RecordError ? error.reason : error.message,
    error.code,
  );
  const kind = status === Status.io ? '' : `${error.name}: `;
  const detail = source === undefined || span === undefined ? '' : excerpt(source, span);
  return new Failure(status, `${place ? `${place}: ` : ''}${kind}${reason}`, detail);
}

export function recordFailure(error: RecordError, file: string): Failure {
  const status = error.cause === undefined ? Status.io : Status.evaluation;
  const column = error.column === undefined ? '' : `:${error.column}`;
  return formulaFailure(status, error, `${file}:${error.line}${column}`);
}

export const ENCODING_ADVICE = 'Name its encoding with --encoding, such as --encoding windows-1252';

/** The library's advice names its options. */
function inTermsOfFlags(message: string, code: string): string {
  if (code === 'invalid-encoding') return `${message}. ${ENCODING_ADVICE}`;
  return message
    .replace(/Raise limits\.(\w+) to allow more/, 'Use --limit $1=N to allow more')
    .replace('Raise maxRecordSize to', 'Raise --max-record-size to')
    .replace('give items its path', 'use --items-at PATH')
    .replace('give its path in items', 'use --items-at PATH')
    .replace('the option items', '--items');
}
