import { expect, test } from 'vitest';
import { compile } from '../../src/index.js';
import { compile as compileJsonata } from '../../src/jsonata.js';
import { projected } from '../../src/stream/bytes/shortcuts/projection.js';
import { screened } from '../../src/stream/bytes/shortcuts/screen.js';
import {
  createFilterStream,
  createMapStream,
  createWebMapStream,
  filterRecords,
} from '../../src/stream/index.js';
import { seeded } from '../support/expressions.js';
import { fuzzProjection, fuzzScreen } from './fuzz/shortcuts.js';
import { collect, inChunks } from './support.js';

const { seed, numRuns } = seeded(1500);
const seeds = Array.from({ length: numRuns }, (_, i) => seed + i);
const total = (results, name) => results.reduce((sum, result) => sum + result[name], 0);
const lines = (values) => values.map((value) => `${JSON.stringify(value)}\n`).join('');
const through = async (stream, input) => String(Buffer.concat(await collect(stream.end(input))));

test('a screen decides as the VM would, or declines', () => {
  const results = seeds.map(fuzzScreen);
  expect(total(results, 'passed')).toBeGreaterThan(numRuns);
  expect(total(results, 'dropped')).toBeGreaterThan(numRuns);
});

test('a projection prints what the program would, or declines', () => {
  expect(total(seeds.map(fuzzProjection), 'runs')).toBeGreaterThan(numRuns / 2);
});

test.each([
  ['{x: a + 1}'],
  ['{x: a} | x'],
  ['a.{x: b}'],
  ['{x: a, y: a.b}'],
  ['if(a == `null`, 1, {x: a})'],
  [`{${'k'.repeat(20_000)}: a}`],
])('%#: a program that does more than pick has no projection', (source) => {
  const program = compile(source);
  expect(projected(program, program).shortcut).toBeUndefined();
});

test.each([
  [{ limits: { work: 1e6, size: 1e7, timeout: 50 } }, true],
  [{ limits: { size: 10 } }, false],
  [{ limits: { work: 1 } }, false],
  [{ limits: { dataDepth: 1 } }, false],
  [{ track: true }, false],
  [{ debug() {} }, false],
])('with %j, whether there are shortcuts is %s', (options, expected) => {
  const [pick, filter] = ['{x: a}', 'a > 1'].map((source) => compile(source, options));
  expect(projected(pick, pick).shortcut !== undefined).toBe(expected);
  expect(screened(filter, filter).shortcut !== undefined).toBe(expected);
});

test("JSONata's objects have a projection, and the first element of json-formula's input has none", () => {
  const [whole, element] = [compileJsonata('{"x": a}'), compile('@[0] | {x: a}')];
  expect(projected(whole, whole).shortcut).toBeDefined();
  expect(projected(element, element).shortcut).toBeUndefined();
});

test('a record that would fail a later test still raises the error of an earlier step', async () => {
  const matches = filterRecords(compile('abs(b) > 0 && a == 1'), '{"a":1,"b":1}\n{"a":2,"b":{}}\n');
  await expect(collect(matches)).rejects.toMatchObject({ line: 2, name: 'TypeError' });
});

test('a global that replaces a built-in has its say', async () => {
  const stream = createFilterStream(compileJsonata('$not(a = 1)'), { globals: { not: (x) => x } });
  expect(await through(stream, lines([{ a: 1 }, { a: 2 }, { a: 1 }]))).toBe(
    lines([{ a: 1 }, { a: 1 }]),
  );
});

test('results of any size come out in order, whoever writes them', async () => {
  const values = [
    1,
    'x'.repeat(30_000),
    'é'.repeat(40_000),
    [2],
    'a\n',
    null,
    'y'.repeat(16_000),
    3,
  ];
  const input = lines(values.map((a) => ({ b: 0, a })));
  expect(await through(createMapStream(compile('{x: a}')), input)).toBe(
    lines(values.map((x) => ({ x }))),
  );
});

test("lines that outgrow the scanner's room for them are left to the program", async () => {
  const key = 'k'.repeat(200);
  const numbers = Array.from({ length: 30_000 }, (_, i) => i);
  const input = Buffer.from(lines(numbers.map((a) => ({ a }))));
  const output = await through(createMapStream(compile(`{${key}: a}`)), input);
  expect(output === lines(numbers.map((a) => ({ [key]: a })))).toBe(true);
});

test('readers that take turns keep their own shortcuts, and their blocks', async () => {
  const records = Array.from({ length: 2000 }, (_, a) => ({ a, b: `${a}` }));
  const chunks = inChunks(Buffer.from(lines(records)), 1000);
  const outputs = await Promise.all(
    ['a', 'b'].map((source) =>
      collect(ReadableStream.from(chunks).pipeThrough(createWebMapStream(compile(source)))),
    ),
  );
  expect(outputs.map((blocks) => String(Buffer.concat(blocks)))).toEqual(
    ['a', 'b'].map((name) => lines(records.map((record) => record[name]))),
  );
});
