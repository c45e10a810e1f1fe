// Cuts input where records seem to start. That is a guess, which the main thread's reader checks.
import { Buffer } from 'node:buffer';
import { readSync } from 'node:fs';
import { isWellFormed } from '../../stream/bytes/well-formed.js';
import type { Piece } from '../../stream/text.js';

/** Part of an open file, which any thread can read. */
export interface Range {
  readonly fd: number;
  readonly start: number;
  readonly end: number;
}

export type Content = Range | Piece;

export interface Batch {
  readonly content: Content;
  /** Whether it seems to be whole records, and is of a size that is worth sending. */
  readonly isShareable: boolean;
}

const LINE_FEED = 0x0a;
/** What the lines within a pretty-printed record start with. */
const CONTINUATIONS = Buffer.from(' \t\r\n,]}');
const READ_SIZE = 256 * 1024;
/** Less than this is quicker to do than to send. */
const SMALLEST_BATCH = 2048;
/** Large enough that a message costs nothing, and small enough to hold its output. */
const RANGE_SIZE = 2 ** 20;
const LARGEST_RANGE = 8 * RANGE_SIZE;
/** A small file is cut finer, in case the program is slow. */
const FEWEST_RANGES = 64;
/** How far to look for a record's start, at first and if that fails. */
const SEARCHES = [16 * 1024, READ_SIZE];

const buffer = Buffer.allocUnsafeSlow(READ_SIZE);

/** A piece lasts only until this thread next reads. */
export function* piecesOf(content: Content): Generator<Piece> {
  if (!isRange(content)) return yield content;
  for (let at = content.start, piece; at < content.end; at += piece.length) {
    piece = read(content.fd, at, Math.min(READ_SIZE, content.end - at));
    if (piece.length === 0) return;
    yield piece;
  }
}

export function isRange(content: Content): content is Range {
  return typeof content === 'object' && 'fd' in content;
}

export function read(fd: number, position: number, length: number): Buffer {
  return buffer.subarray(0, readSync(fd, buffer, 0, length, position));
}

/** The last range goes on to the file's end, wherever that is by then. */
export function* rangesOf(fd: number, size: number): Generator<Batch> {
  const step = Math.min(RANGE_SIZE, Math.max(SMALLEST_BATCH, Math.floor(size / FEWEST_RANGES)));
  let start = 0;
  for (let near = step; near < size; near = Math.max(near, start) + step) {
    const end = recordStartNear(fd, near);
    if (end === undefined) continue;
    yield { content: { fd, start, end }, isShareable: start > 0 && end - start <= LARGEST_RANGE };
    start = end;
  }
  yield { content: { fd, start, end: Infinity }, isShareable: false };
}

function recordStartNear(fd: number, position: number): number | undefined {
  for (const length of SEARCHES) {
    const start = firstRecordStart(read(fd, position, length));
    if (start > 0) return position + start;
  }
  return undefined;
}

/** Cuts each piece into the end of a record, whole records, and the start of one. */
export async function* batchesOf(pieces: AsyncIterable<Piece>): AsyncGenerator<Batch> {
  let isFirst = true;
  for await (const piece of pieces) {
    if (typeof piece === 'string' && !isWellFormed(piece)) {
      yield { content: piece, isShareable: false };
      continue;
    }
    // A copy, since batches wait their turn.
    const bytes = typeof piece === 'string' ? Buffer.from(piece) : Buffer.from(piece);
    const start = firstRecordStart(bytes);
    const end = start === 0 ? 0 : lastRecordStart(bytes);
    if (isFirst || end - start < SMALLEST_BATCH) {
      yield { content: bytes, isShareable: false };
    } else {
      yield { content: bytes.subarray(0, start), isShareable: false };
      yield { content: bytes.subarray(start, end), isShareable: true };
      yield { content: bytes.subarray(end), isShareable: false };
    }
    isFirst = false;
  }
}

function startsRecord(bytes: Buffer, at: number): boolean {
  return at < bytes.length && !CONTINUATIONS.includes(bytes[at]);
}

/** The first line that starts like a record, after the one that `bytes` starts in. Zero if none. */
function firstRecordStart(bytes: Buffer): number {
  let at = 0;
  do at = bytes.indexOf(LINE_FEED, at) + 1;
  while (at > 0 && !startsRecord(bytes, at));
  return at;
}

/** There must be one. */
function lastRecordStart(bytes: Buffer): number {
  let at = bytes.lastIndexOf(LINE_FEED);
  while (!startsRecord(bytes, at + 1)) at = bytes.lastIndexOf(LINE_FEED, at - 1);
  return at + 1;
}
