import { expect, test } from 'vitest';
import { toJson } from '../../src/stream/json-text.js';
import { parseExact } from '../../src/values/exact-json.js';

test.each([
  ['9007199254740991', 9007199254740991],
  ['9007199254740992', 9007199254740992n],
  [' -9007199254740993 ', -9007199254740993n],
  ['[9007199254740993.0, 9007199254740993e0]', [9007199254740992, 9007199254740992]],
  ['[0.12345678901234567890, 1e-12345678901234567890]', [0.12345678901234568, 0]],
  ['["9007199254740993", "\\" 9007199254740993"]', ['9007199254740993', '" 9007199254740993']],
  ['{"a": 9007199254740993, "a": "x"}', { a: 'x' }],
  ['{"a": "x", "a": [{"b": 9007199254740993}]}', { a: [{ b: 9007199254740993n }] }],
  [`1${'0'.repeat(400)}`, 10n ** 400n],
])('%s is read exactly', (json, value) => {
  expect(parseExact(json)).toEqual(value);
});

test('what is read is printed with the same digits', () => {
  const json = '{"__proto__":9007199254740993,"a":[-12345678901234567890123,1.5,"x"]}';
  expect(toJson(parseExact(json))).toBe(json);
});

test('depth is no obstacle', () => {
  let value = parseExact(`${'['.repeat(50_000)}9007199254740993${']'.repeat(50_000)}`);
  while (Array.isArray(value)) [value] = value;
  expect(value).toBe(9007199254740993n);
});

test('text too long for a string is refused before it is built', () => {
  const value = Array(100).fill('\u0001'.repeat(1e6));
  expect(() => toJson(value)).toThrow('prints as 600000301 characters');
});
