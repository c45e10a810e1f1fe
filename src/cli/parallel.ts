// Each chunk is cut into a head, a body of lines that look like whole records, and a tail. Workers
// attempt the bodies ahead of time. One reader on the main thread takes the rest in order, and
// accepts a worker's result only if it finds itself between records where that body starts.
import type { ReadOptions } from '../stream/options.js';
import { blocksOfLines, placeDamage } from '../stream/pipeline.js';
import { RecordReader } from '../stream/reader.js';
import type { RecordError } from '../stream/record-error.js';
import { readText, type RecordSource } from '../stream/text.js';
import type { Pool } from './pool.js';
import type { Printer } from './printer.js';

/** Less than this is quicker to do than to send. */
const SMALLEST_BODY = 2048;
const BATCHES_PER_WORKER = 4;
const STARTS_RECORD = /[^\s,\]}]/;

/** Gives what `readChunks` would. */
export async function* readInParallel(
  source: RecordSource,
  options: ReadOptions,
  printer: Printer,
  pool: Pool,
): AsyncGenerator<Iterable<string | RecordError>> {
  const reader = new RecordReader(options.maxRecordSize);
  const drain = blocksOfLines(printer.print);
  const readHere = (text: string): Iterable<string | RecordError> => {
    reader.push(text);
    return drain(reader);
  };
  const batches = dispatch(readText(source, options.encoding), pool);
  try {
    for await (const { head, body, tail, attempt } of ahead(
      batches,
      pool.size * BATCHES_PER_WORKER,
    )) {
      yield readHere(head);
      const result = await attempt;
      if (result !== undefined && reader.isBetweenRecords) {
        reader.passLines(result.lines);
        printer.verdict = result.verdict ?? printer.verdict;
        yield [result.output];
        yield readHere(tail);
      } else {
        yield readHere(body + tail);
      }
    }
  } catch (error) {
    throw placeDamage(error, reader);
  }
  reader.end();
  yield drain(reader);
}

async function* dispatch(texts: AsyncIterable<string>, pool: Pool) {
  for await (const text of texts) {
    const [start, end] = findBody(text);
    const body = text.slice(start, end);
    const attempt = body.length < SMALLEST_BODY ? undefined : pool.attempt(body);
    yield { head: text.slice(0, start), body, tail: text.slice(end), attempt };
  }
}

/** From the first to the last line that starts like a record. Pretty-printing indents the others. */
function findBody(text: string): [number, number] {
  const startsRecord = (lineFeed: number): boolean => STARTS_RECORD.test(text.charAt(lineFeed + 1));
  let first = text.indexOf('\n');
  while (first >= 0 && !startsRecord(first)) first = text.indexOf('\n', first + 1);
  if (first < 0) return [0, 0];
  let last = text.lastIndexOf('\n');
  while (!startsRecord(last)) last = text.lastIndexOf('\n', last - 1);
  return [first + 1, last + 1];
}

/** Keeps `count` requests open, without waiting for a later item to hand on an earlier one. */
async function* ahead<T>(items: AsyncGenerator<T, void>, count: number): AsyncGenerator<T> {
  const requests: Promise<IteratorResult<T, void>>[] = [];
  for (;;) {
    while (requests.length < count) {
      const request = items.next();
      // A failure is met in its turn, below.
      request.catch(() => undefined);
      requests.push(request);
    }
    const { done, value } = await requests.shift()!;
    if (done) return;
    yield value;
  }
}
