import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { crc32 } from '../../src/bytecode/checksum.js';
import { decode } from '../../src/bytecode/decoder.js';
import { encode } from '../../src/bytecode/encoder.js';
import { compile, defineFunction, load as loadWithParser } from '../../src/index.js';
import { compile as compileJmesPath } from '../../src/jmespath.js';
import { load } from '../../src/runtime.js';
import {
  errorOf,
  exceeds,
  observe,
  outcome,
  UNKNOWN_FUNCTION,
  WRONG_ARITY,
} from '../support/outcomes.js';
import { DATA, refused, reseal, SOURCES } from './support.js';

describe.each(SOURCES)('%s', (source) => {
  const program = compile(source);
  const bytes = program.toBytes();
  const expected = program.evaluate(DATA);

  test('loads as the same program, with or without its source', () => {
    for (const strip of [false, true]) {
      const stored = program.toBytes({ strip });
      const loaded = load(stored);
      expect(loaded.evaluate(DATA)).toEqual(expected);
      expect(loaded.disassemble()).toBe(program.disassemble());
      expect(loaded.source).toBe(strip ? undefined : source);
      expect(loaded.toBytes()).toEqual(stored);
    }
  });

  test('always has the same bytes', () => {
    for (let i = 0; i < 2000; i++) program.evaluate(DATA);
    expect(program.toBytes()).toEqual(bytes);
    expect(compile(source, { locale: 'tr', timeZone: 'Asia/Tokyo' }).toBytes()).toEqual(bytes);
  });

  test('loads from any view, and keeps no hold on it', () => {
    const padded = Buffer.concat([Buffer.from([9]), bytes, Buffer.from([9, 9])]);
    const loaded = load(padded.subarray(1, -2));
    padded.fill(0);
    expect(loaded.evaluate(DATA)).toEqual(expected);
    const foreign = runInNewContext('new Uint8Array(bytes)', { bytes });
    expect(load(foreign).evaluate(DATA)).toEqual(expected);
  });

  test('is refused if it is cut short anywhere', () => {
    for (let length = 0; length < bytes.length; length++)
      expect(outcome(() => load(bytes.subarray(0, length)))).toEqual(refused('truncated'));
  });

  test('is refused if any byte is damaged', () => {
    for (let i = 0; i < bytes.length; i++) {
      const damaged = bytes.with(i, bytes[i] ^ (1 << (i % 8)));
      expect(errorOf(() => load(damaged)).name).toBe('BytecodeError');
    }
  });
});

describe('load() names the cause for', () => {
  const bytes = compile('a + 1').toBytes();
  const altered = (changes) => encode({ ...decode(bytes), ...changes }, false);
  test.each([
    ['other bytes', Buffer.from('{"a": "a stored document"}'), 'foreign', '"JFVM"'],
    ['a string', 'JFVM', 'foreign', 'Uint8Array'],
    ['an ArrayBuffer', bytes.buffer, 'foreign', 'Uint8Array'],
    ['nothing', undefined, 'foreign', 'Uint8Array'],
    ['a newer format', reseal(bytes.with(4, 99)), 'version', 'version 99'],
    ['damage', bytes.with(10, 0), 'checksum', 'damaged'],
    ['bytes after the end', Uint8Array.of(...bytes, 0), 'invalid', 'after its end'],
    ['another language', compileJmesPath('a').toBytes(), 'language', '"jmespath"'],
    ['a newer edition', altered({ edition: '9.0' }), 'language', '"9.0"'],
    ['a span outside the source', altered({ source: 'a' }), 'invalid', 'span'],
  ])('%s', (_, input, fault, cause) => {
    expect(outcome(() => load(input))).toEqual(refused(fault));
    expect(errorOf(() => load(input)).message).toContain(cause);
  });
});

test('the checksum is the usual CRC-32', () => {
  expect(crc32(Buffer.from('123456789'), 9) >>> 0).toBe(0xcbf43926);
});

test('a stripped program is smaller, and its errors lose only their place', () => {
  const program = compile('1 + 2 / a');
  const stripped = program.toBytes({ strip: true });
  const failure = observe(() => program.evaluate({}));
  expect(stripped.length).toBeLessThan(program.toBytes().length);
  expect(observe(() => load(stripped).evaluate({}))).toEqual({ ...failure, span: undefined });
  expect(errorOf(() => load(stripped).evaluate({})).format()).not.toContain('\n');
});

test("the edition is the program's, and the limits are the loader's", () => {
  const options = { edition: '2.0', limits: { size: Infinity } };
  const bytes = compile('rept(["a", "b"], @)', options).toBytes();
  expect(load(bytes).edition).toBe('2.0');
  expect(load(bytes).evaluate(2)).toEqual(['aa', 'bb']);
  const limited = load(bytes, { limits: { size: 1000 } });
  expect(outcome(() => limited.evaluate(1000))).toEqual(exceeds('size'));
});

describe('host functions link by name', () => {
  const giving = (value, parameters = ['x: any']) =>
    defineFunction({ parameters, handler: () => value });

  test('whatever the compiler had', () => {
    for (const options of [undefined, { functions: { f: giving('old'), g: giving('old') } }]) {
      const bytes = compile('[f(1), g(1), abs(@)]', options).toBytes();
      const run = (functions) => outcome(() => load(bytes, { functions }).evaluate(-1));
      expect(run({ g: giving('g'), f: giving('f') })).toEqual(['f', 'g', 1]);
      expect(run({ g: giving('g'), f: giving('f'), abs: giving('abs') })).toEqual([
        'f',
        'g',
        'abs',
      ]);
      expect(run({ f: giving('f') })).toEqual(UNKNOWN_FUNCTION);
      expect(run({ f: giving('f', []) })).toEqual(WRONG_ARITY);
    }
  });

  test('and a built-in comes back where the compiler had a replacement', () => {
    const map = giving('host', ['list: array', 'transform: expression']);
    expect(load(compile('map(`[1]`, &-@)', { functions: { map } }).toBytes()).evaluate({})).toEqual(
      [-1],
    );
  });

  test.each(['abs(-1)', 'not(@)'])(
    'but %s is compiled in, so needs its source and a parser',
    (source) => {
      const program = compile(source);
      const options = { functions: { abs: giving('host'), not: giving('host') } };
      expect(loadWithParser(program.toBytes(), options).evaluate({})).toBe('host');
      expect(outcome(() => load(program.toBytes(), options))).toEqual(refused('link'));
      const stripped = program.toBytes({ strip: true });
      expect(outcome(() => loadWithParser(stripped, options))).toEqual(refused('link'));
    },
  );
});
