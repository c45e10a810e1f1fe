import { describe, expect, test } from 'vitest';
import { compile } from '../../src/index.js';
import { filterRecords } from '../../src/stream/index.js';
import { collect, inChunks, outline, readAll } from './support.js';

describe('bytes in any form', () => {
  const { buffer } = new TextEncoder().encode('xxxxxxxx[1]\n[2]\nxxxxxxxx');
  const shared = new SharedArrayBuffer(8);
  new Uint8Array(shared).set(new Uint8Array(buffer, 8, 8));

  test.each([
    ['a DataView', new DataView(buffer, 8, 8)],
    ['a Uint16Array', new Uint16Array(buffer, 8, 4)],
    ['an Int8Array', new Int8Array(buffer, 8, 8)],
    ['a Float64Array', new Float64Array(buffer, 8, 1)],
    ['an ArrayBuffer', buffer.slice(8, 16)],
    ['a SharedArrayBuffer', shared],
  ])('%s, whole or as a chunk', async (_, bytes) => {
    expect(outline(await readAll(bytes))).toEqual(['1 [1]', '2 [2]']);
    expect(outline(await readAll(['[0]\n', bytes]))).toEqual(['1 [0]', '2 [1]', '3 [2]']);
  });
});

describe('a source in memory lets the event loop turn', () => {
  const line = `{"a":0}${' '.repeat(500)}\n`;
  const text = line.repeat(6000);

  test.each([
    ['text', text],
    ['bytes', Buffer.from(text)],
    ['small chunks', Array(12_000).fill('{}\n')],
  ])('%s', async (_, source) => {
    let turns = 0;
    let next;
    const count = () => (next = setImmediate(() => (turns++, count())));
    count();
    await collect(filterRecords(compile('a'), source));
    clearImmediate(next);
    expect(turns).toBeGreaterThanOrEqual(4);
  });
});

// Node's own decoders get each of these wrong.
test.each([
  ['euc-kr', '8c63', '똠'],
  ['ks_c_5601-1987', '8141', '갂'],
  ['big5', '8862', '\u00ca\u0304'],
  ['big5-hkscs', '8740', '䏰'],
  ['gbk', 'a2e3', '€'],
  ['gb2312', '9439fc36', '😀'],
  ['koi8-u', 'ae', 'ў'],
  ['windows-1255', 'ca', '\u05ba'],
  ['ibm866', '7f', '\x7f'],
  ['shift_jis', '7f', '\x7f'],
])('%s decodes %s as WHATWG says', async (encoding, hex, value) => {
  const bytes = Buffer.from(`22${hex}22`, 'hex');
  expect(await readAll(inChunks(bytes, 1), { encoding })).toMatchObject([{ value }]);
});

test.each([
  ['windows-874', 'db'],
  ['windows-1253', 'aa'],
  ['euc-kr', 'c9a1'],
  ['big5', '81a1'],
])('%s refuses %s, which stands for nothing', async (encoding, hex) => {
  const outcomes = await readAll(Buffer.from(`22${hex}220a31`, 'hex'), { encoding });
  expect(outcomes).toMatchObject([{ code: 'invalid-encoding' }, { value: 1 }]);
});

describe.each([1, 3, 1000])('carriage returns, in chunks of %i', (size) => {
  const read = async (text) =>
    (await readAll(inChunks(Buffer.from(text), size))).map((record) => record.text ?? '!');

  test.each([
    ['{"a":1}\r{"a":}\r{"a":4}\r', ['{"a":1}', '!', '{"a":4}']],
    ['{"a":}\r{"a":}\r[3]\r4', ['!', '!', '[3]', '4']],
    ['x\r2\r"y\r3', ['!', '2', '!', '3']],
    ['[1]\r{"a":"x\r[3]\r', ['[1]', '!', '[3]']],
    ['[1]\r{"a":x,\r[3]\r', ['[1]', '!', '[3]']],
    ['{"a":1\r{"a":2}\r', ['!', '{"a":2}']],
    ['[1]\r{"a":\r[3]\r[4]\r', ['[1]', '!', '[3]', '[4]']],
    ['[1]\r{"a":\r[3]\r', ['[1]', '!', '[3]']],
    ['[1]\n[x]\r[3]\n[4]', ['[1]', '!', '[3]', '[4]']],
    ['{\r  "a": x,\r  "b": [\r    1\r  ]\r}\r{\r  "a": 2\r}\r', ['!', '{\r  "a": 2\r}']],
  ])('end the records of %j', async (text, expected) => {
    expect(await read(text)).toEqual(expected);
  });

  test.each([['{"a":"x\r12 y"}\n[2]'], ['{"a":x,\r"b":1}\r\n[2]'], ['{"a":x,"b":\r{"c":1}}\n[2]']])(
    'a stray one makes no record out of a part of %j',
    async (text) => expect(await read(text)).toEqual(['!', '[2]']),
  );
});

describe.each([1, 3, 1000])('objects on one line, in chunks of %i', (size) => {
  test.each([
    ['{"a":1}{"a":}{"a":4}', ['1 {"a":1}', '1 !', '1 {"a":4}']],
    ['{"a":x,"b":{"c":"\\"}{"}} {"a":4}', ['1 !', '1 {"a":4}']],
    ['{"a":x},{"b":1}\n{}', ['1 !', '2 {}']],
    ['{"a":x,"b":{}{}\n{}', ['1 !', '2 {}']],
  ])(
    'after a bad one in %j, the next is read only if it is plain where it starts',
    async (text, expected) => {
      expect(outline(await readAll(inChunks(Buffer.from(text), size)))).toEqual(expected);
    },
  );
});
