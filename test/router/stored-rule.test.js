import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Writer } from '../../src/bytecode/container.js';
import { compile } from '../../src/index.js';
import { decodeRule, encodeRule, loaderFor } from '../../src/router/stored-rule.js';
import { BAD_OPTION, errorOf, outcome } from '../support/outcomes.js';

const load = loaderFor({});
const fixture = JSON.parse(
  readFileSync(new URL('../fixtures/routing-rule-1.json', import.meta.url)),
);
const stored = Buffer.from(fixture.bytes, 'base64');

test('a rule of format 1 loads whole', () => {
  const { to, test: matches, select } = decodeRule(stored, load);
  expect([to, matches.test({ delay: 31 }), matches.test({ delay: 30 })]).toEqual([
    'alerts.late',
    true,
    false,
  ]);
  expect(select.evaluate({ delay: 31 })).toEqual({ minutes: 31 });
});

test('every truncation and every changed byte is refused', () => {
  for (let i = 0; i < stored.length; i++) {
    for (const damaged of [
      stored.subarray(0, i),
      stored.map((byte, at) => (at === i ? byte ^ 1 : byte)),
    ])
      expect(errorOf(() => decodeRule(damaged, load)).name).toBe('BytecodeError');
  }
});

test('a forged destination is refused', () => {
  const writer = new Writer();
  writer.text('out 1\r\nPUB other');
  writer.bytes(compile('a').toBytes());
  writer.unsigned(0);
  const forged = writer.seal({ magic: 'JFRR', version: 1 });
  expect(outcome(() => decodeRule(forged, load))).toEqual(BAD_OPTION);
});

test('what one rule registers, no other sees', () => {
  const rule = (source) => decodeRule(encodeRule({ to: 'out', test: compile(source) }), load).test;
  rule('register("_f", &1)').test({});
  expect(errorOf(() => rule('_f(1)').test({})).code).toBe('unknown-function');
});
