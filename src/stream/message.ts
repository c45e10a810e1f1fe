// One document that is already in hand, such as the body of a request.
import { Buffer } from 'node:buffer';
import type { EvaluateOptions } from '../engine/options.js';
import type { Program } from '../engine/program.js';
import type { JsonValue } from '../values/types.js';
import { Builder } from './bytes/builder.js';
import { ByteReader } from './bytes/byte-reader.js';
import { decodeText, parseSource } from './bytes/decode.js';
import { FieldTree } from './bytes/field-tree.js';
import { ENTRY_WORDS, RECORD_COUNT, SETTLED, TAPE_WORDS, WINDOW_SIZE } from './bytes/layout.js';
import { sharedSimd } from './bytes/simd.js';
import { isWellFormed } from './bytes/well-formed.js';
import { compressionOf } from './compression.js';
import { decodeWhole } from './encodings.js';
import { malformed } from './faults.js';
import { checkOptions, type ReadOptions } from './options.js';
import { RecordError } from './record-error.js';
import { sizeLimit } from './record-size.js';
import { parseRecord, type Subject } from './record.js';
import { unreadable } from './reader.js';
import { subjectOf } from './subject.js';
import { asPiece, isPlainUtf8, type Piece } from './text.js';

/** One JSON document, as text or bytes. */
export type JsonText = string | ArrayBufferView | ArrayBufferLike;

export interface TextOptions extends Omit<ReadOptions, 'items'>, EvaluateOptions {}

const LINE_FEED = 0x0a;

/** The program's result for a document, of which only the fields that it reads are built. */
export function evaluateText<Result>(
  program: Program<Result>,
  json: JsonText,
  options?: TextOptions,
): Result {
  return program.evaluate(inputFor(program, json, options), options);
}

/** As `evaluateText`, for the program's `test`. */
export function testText(
  program: Program<unknown>,
  json: JsonText,
  options?: TextOptions,
): boolean {
  return program.test(inputFor(program, json, options), options);
}

function inputFor(program: Program<unknown>, json: JsonText, options?: TextOptions): JsonValue {
  return readMessage(subjectOf(program, options?.globals), json, options && checkOptions(options));
}

/** The document's value, with at least the subject's fields. Throws a RecordError if it has none. */
export function readMessage(
  subject: Subject,
  json: JsonText,
  options: ReadOptions = {},
): JsonValue {
  const piece = asPiece(json);
  const tree = FieldTree.of(subject.fields);
  let value;
  if (typeof piece === 'string' && tree.isWhole) value = parseWhole(piece, options);
  else if (typeof piece === 'string' || (options.encoding ?? 'utf-8') === 'utf-8')
    value = scanInPlace(tree, piece, options);
  return value === undefined ? readInFull(subject, decoded(piece, options), options) : value;
}

/** A scan would only come on top of JSON.parse. */
function parseWhole(text: string, options: ReadOptions): JsonValue | undefined {
  if (text.length > WINDOW_SIZE || Buffer.byteLength(text) > sizeLimit(options.maxRecordSize))
    return undefined;
  try {
    return parseRecord(text, 1, options).value;
  } catch {
    return undefined;
  }
}

/** The usual case, with no reader to set up: valid UTF-8 that fits the scanner's window. */
function scanInPlace(tree: FieldTree, piece: Piece, options: ReadOptions): JsonValue | undefined {
  const simd = sharedSimd();
  if (simd === undefined || piece.length >= WINDOW_SIZE) return undefined;
  simd.select(tree);
  const { window, state, tape } = simd;
  let { length } = piece;
  if (typeof piece !== 'string') window.set(piece);
  else if (isWellFormed(piece)) length = window.write(piece);
  else return undefined;
  // A text that does not fit is cut before a character.
  if (length > WINDOW_SIZE - 4) return undefined;

  // A number at the very end is complete only when something follows it.
  window[length++] = LINE_FEED;
  simd.clearState();
  const isValid = simd.scan(length, false, sizeLimit(options.maxRecordSize));
  if (!isValid || state[RECORD_COUNT] !== 1 || state[SETTLED] !== length) return undefined;

  const bigIntegers = options.bigIntegers === true;
  const last = state[TAPE_WORDS] - ENTRY_WORDS;
  const start = tape[last + 2];
  if (!tree.isWhole) return new Builder(simd, tree, bigIntegers).record(0, window, start);
  return parseSource(
    decodeText(window, start, tape[last + 3], tape[last]),
    tape[last],
    bigIntegers,
  );
}

function decoded(piece: Piece, { encoding }: ReadOptions): Piece {
  if (typeof piece === 'string' || isPlainUtf8(piece, encoding)) return piece;
  const compression = compressionOf(piece);
  if (compression === undefined) return decodeWhole(piece, encoding);
  const reason = `The message is compressed with ${compression.name}. Decompress it first`;
  throw new RecordError('SyntaxError', 'unsupported-compression', reason, { line: 1 });
}

function readInFull(subject: Subject, piece: Piece, options: ReadOptions): JsonValue {
  const reader = new ByteReader(subject, { ...options, items: false });
  const values: JsonValue[] = [];
  const drain = (): void => {
    for (let record; (record = reader.next()) !== undefined;) {
      if (record instanceof RecordError) throw record;
      if (values.push(record.input) > 1)
        throw unreadable(malformed('expected one value, but another follows'), {
          line: record.line,
        });
    }
  };
  reader.push(piece);
  drain();
  reader.end();
  drain();
  if (values.length === 1) return values[0];
  throw unreadable(malformed('expected a value, but the input is empty'), { line: 1 });
}
