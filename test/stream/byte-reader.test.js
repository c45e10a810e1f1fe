import { spawnSync } from 'node:child_process';
import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { compile } from '../../src/index.js';
import { compile as compileJmesPath } from '../../src/jmespath.js';
import { compile as compileJsonata } from '../../src/jsonata.js';
import { ByteReader } from '../../src/stream/bytes/byte-reader.js';
import { MOST_DEPTH, WINDOW_SIZE } from '../../src/stream/bytes/layout.js';
import { Simd } from '../../src/stream/bytes/simd.js';
import {
  createFilterStream,
  evaluateText,
  filterRecords,
  testText,
} from '../../src/stream/index.js';
import { randomDocument, randomExpression, seededRandom } from '../jmespath/generators.js';
import { generator } from '../jsonata/generator.js';
import { documents, expressions, GLOBALS, seeded } from '../support/expressions.js';
import { observe } from '../support/outcomes.js';
import { compare, fuzz, outcomesOf } from './fuzz/compare.js';
import { inputs } from './fuzz/inputs.js';
import { collect, inChunks } from './support.js';

const FIELDS = [['a', 'b'], ['é🍋'], ['n'], ['__proto__']];
const SAMPLE = Buffer.from(
  String.raw`{"a":[{"b":-1.25e2,"c":[null,{}]},7,[{"b":"x\n\u00e9"}]],"s":"€\"🍋","n":false,` +
    String.raw` "\u00e9\ud83c\udf4b" : {"k":[true]},${'\r\n'}"__proto__":12345678901234567890,"n":0.5}`,
);
const bytesOf = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

describe('it gives what the text reader and JSON.parse do', () => {
  test('on respelt and damaged records, in any chunks', () => {
    const { seed, numRuns } = seeded(2500);
    const results = Array.from({ length: numRuns }, (_, i) => fuzz(seed + i));
    expect(results.filter(({ errors }) => errors > 0).length).toBeGreaterThan(numRuns / 4);
    expect(results.filter(({ scanned }) => scanned > 0).length).toBeGreaterThan(numRuns / 4);
  });

  test('with a chunk that ends at each position', () => {
    const input = bytesOf(SAMPLE, '\n-10 "é" ', SAMPLE, ' x\n');
    for (let at = 1; at < input.length; at++)
      expect(compare([input.subarray(0, at), input.subarray(at)], FIELDS).scanned).toBe(4);
  });

  test('with a window that ends at each position', () => {
    for (let at = 0; at <= SAMPLE.length; at++) {
      const input = bytesOf(`"${'x'.repeat(WINDOW_SIZE - at - 3)}"\n`, SAMPLE, '\n');
      expect(compare([input], FIELDS, { bigIntegers: true }).scanned).toBe(2);
    }
  });

  test.each([
    ['"'],
    ['\\"'],
    ['\\x'],
    ['\\u12'],
    ['\x1f'],
    ['\x7f'],
    ['é'],
    ['🍋'],
    [[0xc3]],
    [[0xed, 0xa0, 0x80]],
  ])('with %j at each position of a block and of a load of marks', (odd) => {
    const lines = Array.from({ length: 130 }, (_, at) =>
      bytesOf(`{"${at % 2 ? 'n' : 'z'}":"${'x'.repeat(at)}`, odd, 'y"}\n'),
    );
    for (const line of lines) expect(compare([line], FIELDS).outcomes).toHaveLength(1);
    expect(compare([Buffer.concat(lines)], FIELDS).outcomes).toHaveLength(lines.length);
  });

  test('with each byte of a record dropped or replaced', () => {
    for (let at = 0; at < SAMPLE.length; at++)
      for (const stray of ['', '"', ',', '}', '0', [0x80]])
        compare([bytesOf(SAMPLE.subarray(0, at), stray, SAMPLE.subarray(at + 1), '\n[]\n')], []);
  });

  test('on the edges of UTF-8', () => {
    const edges = [0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0];
    const leads = [0xc0, 0xc1, 0xc2, 0xdf, 0xe0, 0xe1, 0xed, 0xef, 0xf0, 0xf1, 0xf4, 0xf5, 0xf8];
    const tails = [[], [0x80], [0xc0], [0xbf, 0xbf], [0x80, 0xc0]];
    const lines = leads.flatMap((lead) =>
      edges.flatMap((second) =>
        tails.map((tail) => bytesOf('["', [lead, second, ...tail], '"]\n')),
      ),
    );
    const valid = lines.filter((line) => !line.toString().includes('\ufffd'));
    expect(lines.filter((line) => compare([line], []).scanned === 1)).toEqual(valid);
  });

  test('on what the scanner leaves to the text reader, and goes on after', () => {
    const nested = (depth) => `${'['.repeat(depth)}${']'.repeat(depth)}\n`;
    const scanned = (text, size, options) =>
      compare(inChunks(Buffer.from(text), size), FIELDS, options).scanned;
    expect(scanned(`${nested(MOST_DEPTH)}${nested(MOST_DEPTH + 1)}1\n`, 1e6)).toBe(2);
    expect(scanned(`{"${'k'.repeat(5000)}":1}\n1\n`, 100)).toBe(1);
    expect(scanned('"12345678"\n"123456789"\n"ééééé"\n1\n', 1e6, { maxRecordSize: 10 })).toBe(2);
    expect(compare(['{"n":1}\n{"n":', '"\ud800"}\n', '{"n":2}\n'], FIELDS).scanned).toBe(2);
  });

  test('on the longest tape, and with thousands of fields', () => {
    const read = (text, fields) =>
      outcomesOf(new ByteReader({ fields }, {}), [text], ({ input }) => input);
    expect(JSON.stringify(read('[]'.repeat(WINDOW_SIZE), FIELDS))).toHaveLength(
      3 * WINDOW_SIZE + 1,
    );
    const pairs = Array.from({ length: 20_000 }, (_, n) => [`key${n}`, n]);
    const wanted = pairs.filter(([, n]) => n % 3 === 0);
    const [input] = read(
      JSON.stringify(Object.fromEntries(pairs)),
      wanted.map(([key]) => [key]),
    );
    expect(Object.entries(input).join()).toBe(wanted.join());
  });

  test('on more short strings than are kept, which differ at either end', () => {
    const texts = Array.from({ length: 4000 }, (_, n) => [`${n}same`, `same${n}`, '']).flat();
    const input = [...texts, ...texts].map((n) => JSON.stringify({ n })).join('\n');
    const outcomes = outcomesOf(
      new ByteReader({ fields: FIELDS }, {}),
      [input],
      ({ input }) => input.n,
    );
    expect(outcomes.join()).toBe([...texts, ...texts].join());
  });

  test('when readers take turns at the one scanner', () => {
    const readers = [[['n']], [['a', 'b']]].map((fields) => new ByteReader({ fields }, {}));
    const seen = [];
    for (const piece of inChunks(SAMPLE, 9)) {
      for (const reader of readers) {
        reader.push(piece);
        for (let record; (record = reader.next()) !== undefined;) seen.push(record.input);
      }
    }
    expect(seen).toEqual([{ n: 0.5 }, { a: [{ b: -125 }, 7, [{ b: 'x\né' }]] }]);
  });
});

describe('a program gives on a respelt text what it gives on the value', () => {
  const { respell } = inputs(1);
  function check(program, document, options) {
    const text = respell(document);
    const value = JSON.parse(text);
    const run = (call) => inspect(observe(call), { depth: null });
    expect(run(() => evaluateText(program, text, options))).toBe(
      run(() => program.evaluate(value, options)),
    );
    expect(run(() => testText(program, Buffer.from(text), options))).toBe(
      run(() => program.test(value, options)),
    );
  }

  test('json-formula', () => {
    const property = fc.property(expressions('1.1'), documents, (source, document) =>
      check(compile(source), document, { globals: GLOBALS }),
    );
    fc.assert(property, seeded(300));
  });

  test('JMESPath', () => {
    const random = seededRandom(seeded(0).seed);
    for (let run = 0; run < seeded(300).numRuns; run++)
      check(compileJmesPath(randomExpression(random)), randomDocument(random));
  });

  test('JSONata', () => {
    const { expression, document } = generator(seeded(0).seed);
    for (let run = 0; run < seeded(300).numRuns; run++) {
      const { value: program } = observe(() => compileJsonata(expression()));
      if (program !== undefined) check(program, document());
    }
  });
});

describe('work', () => {
  const lines = '{"n":1,"rest":[1]}\n{"n":2,"rest":[2]}\n';

  test('a filter parses a match only when its value is read', async () => {
    const program = compile('n > 1');
    const parse = vi.spyOn(JSON, 'parse');
    const output = await collect(createFilterStream(program).end(lines));
    const [record] = await collect(filterRecords(program, lines));
    const callsBefore = parse.mock.calls.length;
    const isKept = record.value === record.value;
    const callsAfter = parse.mock.calls.length;
    parse.mockRestore();
    expect([callsBefore, callsAfter, isKept]).toEqual([0, 1, true]);
    expect(output.join('')).toBe('{"n":2,"rest":[2]}\n');
  });

  test('a match behaves as plain data', async () => {
    const [record] = await collect(filterRecords(compile('n > 1'), lines));
    const plain = { value: { n: 2, rest: [2] }, text: '{"n":2,"rest":[2]}', line: 2 };
    for (const view of [JSON.stringify, inspect, structuredClone, Object.entries])
      expect(view(record)).toEqual(view(plain));
    record.value = 5;
    expect({ ...record }).toEqual({ ...plain, value: 5 });
  });

  test.each([
    ['a long string', JSON.stringify('é\n'.repeat(30_000))],
    ['a long key', `{"${'k'.repeat(100_000)}":1}`],
    ['a pretty-printed document', JSON.stringify(Array(5000).fill({ n: [1] }), null, 1)],
    ['lines that are all cut short', '{"n":[1\n'.repeat(2000)],
  ])('%s in small chunks is scanned a bounded number of times', (_, text) => {
    const input = Buffer.from(text);
    const scan = vi.spyOn(Simd.prototype, 'scan');
    outcomesOf(new ByteReader({ fields: FIELDS }, {}), inChunks(input, 40), () => undefined);
    const work = scan.mock.calls.reduce((sum, [length]) => sum + length, 0);
    scan.mockRestore();
    expect(work).toBeGreaterThan(0);
    expect(work).toBeLessThan(4 * input.length);
  });
});

test('without WebAssembly, the text reader does it all', () => {
  const script = `
    delete globalThis.WebAssembly;
    const { compile } = require('json-formula-vm');
    const { evaluateText, mapRecords } = require('json-formula-vm/stream');
    console.log(evaluateText(compile('a'), '{"a":"é"}'));
    (async () => {
      const source = [Buffer.from('[{"a":1},{"a"'), ':2}]'];
      for await (const a of mapRecords(compile('a'), source, { items: true })) console.log(a);
    })();`;
  const { stdout } = spawnSync(process.execPath, ['-e', script], { encoding: 'utf8' });
  expect(stdout).toBe('é\n1\n2\n');
});
