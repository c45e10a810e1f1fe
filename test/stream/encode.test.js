import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BlockWriter } from '../../src/stream/blocks.js';
import { ByteReader } from '../../src/stream/bytes/byte-reader.js';
import { encodeJson } from '../../src/stream/bytes/encode.js';
import { DEFAULT_LIMITS } from '../../src/values/limits.js';
import { seeded } from '../support/expressions.js';
import { inputs } from './fuzz/inputs.js';

const encoded = (value, indent = '', limits = DEFAULT_LIMITS) => {
  const json = encodeJson(value, indent, limits);
  return json?.bytes.toString('utf8', json.start, json.end);
};

test('plain values are encoded as JSON.stringify writes them', () => {
  const { text, pick } = inputs(seeded(0).seed);
  for (let run = 0; run < seeded(1000).numRuns; run++) {
    const value = JSON.parse(text(3).replaceAll('1e999', '1e21'));
    const indent = pick(['', '  ', '\t']);
    expect(encoded(value, indent)).toBe(JSON.stringify(value, null, indent));
  }
});

test('integers of each length are written whole', () => {
  const sizes = [2 ** 31, 2 ** 32, ...Array.from({ length: 12 }, (_, power) => 10 ** power)];
  const values = sizes.flatMap((size) => [size - 1, size, 1 - size, -size, -0]);
  expect(encoded(values)).toBe(JSON.stringify(values));
});

test.each([
  [undefined],
  [[Infinity]],
  [{ a: 1n }],
  [{ a: undefined }],
  [[() => 1]],
  [new Date(0)],
  [Object(1)],
  [Object.assign([], { toJSON: () => 1 })],
])('%o is declined', (value) => {
  expect(encoded(value)).toBeUndefined();
});

test('a value that is deeper than the limit is declined', () => {
  const limits = { ...DEFAULT_LIMITS, dataDepth: 2 };
  expect([encoded([[1]], '', limits), encoded([[[]]], '', limits)]).toEqual(['[[1]]', undefined]);
});

test('a value near the capacity is whole or declined', () => {
  const results = Array.from({ length: 40 }, (_, n) => {
    const value = [
      ...Array(401).fill('x'.repeat(160)),
      'y'.repeat(140 + n),
      { a: n % 2 ? 'é' : 1 },
    ];
    while (!encodeJson('x'.repeat(5000), '', DEFAULT_LIMITS).isLast);
    const text = encoded(value);
    expect([JSON.stringify(value), undefined]).toContain(text);
    return text === undefined;
  });
  expect(new Set(results).size).toBe(2);
});

test('a block has its lines in order, whatever their forms', () => {
  const forms = [
    (record) => record,
    ({ text }) => text,
    ({ value }) => encodeJson(value, '', DEFAULT_LIMITS),
    () => undefined,
  ];
  const line = fc.tuple(
    fc.nat(120),
    fc.constantFrom('\n', '\n', '\r\n', ''),
    fc.constantFrom(forms[0], ...forms),
  );
  const property = fc.property(fc.array(line), fc.constantFrom('\n', ''), (lines, ending) => {
    const texts = lines.map(([length], i) => `[${i},"é${'x'.repeat(length)}"]`);
    const reader = new ByteReader({ fields: [] }, {});
    reader.push(texts.map((text, i) => text + lines[i][1]).join(''));
    const writer = new BlockWriter(ending);
    const kept = texts.filter((_, i) => {
      const printed = lines[i][2](reader.next());
      if (printed !== undefined) writer.add(printed);
      return printed !== undefined;
    });
    expect(String(writer.take())).toBe(kept.map((text) => text + ending).join(''));
  });
  fc.assert(property, seeded(300));
});

test('a block keeps results that the encoder has since written over', () => {
  const writer = new BlockWriter('\n');
  const values = Array.from({ length: 20_000 }, (_, n) => [n]);
  for (const value of values) writer.add(encodeJson(value, '', DEFAULT_LIMITS));
  expect(String(writer.take())).toBe(values.map((value) => `[${value}]\n`).join(''));
});
