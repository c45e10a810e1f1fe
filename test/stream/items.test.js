import { describe, expect, test } from 'vitest';
import { compile } from '../../src/index.js';
import { ByteReader } from '../../src/stream/bytes/byte-reader.js';
import { filterRecords, mapRecords } from '../../src/stream/index.js';
import { compare } from './fuzz/compare.js';
import { collect, inChunks } from './support.js';

/** Each record's line and text, or the error. Chunks of one byte must change nothing. */
function read(text, options) {
  compare(inChunks(Buffer.from(text), 1), [['a']], options);
  const { outcomes } = compare([Buffer.from(text)], [['a']], options);
  return outcomes.map((outcome) => (outcome.text ? `${outcome.line} ${outcome.text}` : outcome));
}
const has = (text) => expect.stringContaining(text);

describe('items', () => {
  test.each([
    ['', [], []],
    [' [ ] ', [], []],
    ['[1,"a,]",\n [2, 3] ,{"a":null}\n]', [], ['1 1', '1 "a,]"', '2 [2, 3]', '2 {"a":null}']],
    ['\ufeff[1]\n[][2,3]', [], ['1 1', '2 2', '2 3']],
    ['{"x":{"a":[0]},"ab":[0],"s":"a","\\u0061":[1,2],"y":[{"a":[0]}]}', ['a'], ['1 1', '1 2']],
    ['{"b":[0],"a":{"a":[0],"b":[1]},"c":{"b":[0]}}', ['a', 'b'], ['1 1']],
    ['{"a":1}\n[2]', [], [has('found an object. If the array is inside it'), '2 2']],
    ['7', [], ['Line 1: Expected an array of items, but found a number']],
    ['{"a":null}', ['a'], ['Line 1: Expected an array of items at "a", but found null']],
    ['{"a":{},"c":{"b":[0]}}', ['a', 'b'], [has('at "a.b", but there is no key "b"')]],
    ['{"a":[{"b":[0]}]}', ['a', 'b'], [has('an array where an object with the key "b" should be')]],
    ['{"a":[1],"a":[2]}', ['a'], ['1 1', has('the key "a" comes twice')]],
    ['[1,{"a":NaN,"b":"],"},3]', [], ['1 1', has('column 9: Invalid JSON: "NaN"'), '1 3']],
    ['["é",{"a":},3]', [], ['1 "é"', has('column 11: Invalid JSON: expected a value'), '1 3']],
    [
      '[1,{"a":[},3]',
      [],
      ['1 1', has('expected a value'), has('Fatal: Line 1: Invalid JSON: the brackets')],
    ],
    ['[1,2,]', [], ['1 1', '1 2', has('Fatal: Line 1, column 6: Invalid JSON: a trailing comma')]],
    ['[1 2]', [], ['1 1', has('Fatal: Line 1, column 4: Invalid JSON: expected a comma or "]"')]],
    [
      '[1,',
      [],
      ['1 1', has('Fatal: Line 1, column 4: Invalid JSON: expected a value, but the input ends')],
    ],
    ['[1,"a', [], ['1 1', has('expected the end of a string, but the input ends')]],
    ['{"a":[1],"b":tru}', ['a'], ['1 1', has('Fatal: Line 1, column 14')]],
    ['nope', [], [has('Fatal: Line 1, column 1: Invalid JSON')]],
  ])('%j at %j', (text, items, expected) => {
    expect(read(text, { items })).toEqual(expected);
  });

  test('the size limit is for each item', () => {
    const outcomes = read('["123","1234",[1,2,3,4],"abc"]', { items: [], maxRecordSize: 5 });
    expect(outcomes).toEqual(['1 "123"', has('too large'), has('too large'), '1 "abc"']);
  });

  test('a path may be dotted, or keys', async () => {
    const text = '{"a":{"b":[{"n":1}]},"a.b":[{"n":2}]}';
    const results = (items) => collect(mapRecords(compile('n'), text, { items }));
    expect([await results('a.b'), await results(['a.b'])]).toEqual([[1], [2]]);
  });

  test('a fault between items ends the stream, even with onError', async () => {
    const results = [];
    const reading = async () => {
      for await (const n of mapRecords(compile('@'), '[1,2 3]', { items: true, onError() {} }))
        results.push(n);
    };
    await expect(reading()).rejects.toMatchObject({ code: 'invalid-json', column: 6 });
    expect(results).toEqual([1, 2]);
  });

  test('neither the items nor what is around them is kept', () => {
    const reader = new ByteReader({ fields: [] }, { items: 'rows', maxRecordSize: 100 });
    const block = Buffer.from('{"a":1},'.repeat(1000));
    const many = Array(20).fill(block);
    let count = 0;
    for (const piece of ['{"other":[', ...many, '0],"rows":[', ...many, '0]}']) {
      reader.push(piece);
      while (reader.next()?.text !== undefined) count++;
      expect(reader.pending.bytes.length).toBeLessThan(3 * block.length);
    }
    expect(count).toBe(20_001);
  });
});

describe('RFC 7464 sequences', () => {
  const CUT = has('the record is cut short');
  test.each([
    ['␞{"a":1}\n␞␞[\n2]\n␞3\n', ['1 {"a":1}', '2 [\n2]', '4 3']],
    ['␞{"a":"x␞{"a":2}\n', [CUT, '1 {"a":2}']],
    ['␞{"a":\n␞2\n', [CUT, '2 2']],
    ['␞12␞true␞"a"␞34', [CUT, CUT, '1 "a"', CUT]],
    ['␞{a:\n1\n}\n␞2\n', [has('expected a key'), '4 2']],
    ['{"a":"x␞y"}\n2', [has('U+001E must be escaped'), '2 2']],
  ])('%j', (text, expected) => {
    expect(read(text.replaceAll('␞', '\x1e'), {})).toEqual(expected);
  });
});

describe('bigIntegers', () => {
  const text =
    '{"id":9007199254740992}\n{"id":9007199254740993,"ids":[-12345678901234567890,1e16]}\n';

  test.each([
    ['the scanner', text],
    ['the text reader', `${text} "\ud800"`],
  ])('keeps digits, through %s', async (_, source) => {
    const matches = filterRecords(compile('id == 9007199254740993'), source, { bigIntegers: true });
    expect((await collect(matches)).map(({ value }) => value)).toEqual([
      { id: 9007199254740993n, ids: [-12345678901234567890n, 1e16] },
    ]);
  });

  test('is off unless asked for', async () => {
    expect(await collect(mapRecords(compile('id'), text))).toEqual([2 ** 53, 2 ** 53]);
  });
});
