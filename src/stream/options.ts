import type { EvaluateOptions } from '../engine/options.js';
import { describe } from '../values/describe.js';
import { invalidOption } from '../values/errors.js';
import { encodingNamed } from './encodings.js';
import type { RecordError } from './record-error.js';

export interface ReadOptions {
  /** A WHATWG label, for bytes that have no byte-order mark. The default is UTF-8. */
  readonly encoding?: string;
  /** In bytes of UTF-8. The default is 256 MiB. */
  readonly maxRecordSize?: number;
  /** Makes each element of an array a record: a top-level one, or that at a dotted path or keys. */
  readonly items?: boolean | string | readonly string[];
  /** Integers beyond 2^53 keep their digits, as BigInts, in records and in the expression. */
  readonly bigIntegers?: boolean;
}

export interface StreamOptions extends ReadOptions, EvaluateOptions {
  /** Receives each bad record, which is then skipped. Without it, the first ends the stream. */
  readonly onError?: (error: RecordError) => void;
}

export function checkOptions(options: StreamOptions = {}): StreamOptions {
  const { encoding, maxRecordSize: size, onError, items = false, bigIntegers = false } = options;
  if (size !== undefined && !(typeof size === 'number' && size > 0))
    throw invalidOption(`maxRecordSize must be a positive number, but is ${describe(size)}`);
  if (onError !== undefined && typeof onError !== 'function')
    throw invalidOption(`The option onError must be a function, but is ${describe(onError)}`);
  if (typeof bigIntegers !== 'boolean')
    throw invalidOption(`bigIntegers must be true or false, but is ${describe(bigIntegers)}`);
  const isKeys = Array.isArray(items) && items.every((key) => typeof key === 'string');
  if (!(isKeys || typeof items === 'boolean' || typeof items === 'string'))
    throw invalidOption(`items must be true, a dotted path or keys, but is ${describe(items)}`);
  return encoding === undefined
    ? options
    : { ...options, encoding: encodingNamed(String(encoding)) };
}
