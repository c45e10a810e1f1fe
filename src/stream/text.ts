import { Buffer } from 'node:buffer';
import { describe } from '../values/describe.js';
import { invalidOption } from '../values/errors.js';
import { decoderFor, showsFormat } from './encodings.js';
import { gunzip, isGzip } from './gzip.js';

type Chunk = string | Uint8Array;

/** JSON text or its bytes, whole or in chunks. Node's and the web's readable streams both fit. */
export type RecordSource = Chunk | Iterable<Chunk> | AsyncIterable<Chunk>;

/** Larger chunks are cut to this, so that the text in hand stays small and is collected young. */
export const CHUNK_SIZE = 64 * 1024;

/** The text of a source, inflated and decoded as it arrives. */
export async function* readText(
  source: RecordSource,
  encoding: string | undefined,
): AsyncGenerator<string> {
  const chunks = withWholeHead(cut(source));
  try {
    const { done, value: head } = await chunks.next();
    if (done) return;
    if (typeof head !== 'string' && isGzip(head)) {
      yield* readText(gunzip(asBytes(head, chunks)), encoding);
      return;
    }
    const decoder = decoderFor(bytesOf(head), encoding);
    const decode = (chunk: Chunk): string =>
      typeof chunk === 'string' ? chunk : decoder.write(chunk);
    yield decode(head);
    for await (const chunk of chunks) yield decode(chunk);
    yield decoder.end();
  } finally {
    // Not awaited: the inflater reads ahead, and may be waiting on a source that has gone quiet.
    chunks.return(undefined).catch(() => undefined);
  }
}

async function* cut(source: RecordSource): AsyncGenerator<Chunk> {
  const chunks = isChunk(source) ? [source] : source;
  if (!(Symbol.asyncIterator in Object(chunks) || Symbol.iterator in Object(chunks)))
    throw notText(source);
  for await (const chunk of chunks) {
    if (!isChunk(chunk)) throw notText(chunk);
    for (let at = 0; at < chunk.length; at += CHUNK_SIZE) {
      const end = at + CHUNK_SIZE;
      yield typeof chunk === 'string' ? chunk.slice(at, end) : chunk.subarray(at, end);
    }
  }
}

/** Joins the first chunks until they show the format. */
async function* withWholeHead(chunks: AsyncGenerator<Chunk>): AsyncGenerator<Chunk> {
  let head: Uint8Array | undefined = new Uint8Array();
  for await (const chunk of chunks) {
    if (head === undefined || (typeof chunk === 'string' && head.length === 0)) {
      head = undefined;
      yield chunk;
    } else {
      head = Buffer.concat([head, bytesOf(chunk)]);
      if (!showsFormat(head)) continue;
      yield head;
      head = undefined;
    }
  }
  if (head?.length) yield head;
}

async function* asBytes(head: Uint8Array, rest: AsyncIterable<Chunk>): AsyncGenerator<Uint8Array> {
  yield head;
  for await (const chunk of rest) yield bytesOf(chunk);
}

function bytesOf(chunk: Chunk): Uint8Array {
  return typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
}

function isChunk(value: unknown): value is Chunk {
  return typeof value === 'string' || ArrayBuffer.isView(value);
}

function notText(found: unknown): Error {
  return invalidOption(
    `Expected JSON text or bytes, whole or in chunks, but found ${describe(found)}`,
  );
}
