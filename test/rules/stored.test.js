import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Writer } from '../../src/bytecode/container.js';
import { compile, createEngine, load } from '../../src/index.js';
import { createRuleSet, languageOf, loadRuleSet } from '../../src/rules.js';
import { refused, reseal } from '../bytecode/support.js';
import { BAD_OPTION, errorOf, outcome } from '../support/outcomes.js';
import { LANGUAGES, loadAny } from './support.js';

const FIXTURE = JSON.parse(readFileSync(new URL('format-1.json', import.meta.url), 'utf8'));
const fromBase64 = (text) => new Uint8Array(Buffer.from(text, 'base64'));
const small = createRuleSet([
  ['x', compile('a == 1')],
  [2.5, compile('b > 1')],
]).toBytes();
const loading = (bytes) => outcome(() => loadRuleSet(bytes, load));

test.each(['bytes', 'stripped'])('format 1 still loads: %s', (form) => {
  const rules = loadRuleSet(fromBase64(FIXTURE[form]), loadAny);
  const held = [...rules].map(([id, { language, edition, source }]) => ({
    id,
    language,
    edition,
    source,
  }));
  const source = (rule) => (form === 'bytes' ? rule.source : undefined);
  expect(held).toEqual(FIXTURE.rules.map((rule) => ({ ...rule, source: source(rule) })));
  for (const { event, ids } of FIXTURE.matches) expect(rules.match(event)).toEqual(ids);
  expect(rules.toBytes()).toEqual(fromBase64(FIXTURE[form]));
});

test('an empty set, and bytes inside a larger buffer', () => {
  expect(loadRuleSet(createRuleSet().toBytes(), load).size).toBe(0);
  const inside = Buffer.concat([Buffer.alloc(3), small, Buffer.alloc(3)]).subarray(3, -3);
  expect(loadRuleSet(inside, load).match({ a: 1, b: 2 })).toEqual(['x', 2.5]);
});

test('the caller picks the limits', () => {
  const codes = [];
  const rules = loadRuleSet(small, createEngine({ limits: { work: 1 } }).load);
  expect(rules.match({ a: 1 }, { onError: ({ code }) => codes.push(code) })).toEqual([]);
  expect(codes).toEqual(['limit-work']);
});

test('every truncation and every flipped bit is refused', () => {
  for (let at = 0; at < small.length; at++) {
    expect(loading(small.subarray(0, at))).toEqual(refused('truncated'));
    for (let bit = 0; bit < 8; bit++)
      expect(loading(small.with(at, small[at] ^ (1 << bit))).raises).toBe('BytecodeError');
  }
});

test('with a fresh checksum, a change is refused or gives a set', () => {
  const codes = new Set();
  for (let at = 0; at < small.length - 4; at++) {
    for (const mask of [1, 2, 0x80]) {
      const result = loading(reseal(small.with(at, small[at] ^ mask)));
      expect(result.size ?? result.raises).toBeOneOf([2, 'BytecodeError']);
      codes.add(result.code);
    }
  }
  expect([...codes]).toEqual(
    expect.arrayContaining(['bytecode-checksum', 'bytecode-invalid', undefined]),
  );
});

function forged(version, ...ids) {
  const writer = new Writer();
  writer.list(ids, ([type, text]) => {
    writer.unsigned(type);
    writer.text(text);
    writer.bytes(compile('a').toBytes());
  });
  return writer.seal({ magic: 'JFRS', version });
}

test.each([
  ['a program', compile('a').toBytes(), 'foreign', 'not a stored rule set'],
  ['text', 'JFRS', 'foreign', 'Uint8Array'],
  ['a later format', forged(2), 'version', 'format version 2'],
  ['more bytes', Uint8Array.of(...small, 0), 'invalid', 'bytes after its end'],
  ['an id twice', forged(1, [0, 'x'], [0, 'x']), 'invalid', 'the rule "x" twice'],
  ['an id of another type', forged(1, [2, 'x']), 'invalid', 'neither a string nor a number'],
  ['a number that is none', forged(1, [1, 'x']), 'invalid', 'neither a string nor a number'],
  [
    'a language that load lacks',
    fromBase64(FIXTURE.bytes),
    'language',
    'Rule "tagged": Expected a json-formula',
  ],
])('it refuses %s', (_, bytes, fault, words) => {
  const { name, code, message } = errorOf(() => loadRuleSet(bytes, load));
  expect({ raises: name, code }).toEqual(refused(fault));
  expect(message).toContain(words);
});

test('load is required', () => {
  expect(outcome(() => loadRuleSet(small))).toEqual(BAD_OPTION);
});

test('languageOf names the language of a stored program', () => {
  for (const [name, language] of Object.entries(LANGUAGES))
    expect(languageOf(language.compile('a').toBytes())).toBe(name);
  expect(outcome(() => languageOf(small))).toEqual(refused('foreign'));
});
