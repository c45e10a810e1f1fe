import { expect, test } from 'vitest';
import {
  checkFilter,
  checkId,
  checkSubject,
  consumerName,
  covers,
} from '../../src/router/names.js';
import { BAD_OPTION, outcome } from '../support/outcomes.js';

const ofSubject = (text) => checkSubject(text, 'the destination');

test.each([
  [
    checkId,
    ['a', 'tenant-1/rule_2.v=3', '__proto__'],
    ['', '.a', 'a.', 'a..b', 'a b', 'a:b', 'é', '*', 'a\n', 'Nats-Rollup=all', 'a'.repeat(201), 5],
  ],
  [
    ofSubject,
    ['a', 'a.b-c', 'é.x$'],
    [
      '',
      'a.',
      'a..b',
      'a b',
      'a\r\nb',
      'a\0',
      'a.*',
      'a.>',
      '$JS.API.x',
      '$KV.b.k',
      '_INBOX.x',
      undefined,
    ],
  ],
  [checkFilter, ['a', 'a.*.b', 'a.>', '>'], ['', 'a.>.b', 'a*', 'a b']],
])('%o', (check, good, bad) => {
  expect(good.map((text) => check(text))).toEqual(good);
  for (const text of bad)
    expect(
      outcome(() => check(text)),
      text,
    ).toEqual(BAD_OPTION);
});

test.each([
  ['a.>', 'a.b', true],
  ['a.>', 'a.b.c', true],
  ['a.>', 'a', false],
  ['a.*', 'a.b', true],
  ['a.*', 'a.b.c', false],
  ['*.b', 'a.b', true],
  ['a', 'a', true],
  ['a', 'ab', false],
  ['>', 'a', true],
])('%s covers %s: %s', (filter, subject, expected) =>
  expect(covers(filter, subject)).toBe(expected),
);

test("a consumer's name never changes, or an upgraded worker would start from the first event", () => {
  expect(['events.>', 'events.*'].map((from) => consumerName('jfvm-rules', from)))
    .toMatchInlineSnapshot(`
    [
      "jfvm_jfvm-rules_events_8cec303f",
      "jfvm_jfvm-rules_events_9636e442",
    ]
  `);
});
