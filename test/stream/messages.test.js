import { gzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { compile } from '../../src/index.js';
import { createRuleSet } from '../../src/rules.js';
import { WINDOW_SIZE } from '../../src/stream/bytes/layout.js';
import { evaluateText, matchRecords, RecordError, testText } from '../../src/stream/index.js';
import { errorOf } from '../support/outcomes.js';
import { collect, inChunks } from './support.js';

describe('one message', () => {
  const program = compile('a');
  const bytes = new TextEncoder().encode('{"a":"é"}');

  test.each([
    ['text', ' {"b":1,\n"a":"é"}\r\n'],
    ['bytes', bytes],
    ['an ArrayBuffer', bytes.buffer],
    ['a byte-order mark', Buffer.from('\ufeff{"a":"é"}')],
    ['UTF-16', Buffer.from('{"a":"é"}', 'utf16le')],
    ['a named encoding', Buffer.from('{"a":"é"}', 'latin1'), { encoding: 'latin1' }],
    ['a lone surrogate', '{"b":"\ud800","a":"é"}'],
  ])('%s', (_, json, options) => {
    expect(evaluateText(program, json, options)).toBe('é');
    expect(testText(program, json, options)).toBe(true);
  });

  test('of each size around the window', () => {
    for (let size = WINDOW_SIZE - 20; size < WINDOW_SIZE; size++) {
      const json = `{"a":1}${' '.repeat(size)}`;
      expect(evaluateText(program, Buffer.from(json))).toBe(1);
      expect(() => evaluateText(program, `${json}🍋`)).toThrow(RecordError);
    }
  });

  test('a value that is alone, or whole', () => {
    expect(['null', '12', '[1]'].map((json) => evaluateText(compile('@'), json))).toEqual([
      null,
      12,
      [1],
    ]);
    expect(evaluateText(program, '{"a":9007199254740993}', { bigIntegers: true })).toBe(
      9007199254740993n,
    );
  });

  test.each([
    ['', 'invalid-json', 'the input is empty'],
    ['{"a":1}\n{"a":2}', 'invalid-json', 'Line 2: Invalid JSON: expected one value'],
    ['{"a":1} [', 'invalid-json', 'the input ends'],
    ['{"a":1,"b":[1,]}', 'invalid-json', 'Line 1, column 15'],
    [Buffer.from('{"a":1,"b":"\xff"}', 'latin1'), 'invalid-encoding', '0xFF'],
    [gzipSync('1'), 'unsupported-compression', 'gzip'],
    ['{"a":1}', 'limit-record-size', 'too large', { maxRecordSize: 6 }],
    [{ a: 1 }, 'invalid-option', 'Expected JSON text or bytes'],
  ])('%j is refused', (json, code, words, options) => {
    for (const reader of [program, compile('@')]) {
      const error = errorOf(() => evaluateText(reader, json, options));
      expect(error).toMatchObject({ code, message: expect.stringContaining(words) });
    }
  });
});

describe('matchRecords', () => {
  const lines = '{"a":1,"b":0,"c":[1]}\n{"a":0,"b":0}\n{"a":2,"b":1}\n';
  const ruleSet = (sources) =>
    createRuleSet(Object.entries(sources).map(([id, source]) => [id, compile(source)]));

  test('gives the records that match, having built only what the rules read', async () => {
    const rules = ruleSet({ some: 'a > $least', both: 'a && b' });
    const match = vi.spyOn(rules, 'match');
    const matches = await collect(matchRecords(rules, lines, { globals: { $least: 0 } }));
    expect(match.mock.calls[0][0]).toEqual({ a: 1, b: 0 });
    expect(matches).toEqual([
      { value: { a: 1, b: 0, c: [1] }, text: '{"a":1,"b":0,"c":[1]}', line: 1, ids: ['some'] },
      { value: { a: 2, b: 1 }, text: '{"a":2,"b":1}', line: 3, ids: ['some', 'both'] },
    ]);
  });

  test.each([5, 25, 1000])('follows a set that changes, in chunks of %i', async (size) => {
    const rules = ruleSet({ first: 'a == 1' });
    const found = [];
    for await (const { line, ids } of matchRecords(rules, inChunks(lines, size))) {
      found.push([line, ids]);
      rules.set('later', compile('b == 1'));
    }
    expect(found).toEqual([
      [1, ['first']],
      [3, ['later']],
    ]);
  });

  test('a rule that fails does not match, and onError hears of it as of a bad record', async () => {
    const rules = ruleSet({ ratio: '1 / a > 0', zero: 'a == 0' });
    const heard = [];
    const onError = ({ line, code }, id) => heard.push([line, code, id]);
    const idsWith = async (source, options) =>
      (await collect(matchRecords(rules, source, options))).flatMap(({ ids }) => ids);
    expect(await idsWith(lines)).toEqual(['ratio', 'zero', 'ratio']);
    expect(await idsWith(`${lines}{a}\n`, { onError })).toEqual(['ratio', 'zero', 'ratio']);
    expect(heard).toEqual([
      [2, 'division-by-zero', 'ratio'],
      [4, 'invalid-json', undefined],
    ]);
  });

  test('a program is not a rule set', () => {
    expect(() => matchRecords(compile('a'), lines)).toThrow('Expected a rule set');
  });
});
