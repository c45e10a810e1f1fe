// The byte reader against the text reader alone, whose values are JSON.parse's.
import assert from 'node:assert/strict';
import { ByteReader } from '../../../src/stream/bytes/byte-reader.js';
import { ScannedRecord } from '../../../src/stream/bytes/scanned-record.js';
import { utf8Decoder } from '../../../src/stream/encodings.js';
import { ItemReader } from '../../../src/stream/items/item-reader.js';
import { RecordReader } from '../../../src/stream/reader.js';
import { RecordError } from '../../../src/stream/record-error.js';
import { cut } from '../../analysis/cut.js';
import { inputs } from './inputs.js';

/** What `see` makes of each record, and the message of each error. */
export function outcomesOf(reader, pieces, see) {
  const outcomes = [];
  const drain = () => {
    for (let next; (next = reader.next()) !== undefined;)
      outcomes.push(next instanceof RecordError ? next.message : see(next));
  };
  for (const piece of pieces) {
    if (reader.failure !== undefined) break;
    reader.push(piece);
    drain();
  }
  if (reader.failure === undefined) reader.end();
  drain();
  return reader.failure === undefined
    ? outcomes
    : [...outcomes, `Fatal: ${reader.failure.message}`];
}

/** Gives the outcomes, and how many of them the SIMD scanner read. */
export function compare(pieces, fields, options = {}) {
  const decoder = utf8Decoder();
  const isText = typeof pieces[0] === 'string';
  const whole = isText ? pieces.join('') : decoder.write(Buffer.concat(pieces)) + decoder.end();
  const plain = options.items ? new ItemReader(options.items, options) : new RecordReader(options);
  const expected = outcomesOf(plain, [whole], ({ line, text, value }) => ({
    line,
    text,
    value,
    input: cut(value, fields),
  }));

  // The text reader starts, and would keep a first piece that has invalid bytes from the scanner.
  const [first = '', ...rest] = pieces;
  const given = isText ? pieces : [first.slice(0, 2), first.slice(2), ...rest];
  let scanned = 0;
  const isExact = fields.flat().every((name) => name.isWellFormed());
  const outcomes = outcomesOf(new ByteReader({ fields }, options), given, (record) => {
    const { line, text, value, input, isOneLine } = record;
    const isScanned = record instanceof ScannedRecord;
    scanned += isScanned;
    if (isScanned) assert.equal(isOneLine, !/[\r\n]/.test(text));
    return { line, text, value, input: isScanned && isExact ? input : cut(input, fields) };
  });
  assert.deepEqual(outcomes, expected);
  return { outcomes, scanned };
}

/** One random input. A valid one must give the records that it was made of, all by the scanner. */
export function fuzz(seed) {
  const random = inputs(seed);
  const { below, pick, several } = random;
  const items = below(3) === 0 ? several(2, random.name) : undefined;
  const isLong = below(400) === 0;
  const groups = several(2, () => several(isLong ? 3000 : 5, () => random.text(3)));
  const records = groups.flat();
  let bytes = Buffer.from(
    random.join(items ? groups.map((group) => random.envelope(items, group)) : records),
  );
  const damages = pick([0, 1, 1, 2, 5]);
  for (let i = 0; i < damages; i++) bytes = random.damage(bytes);
  const source = below(6) === 0 ? bytes.toString() : bytes;
  const pieces = isLong ? [source] : random.chunks(source);
  const options = { items, bigIntegers: below(2) === 0 };
  try {
    const { outcomes, scanned } = compare(pieces, random.fields(), options);
    if (damages === 0)
      assert.deepEqual(
        outcomes.map(({ text }) => text),
        records,
      );
    if (damages === 0 && source === bytes) assert.equal(scanned, records.length);
    return {
      bytes: bytes.length,
      scanned,
      errors: outcomes.filter((outcome) => typeof outcome === 'string').length,
    };
  } catch (error) {
    throw new Error(`Seed ${seed}: ${JSON.stringify(bytes.toString().slice(0, 2000))}`, {
      cause: error,
    });
  }
}
