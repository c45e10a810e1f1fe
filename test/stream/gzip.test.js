import { PassThrough, Readable } from 'node:stream';
import { constants, crc32, deflateRawSync, gzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { compile } from '../../src/index.js';
import { mapRecords } from '../../src/stream/index.js';
import { inChunks } from './support.js';

const WHOLE = compile('@');
const zeros = (count) => Buffer.alloc(count);
const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const [one, two] = [gzipSync('[1]\n'), gzipSync('[2]\n')];

/** The results, and then the message of the error if there is one. */
async function read(source) {
  const seen = [];
  try {
    for await (const value of mapRecords(WHOLE, source)) seen.push(value);
  } catch (error) {
    seen.push(`${error.code}: ${error.message}`);
  }
  return seen;
}

function flipped(bytes, at) {
  const copy = Buffer.from(bytes);
  copy[at < 0 ? copy.length + at : at] ^= 0x20;
  return copy;
}

function withFullHeader(member, spoil = 0) {
  const header = join([0x1f, 0x8b, 8, 30], zeros(6), [3, 0, 0, 1, 0], 'name\0', 'a comment\0');
  const checksum = crc32(header) ^ spoil;
  return join(header, [checksum & 0xff, (checksum >> 8) & 0xff], member.subarray(10));
}

/** Sound data, and then a block of a type that does not exist. */
const withBadBlock = (text) =>
  join(one.subarray(0, 10), deflateRawSync(text, { finishFlush: constants.Z_FULL_FLUSH }), [7, 0]);

const nested = (depth) => (depth === 0 ? '[1]\n' : gzipSync(nested(depth - 1)));
const fault = (words) => expect.stringMatching(new RegExp(`^invalid-gzip: Line \\d+: .*${words}`));

describe.each([1, 7, 1e6])('in chunks of %i bytes', (size) => {
  test.each([
    ['padding between members', join(one, zeros(1), two, zeros(600), one), [[1], [2], [1]]],
    ['padding at the end', join(one, two, zeros(512)), [[1], [2]]],
    ['empty members', join(gzipSync(''), one, gzipSync(''), two, gzipSync('')), [[1], [2]]],
    ['every field of a header', join(withFullHeader(one), withFullHeader(two)), [[1], [2]]],
    ['a member stored in a member', gzipSync(join(one, two), { level: 0 }), [[1], [2]]],
    ['text at the end', join(one, two, '[3]\n'), [[1], [2], fault('something else follows')]],
    ['text after padding', join(one, zeros(9), '\n'), [[1], fault('something else follows')]],
    ['text between members', join(one, 'x', two), [[1], fault('something else follows')]],
    ['no line feed before the fault', join(gzipSync('[1]'), 'x'), [[1], fault('follows')]],
    ['a bad checksum', join(one, flipped(two, -6), one), [[1], [2], fault('data check')]],
    ['a bad length', join(one, flipped(two, -2), one), [[1], [2], fault('length check')]],
    ['a bad header', join(one, flipped(two, 3)), [[1], fault('invalid header')]],
    ['a bad header checksum', join(one, withFullHeader(two, 1)), [[1], fault('header check')]],
    ['a bad block', join(one, withBadBlock('[2]\n')), [[1], [2], fault('invalid block type')]],
  ])('%s', async (_, input, expected) => {
    expect(await read(inChunks(input, size))).toEqual(expected);
  });
});

test('a cut anywhere is reported, after the members before it', async () => {
  const second = withFullHeader(two);
  for (let length = 1; length < second.length; length++) {
    const seen = await read(join(one, second.subarray(0, length)));
    expect([seen[0], seen.at(-1)]).toEqual([[1], fault('truncated')]);
  }
});

test.each([
  ['trailing text', (text) => join(gzipSync(text), 'x')],
  ['a bad checksum', (text) => flipped(gzipSync(text), -6)],
  ['a bad block', withBadBlock],
])('every record of a long member comes before %s', async (_, damaged) => {
  const numbers = Array.from({ length: 6000 }, (_, n) => n);
  const text = numbers.map((n) => `${n}${' '.repeat(100)}\n`).join('');
  expect(await read(damaged(text))).toEqual([...numbers, fault('damaged')]);
});

test('a member for each line, cut into chunks anywhere', async () => {
  const numbers = Array.from({ length: 1000 }, (_, n) => n);
  const input = join(...numbers.map((n) => gzipSync(`${n}\n`)));
  expect(await read(inChunks(input, 1001))).toEqual(numbers);
});

test('gzip may be nested 100 deep, and no deeper', async () => {
  expect(await read(nested(100))).toEqual([[1]]);
  expect(await read(nested(101))).toEqual([fault('nested more than 100 deep')]);
});

describe.each([
  ['between members', one],
  ['within a member', gzipSync('[1]\n', { finishFlush: constants.Z_SYNC_FLUSH })],
  ['within two layers', gzipSync(one, { finishFlush: constants.Z_SYNC_FLUSH })],
])('leaving early closes a source that is quiet %s', (_, bytes) => {
  test.each([
    ['Node', (stream) => stream],
    ['web', Readable.toWeb],
  ])('%s', async (_, dress) => {
    const source = new PassThrough().on('error', () => undefined);
    source.write(bytes);
    const results = mapRecords(WHOLE, dress(source));
    expect((await results.next()).value).toEqual([1]);
    await results.return();
    await vi.waitFor(() => expect(source.destroyed).toBe(true), 10_000);
  });
});

test.each([
  ['zstd', '28b52ffd0458'],
  ['xz', 'fd377a585a000004'],
  ['bzip2', '425a6839314159265359'],
  ['lz4', '04224d1864'],
  ['zip', '504b03041400'],
])('%s is named, however it arrives', async (name, hex) => {
  const bytes = Buffer.from(hex, 'hex');
  const refusal = new RegExp(`^unsupported-compression: .* compressed with ${name},`);
  for (const source of [bytes, inChunks(bytes, 1), gzipSync(bytes)])
    expect(await read(source)).toEqual([expect.stringMatching(refusal)]);
});
