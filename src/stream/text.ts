// From a source to its text: whatever form the chunks have, inflated, and decoded if need be.
import { Buffer } from 'node:buffer';
import { setImmediate } from 'node:timers/promises';
import { types } from 'node:util';
import { describe } from '../values/describe.js';
import { invalidOption } from '../values/errors.js';
import { compressionOf, GZIP, gzipError, startsSignature, unsupported } from './compression.js';
import { detectEncoding } from './detect-encoding.js';
import { decoderFor, showsEncoding, utf8Decoder, type Decoder } from './encodings.js';

type Chunk = string | ArrayBufferView | ArrayBufferLike;

/** JSON text or its bytes, whole or in chunks. Node's and the web's readable streams both fit. */
export type RecordSource = Chunk | Iterable<Chunk> | AsyncIterable<Chunk>;

/** Text, or bytes that last only until the next piece is asked for. */
export type Piece = string | Uint8Array;

/** Text is cut to this, so that what is in hand stays small and is collected young. */
export const CHUNK_SIZE = 64 * 1024;
export const LARGEST_BYTES = 256 * 1024;

/** The event loop gets a turn after this many bytes. A piece counts as no less than the second. */
const BYTES_A_TURN = 512 * 1024;
const LEAST_PIECE = 256;

/** Gzip within gzip is an accident when it is two deep, and an attack long before this. */
const MOST_GZIP_LAYERS = 100;

/** Whether bytes that start with `head` need neither inflating nor decoding. */
export function isPlainUtf8(head: Uint8Array, encoding?: string): boolean {
  return compressionOf(head) === undefined && detectEncoding(head, encoding) === 'utf-8';
}

/** The text of a source as it arrives. */
export function readText(source: RecordSource, encoding?: string): AsyncGenerator<string> {
  return decoded(readPieces(source, encoding), utf8Decoder());
}

/** As `readText`, but UTF-8 stays bytes: unchecked, and cut anywhere. */
export async function* readPieces(
  source: RecordSource,
  encoding?: string,
  layers = 0,
): AsyncGenerator<Piece> {
  const pieces = cut(source);
  try {
    const head = await readHead(pieces);
    if (head.length === 0) return;
    if (typeof head === 'string' ? encoding === undefined : isPlainUtf8(head, encoding)) {
      yield head;
      yield* pieces;
      return;
    }
    const compression = typeof head === 'string' ? undefined : compressionOf(head);
    if (compression === undefined) {
      const decoder = await decoderFor(bytesOf(head), encoding);
      yield* decoded(
        rejoined(head, pieces, (piece) => piece),
        decoder,
      );
      return;
    }
    if (compression !== GZIP) throw unsupported(compression);
    if (layers === MOST_GZIP_LAYERS) throw gzipError(`nested more than ${layers} deep`);
    const { gunzip } = await import('./gzip.js');
    yield* readPieces(gunzip(rejoined(head, pieces, bytesOf)), encoding, layers + 1);
  } finally {
    // Not awaited, since a source may be slow to close, or fail to.
    pieces.return(undefined).catch(() => undefined);
  }
}

async function* cut(source: RecordSource): AsyncGenerator<Piece> {
  const chunks = isChunk(source) ? [source] : source;
  if (!(Symbol.asyncIterator in Object(chunks) || Symbol.iterator in Object(chunks)))
    throw notText(source);
  let sinceTurn = 0;
  for await (const chunk of chunks) {
    const whole = asPiece(chunk);
    const size = typeof whole === 'string' ? CHUNK_SIZE : LARGEST_BYTES;
    for (let at = 0; at < whole.length; at += size) {
      const piece =
        typeof whole === 'string' ? whole.slice(at, at + size) : whole.subarray(at, at + size);
      yield piece;
      // A source in memory never waits, and promises alone would starve timers and sockets.
      if ((sinceTurn += Math.max(piece.length, LEAST_PIECE)) < BYTES_A_TURN) continue;
      sinceTurn = 0;
      await setImmediate();
    }
  }
}

/** Joins the first pieces until they show the format. Empty if there are none. */
async function readHead(pieces: AsyncIterator<Piece>): Promise<Piece> {
  let head: Uint8Array = new Uint8Array();
  while (!showsEncoding(head) || startsSignature(head)) {
    const { done, value } = await pieces.next();
    if (done) break;
    if (typeof value === 'string' && head.length === 0) return value;
    head = Buffer.concat([head, bytesOf(value)]);
  }
  return head;
}

async function* rejoined<T>(
  head: Piece,
  rest: AsyncIterable<Piece>,
  convert: (piece: Piece) => T,
): AsyncGenerator<T> {
  yield convert(head);
  for await (const piece of rest) yield convert(piece);
}

async function* decoded(pieces: AsyncIterable<Piece>, decoder: Decoder): AsyncGenerator<string> {
  for await (const piece of pieces) {
    if (typeof piece === 'string') yield piece;
    else
      for (let at = 0; at < piece.length; at += CHUNK_SIZE)
        yield decoder.write(piece.subarray(at, at + CHUNK_SIZE));
  }
  yield decoder.end();
}

function bytesOf(piece: Piece): Uint8Array {
  return typeof piece === 'string' ? Buffer.from(piece) : piece;
}

/** Any view stands for the bytes that it covers. */
export function asPiece(chunk: unknown): Piece {
  if (!isChunk(chunk)) throw notText(chunk);
  if (typeof chunk === 'string' || chunk instanceof Uint8Array) return chunk;
  return ArrayBuffer.isView(chunk)
    ? new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength)
    : new Uint8Array(chunk);
}

function isChunk(value: unknown): value is Chunk {
  return typeof value === 'string' || ArrayBuffer.isView(value) || types.isAnyArrayBuffer(value);
}

function notText(found: unknown): Error {
  return invalidOption(
    `Expected JSON text or bytes, whole or in chunks, but found ${describe(found)}`,
  );
}
