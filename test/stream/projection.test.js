import { expect, test } from 'vitest';
import { compile } from '../../src/index.js';
import { compile as compileJmesPath } from '../../src/jmespath.js';
import { ByteReader } from '../../src/stream/bytes/byte-reader.js';
import { Projection } from '../../src/stream/bytes/projection.js';
import { createMapStream } from '../../src/stream/index.js';
import { seeded } from '../support/expressions.js';
import { outcomesOf } from './fuzz/compare.js';
import { inputs } from './fuzz/inputs.js';
import { collect } from './support.js';

/** For each record, what the projection gives, and what the program does. */
function project(program, pieces, indent = '') {
  const projection = Projection.of(program, program, indent);
  return outcomesOf(new ByteReader(program, {}), pieces, (record) => [
    projection?.encode(record)?.text,
    JSON.stringify(program.evaluate(record.value), null, indent),
  ]);
}

test.each([
  [compile, '{x: a, y: b}'],
  [compile, "{z: a.b, 'é\"': a.a, y: b}"],
  [compile, '[b, a.b]'],
  [compileJmesPath, '{x: a.a, y: b}'],
  [compileJmesPath, '[a, b, a]'],
])('%#: a projection prints what the program would, or declines', (compiler, source) => {
  const { text, pick, several, chunks } = inputs(seeded(0).seed);
  const value = (depth) =>
    pick([text(0), text(0), text(1), ...(depth ? Array(3).fill(object(0)) : [])]);
  const object = (depth) => {
    const keys = ['a', 'b', ...several(1, () => pick(['a', 'b', 'c', 'c', 'c']))].slice(
      pick([0, 0, 0, 1]),
    );
    const members = `{${keys.map((key) => `"${key}":${value(key === 'a' ? depth : 0)}`)}}`;
    return pick([members, members, members, members, `[${members}]`]);
  };
  for (const indent of ['', '  ']) {
    const input = Buffer.from(
      Array.from({ length: seeded(400).numRuns }, () => object(1)).join('\n'),
    );
    const given = project(compiler(source), chunks(input), indent).filter(([json]) => json);
    expect(given.length).toBeGreaterThan(5);
    expect(given.map(([json]) => json)).toEqual(given.map(([, expected]) => expected));
  }
});

test.each([
  ['{x: a + 1}'],
  ['{x: a} | x'],
  ['a.{x: b}'],
  ['{x: a, y: a.b}'],
  ['if(a == `null`, 1, {x: a})'],
  ['{x: a}', { limits: { size: 10 } }],
  ['{x: a}', { limits: { work: 1 } }],
  ['{x: a}', { debug() {} }],
])('%s with %j is left to the program', (source, options) => {
  const program = compile(source, options);
  expect(Projection.of(program, program, '')).toBeUndefined();
});

test('results of any size come out in order, whoever writes them', async () => {
  const values = [
    1,
    'x'.repeat(30_000),
    'é'.repeat(40_000),
    [2],
    'a\n',
    null,
    'y'.repeat(20_000),
    3,
  ];
  const input = values.map((a) => JSON.stringify({ b: 0, a })).join('\n');
  const output = await collect(createMapStream(compile('{x: a}')).end(input));
  expect(String(Buffer.concat(output))).toBe(
    values.map((x) => `${JSON.stringify({ x })}\n`).join(''),
  );
});
