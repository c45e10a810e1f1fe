import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { filterRecords } from '../../src/stream/index.js';
import { inChunks, outline, readAll, utf16be } from './support.js';

const TEXT = '{"a":"é€😀\ufffd"}\n"\ufeff"\n';
const RECORDS = ['1 {"a":"é€😀\ufffd"}', '2 "\ufeff"'];
const bytes = (text) => Buffer.from(text, 'latin1');

describe.each([1, 2, 3, 5, 1000])('in chunks of %i bytes', (size) => {
  const read = (input, options) => readAll(inChunks(input, size), options);

  test.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
    ['UTF-16LE', Buffer.from(TEXT, 'utf16le')],
    ['UTF-16LE with a mark', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
    ['UTF-16BE', utf16be(TEXT)],
    ['UTF-16BE with a mark', utf16be(`\ufeff${TEXT}`)],
    ['gzip', gzipSync(TEXT)],
    ['gzipped UTF-16', gzipSync(utf16be(TEXT))],
    [
      'joined gzip files',
      Buffer.concat(inChunks(Buffer.from(TEXT), 9).map((part) => gzipSync(part))),
    ],
  ])('%s', async (_, input) => {
    expect(outline(await read(input))).toEqual(RECORDS);
  });

  test.each([
    ['windows-1252', bytes('"\xe9\x80"'), 'é€'],
    ['latin1', Buffer.from('\ufeff"é"'), 'é'],
    ['shift_jis', bytes('"\x83\x5c"'), 'ソ'],
    ['utf16le', Buffer.from('"é"', 'utf16le'), 'é'],
  ])('the encoding %s, unless a mark says otherwise', async (encoding, input, value) => {
    expect(await read(input, { encoding })).toMatchObject([{ value }]);
  });

  test.each([
    ['Latin-1', bytes('1\n"caf\xe9"\n3'), undefined],
    ['a byte outside a string', bytes('1\n[\xff]\n3'), undefined],
    ['an overlong form', bytes('1\n"\xc0\xaf"\n3'), undefined],
    ['an encoded surrogate', bytes('1\n"\xed\xa0\x80"\n3'), undefined],
    ['a character cut by a line feed', bytes('1\n"\xf0\x9f\n3'), undefined],
    ['a lone surrogate in UTF-16', Buffer.from('1\n"\ud83d"\n3', 'utf16le'), undefined],
    ['half a Shift JIS character', bytes('1\n"\x83"\n3'), 'shift_jis'],
  ])('%s spoils only its own record', async (_, input, encoding) => {
    const outcomes = await read(input, { encoding });
    expect(outline(outcomes)).toEqual(['1 1', '2 !', '3 3']);
    expect(outcomes[1].code).toBe('invalid-encoding');
  });

  test.each([[bytes('1\n"\xe2\x82')], [bytes('1\0\n\0"')]])(
    'input that ends inside a character',
    async (input) => {
      expect(await read(input)).toMatchObject([
        { value: 1 },
        { code: 'invalid-encoding', line: 2 },
      ]);
    },
  );
});

test('a single byte is a record', async () => {
  expect(outline(await readAll(bytes('7')))).toEqual(['1 7']);
});

test('a source may fill one buffer again and again', async () => {
  function* refilled(input) {
    const buffer = Buffer.alloc(1);
    for (buffer[0] of input) yield buffer;
  }
  expect(outline(await readAll(refilled(Buffer.from(TEXT))))).toEqual(RECORDS);
  expect(outline(await readAll(refilled(gzipSync(TEXT))))).toEqual(RECORDS);
});

describe('bad gzip', () => {
  const count = 50_000;
  const whole = gzipSync(Array.from({ length: count }, (_, i) => `${i}\n`).join(''));

  test('truncation is reported after every record that survives', async () => {
    let seen = 0;
    const read = async () => {
      for await (const { value } of filterRecords({ test: () => true }, whole.subarray(0, -8)))
        if (value === seen) seen++;
    };
    await expect(read()).rejects.toMatchObject({ code: 'invalid-gzip', line: count + 1 });
    expect(seen).toBe(count);
  });

  test('a wrong checksum is reported', async () => {
    const damaged = Buffer.from(whole);
    damaged[damaged.length - 6] ^= 1;
    await expect(readAll(damaged)).rejects.toThrow('The gzip data is damaged');
  });

  test("the source's own failure stays as it is", async () => {
    const failure = new Error('unplugged');
    function* source() {
      yield whole.subarray(0, 100);
      throw failure;
    }
    await expect(readAll(source())).rejects.toBe(failure);
  });
});
