import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { RecordError } from '../../src/stream/index.js';
import { Scanner } from '../../src/stream/scanner.js';
import { inChunks, outline, readAll } from './support.js';

/** Reads whole, and checks that smaller chunks change nothing. */
async function read(text, options) {
  const summary = (outcomes) => outcomes.map((outcome) => outcome.message ?? outcome);
  const whole = await readAll(text, options);
  for (const size of [1, 2, 3, 7])
    expect(summary(await readAll(inChunks(text, size), options))).toEqual(summary(whole));
  return whole;
}

describe('splitting', () => {
  test.each([
    ['', []],
    [' \n\r\n\t', []],
    ['{"a":1}\n{"a":2}\n', ['1 {"a":1}', '2 {"a":2}']],
    ['\r\n {"a": 1.50} \r\n\r\n[]', ['2 {"a": 1.50}', '4 []']],
    [
      '1 -2e3\ttrue null"a""b"[1]{}7',
      '1 -2e3 true null "a" "b" [1] {} 7'.split(' ').map((text) => `1 ${text}`),
    ],
    ['{\n "a": [\n1]\n}{\n}\n5', ['1 {\n "a": [\n1]\n}', '4 {\n}', '6 5']],
    ['["}\\"]\\\\", "\\u005d"] 1', ['1 ["}\\"]\\\\", "\\u005d"]', '1 1']],
    ['\ufeff1\n\ufeff2\n', ['1 1', '2 2']],
    ['{}\r[]\r', ['1 {}', '1 []']],
  ])('%j', async (text, expected) => {
    expect(outline(await read(text))).toEqual(expected);
  });

  test('any sequence of documents comes back, however it is laid out', async () => {
    const documents = fc.array(
      fc.tuple(fc.jsonValue(), fc.nat(2), fc.constantFrom('\n', ' ', '\r\n\n')),
    );
    const property = fc.asyncProperty(documents, async (parts) => {
      const texts = parts.map(([value, indent]) => JSON.stringify(value, null, indent));
      const records = await read(texts.map((text, i) => text + parts[i][2]).join(''));
      expect(records.map(({ text }) => text)).toEqual(texts);
      expect(records.map(({ value }) => value)).toEqual(texts.map((text) => JSON.parse(text)));
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test('the scanner accepts just what JSON.parse does', async () => {
    const token = fc.constantFrom(...'[]{},:"\\ \n\t\x01-+.01eEu/', '"a"', '"a":', 'null', 'u00e9');
    const property = fc.asyncProperty(fc.array(token, { maxLength: 7 }), async (tokens) => {
      const text = `[${tokens.join('')}]`;
      const outcomes = await readAll(inChunks(text, 2));
      const isOneRecord = outcomes.length === 1 && !(outcomes[0] instanceof RecordError);
      (isOneRecord ? expect(() => JSON.parse(text)).not : expect(() => JSON.parse(text))).toThrow();
    });
    await fc.assert(property, { seed: 2, numRuns: 5000 });
  });
});

describe('faults', () => {
  test.each([
    ['{"a":1,}', 1, 8, 'a trailing comma before "}"'],
    [
      '[\n  1,\n]',
      3,
      1,
      'a trailing comma before "]" is not allowed (in the record that starts on line 1)',
    ],
    ['{\n  // why\n  "a": 1\n}', 2, 3, 'a comment'],
    ['[1/* one */]', 1, 2, 'a comment'],
    ['# title', 1, 1, 'a comment'],
    ["{'a': 1}", 1, 2, 'not single quotes'],
    ['[“a”]', 1, 2, 'curly'],
    ['{name: 1}', 1, 2, 'expected a key in double quotes, but found "name"'],
    ['{"a" 1}', 1, 6, 'expected a colon'],
    ['{\n  "a": 1\n  "b": 2\n}', 3, 3, 'expected a comma or "}", but found a string'],
    ['[1}', 1, 3, 'expected a comma or "]"'],
    ['[01]', 1, 2, '"01" is not a valid number'],
    ['[NaN]', 1, 2, '"NaN" is not a valid number'],
    ['[True]', 1, 2, 'true, false and null'],
    ['"C:\\dir"', 1, 4, 'write a backslash as \\\\'],
    ['"\\u12g4"', 1, 2, 'four hex digits'],
    ['"a\tb"', 1, 3, 'U+0009 must be escaped'],
    ['{"a":"b', 1, 8, 'a string is not closed'],
    ['{"a":[1,\n\n', 1, 9, 'expected a value, but the input ends'],
    ['[\u00a01]', 1, 2, 'found U+00A0'],
    ['\x1b[2J', 1, 1, 'found U+001B'],
  ])('%j', async (text, line, column, cause) => {
    const outcomes = await read(text);
    expect(outcomes).toHaveLength(1);
    expect(outcomes[0]).toMatchObject({ name: 'SyntaxError', code: 'invalid-json', line, column });
    expect(outcomes[0].message).toContain(cause);
  });

  test.each([
    ['a bad line', '1\nnot json {}\n 3', ['1 1', '2 !', '3 3']],
    ['a line cut in a string', '{"a":"x\n{"b":2}', ['1 !', '2 {"b":2}']],
    ['a line cut after a value', '{"a":1\n{"b":2}\n3', ['1 !', '2 {"b":2}', '3 3']],
    ['a line cut after a comma', '{"a":1,\n\n{"b":2}', ['1 !', '3 {"b":2}']],
    ['a line cut before a value', '{"a":\n{"b":2}\n{"c":3}', ['1 !', '2 {"b":2}', '3 {"c":3}']],
    ['the last line but one cut', '{"a":[\n{"b":2}\n', ['1 !', '2 {"b":2}']],
    ['two lines cut', '{"a":1\n{"b":2\n3', ['1 !', '2 !', '3 3']],
    ['commas between lines', '{},\n{},\n', ['1 {}', '1 !', '2 {}', '2 !']],
    ['a pretty-printed record', '{\n  a: [\n    {}\n  ]\n}\n[1]', ['2 !', '6 [1]']],
    ['one with no indents', '[\n{a},\n{},\n{}\n]\n[1]', ['2 !', '6 [1]']],
    ['one that is bad on its first line', '{a: [\n  {}\n]}\n[1]', ['1 !', '4 [1]']],
    ['a pretty-printed record cut', '{\n  "a": 1,\n{\n  "b": 2\n}', ['2 !', '3 {\n  "b": 2\n}']],
  ])('reading goes on after %s', async (_, text, expected) => {
    expect(outline(await read(text))).toEqual(expected);
  });

  test('where the chunks fall changes no record and no message', async () => {
    const token = fc.constantFrom(
      ...'[]{},:"\\ \n\n\r1x',
      '{"a":',
      '{"a":1}\n',
      '\n  ',
      '\\u00',
      'true',
    );
    const property = fc.asyncProperty(
      fc.array(token, { maxLength: 20, size: 'max' }),
      async (tokens) => {
        await read(tokens.join(''));
      },
    );
    await fc.assert(property, { seed: 3, numRuns: 500 });
  });
});

describe('size', () => {
  test('the limit is in bytes, and the next record is read', async () => {
    const outcomes = await read('"12345678"\n"123456789"\n"ééééé"\n[\n  1,\n  2,\n  3\n]\n1', {
      maxRecordSize: 10,
    });
    expect(outline(outcomes)).toEqual(['1 "12345678"', '2 !', '3 !', '4 !', '9 1']);
    expect(outcomes[1]).toMatchObject({ name: 'LimitError', code: 'limit-record-size' });
  });

  test('a million levels are read, and no more', async () => {
    const nested = (levels) => `${'['.repeat(levels)}${']'.repeat(levels)}\n`;
    const [deep, deeper] = await readAll(nested(1e6) + nested(1e6 + 1));
    expect(deep.text).toHaveLength(2e6);
    expect(deeper).toMatchObject({ code: 'limit-record-depth', line: 2 });
  });

  test.each([
    ['a pretty-printed document', JSON.stringify(Array(5000).fill({ a: [1] }), null, 1)],
    ['a long string', JSON.stringify('a\n'.repeat(20_000))],
    ['a line of many records', `${'{"a":1}'.repeat(5000)}\n`],
    ['lines that open and never close', '[\n'.repeat(5000)],
    ['lines that are all cut short', '{"a":[1\n'.repeat(2000)],
  ])('%s is scanned and parsed a bounded number of times', async (_, text) => {
    const scan = vi.spyOn(Scanner.prototype, 'scan');
    const parse = vi.spyOn(JSON, 'parse');
    await readAll(inChunks(text, 500));
    const scanned = scan.mock.calls.map(([, start], i) => scan.mock.results[i].value - start);
    const parsed = parse.mock.calls.map(([json]) => json.length);
    vi.restoreAllMocks();
    const work = [...scanned, ...parsed].reduce((sum, length) => sum + length);
    expect(work).toBeGreaterThan(text.length / 2);
    expect(work).toBeLessThan(4 * text.length);
  });
});
