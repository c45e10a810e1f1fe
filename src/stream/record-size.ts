import { constants } from 'node:buffer';
import { RecordError } from './record-error.js';
import { CHUNK_SIZE } from './text.js';

export const DEFAULT_MAX_RECORD_SIZE = 256 * 2 ** 20;
/** A record and the chunk that ends it must fit in one string. */
const LARGEST_RECORD_SIZE = constants.MAX_STRING_LENGTH - 4 * CHUNK_SIZE;

export function sizeLimit(maxRecordSize = DEFAULT_MAX_RECORD_SIZE): number {
  return Math.min(maxRecordSize, LARGEST_RECORD_SIZE);
}

/** `first` is the record's first character, if it is JSON that `items` could take apart. */
export function tooLarge(limit: number, line: number, first?: string): RecordError {
  const advice = [
    limit < LARGEST_RECORD_SIZE ? 'Raise maxRecordSize to allow more' : 'Split it up',
    ...(first === '[' ? ['To read its elements one by one, use the option items'] : []),
    ...(first === '{' ? ['To read an array in it one element at a time, give items its path'] : []),
  ];
  const reason = `The record is too large: the limit is ${limit} bytes. ${advice.join('. ')}`;
  return new RecordError('LimitError', 'limit-record-size', reason, { line });
}
