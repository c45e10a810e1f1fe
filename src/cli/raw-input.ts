// Input that is text and not JSON, for -R and --rawfile.
import { Buffer } from 'node:buffer';
import { explainInvalidBytes, INVALID_BYTES } from '../stream/invalid-bytes.js';
import type { ReadOptions } from '../stream/options.js';
import { placeDamage, type Drain } from '../stream/pipeline.js';
import { RecordError } from '../stream/record-error.js';
import { sizeLimit, tooLarge } from '../stream/record-size.js';
import { parsedRecord, type ReadRecord, type Records } from '../stream/record.js';
import { readText, type RecordSource } from '../stream/text.js';

/** As `readChunks`, with each line a string. Only a line feed ends one, as in jq. */
export async function* readLines<T>(
  source: RecordSource,
  options: ReadOptions,
  drain: Drain<T>,
): AsyncGenerator<Iterable<T | RecordError>> {
  const reader = new LineReader(sizeLimit(options.maxRecordSize));
  try {
    for await (const text of withoutMark(readText(source, options.encoding))) {
      reader.push(text);
      yield drain(reader);
    }
  } catch (error) {
    throw placeDamage(error, reader);
  }
  reader.end();
  yield drain(reader);
}

/** The text, after `earlier`, is one record and is held to the size of one. */
export async function readWholeText(
  source: RecordSource,
  options: ReadOptions,
  earlier = '',
): Promise<string> {
  const limit = sizeLimit(options.maxRecordSize);
  let whole = '';
  let size = Buffer.byteLength(earlier);
  try {
    for await (const text of withoutMark(readText(source, options.encoding))) {
      if ((size += Buffer.byteLength(text)) > limit) throw tooLarge(limit, 1);
      whole += text;
    }
  } catch (error) {
    throw placeDamage(error, { line: lineAt(whole, whole.length) });
  }
  const error = invalidBytesIn(whole, 1);
  if (error !== undefined) throw error;
  return earlier + whole;
}

class LineReader implements Records {
  line = 1;
  private text = '';
  private at = 0;
  /** The start of a line that an earlier piece ended in. One that is too large is not kept. */
  private partial = '';
  private size = 0;

  constructor(private readonly limit: number) {}

  push(text: string): void {
    this.text = text;
    this.at = 0;
  }

  end(): void {
    this.push(this.size > 0 ? '\n' : '');
  }

  next(): ReadRecord | RecordError | undefined {
    for (;;) {
      const end = this.text.indexOf('\n', this.at);
      const piece = this.text.slice(this.at, end < 0 ? undefined : end);
      const wasRefused = this.size > this.limit;
      this.size += Buffer.byteLength(piece);
      const fits = this.size <= this.limit;
      const { line } = this;
      const text = fits ? this.partial + piece : '';
      if (end < 0) this.keep(text);
      else this.startLine(end + 1);
      if (!fits && !wasRefused) return tooLarge(this.limit, line);
      if (end < 0) return undefined;
      if (fits) return invalidBytesIn(text, line) ?? parsedRecord(text, text, line);
    }
  }

  private keep(partial: string): void {
    this.partial = partial;
    this.push('');
  }

  private startLine(at: number): void {
    this.at = at;
    this.line++;
    this.partial = '';
    this.size = 0;
  }
}

async function* withoutMark(texts: AsyncIterable<string>): AsyncGenerator<string> {
  let isFirst = true;
  for await (const text of texts) {
    yield isFirst ? text.replace(/^\ufeff/, '') : text;
    isFirst &&= text === '';
  }
}

function invalidBytesIn(text: string, firstLine: number): RecordError | undefined {
  const mark = INVALID_BYTES.exec(text);
  if (mark === null) return undefined;
  const line = firstLine - 1 + lineAt(text, mark.index);
  return new RecordError('SyntaxError', 'invalid-encoding', explainInvalidBytes(mark[0]), { line });
}

function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}
