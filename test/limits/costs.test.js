import { expect, test } from 'vitest';
import { costOfCall, metered } from '../../src/library/costs.js';
import { Budget } from '../../src/values/budget.js';
import { DEFAULT_LIMITS } from '../../src/values/limits.js';
import { exceeds, outcome } from '../support/outcomes.js';
import { range } from './support.js';

const [TEXT, LIST] = ['a'.repeat(1000), range(1000)];

/** Thousands of steps and of bytes. */
function paid(cost, args, result = null) {
  const budget = new Budget(DEFAULT_LIMITS);
  budget.refill();
  expect(metered({ cost, body: () => result })(budget, ...args)).toBe(result);
  return [budget.workDone, DEFAULT_LIMITS.size - budget.bytesLeft].map((n) => Math.round(n / 1000));
}

test.each([
  ['each character of each string', { perCharacter: 2 }, [TEXT, LIST, 1, TEXT], null, [4, 0]],
  ['each element of each array', { perElement: 3 }, [LIST, TEXT, LIST], null, [6, 0]],
  ['steps by a formula', { steps: (n) => n }, [3000], null, [3, 0]],
  ['no wide character', { builds: 'copy', perWideCharacter: 2 }, [TEXT], TEXT, [0, 2]],
  ['wide characters', { builds: 'copy', perWideCharacter: 2 }, ['€'.repeat(1000)], TEXT, [2, 2]],
  ['a new array', { builds: 'result' }, [], LIST, [1, 16]],
  ['a copy that shrinks', { builds: 'copy' }, [TEXT], 'a', [0, 2]],
  ['a copy that grows', { builds: 'copy' }, [TEXT], TEXT.repeat(3), [1, 6]],
  ['text by a formula', { buildsText: (text, n) => text.length * n }, [TEXT, 8], null, [2, 16]],
  ['an array by a formula', { buildsList: (n) => n }, [2000], null, [2, 32]],
  ['nothing for a formula that is NaN', { buildsText: () => NaN }, [], null, [0, 0]],
])('a record pays for %s', (_, cost, args, result, expected) => {
  expect(paid(cost, args, result)).toEqual(expected);
});

test('what a formula says is paid before the body runs', () => {
  const budget = new Budget(DEFAULT_LIMITS);
  budget.refill();
  const body = metered({ cost: { buildsText: () => 1e9 }, body: () => expect.unreachable() });
  expect(outcome(() => body(budget))).toEqual(exceeds('size'));
});

test('a fixed cost is left to the linker, and puts nothing around the body', () => {
  const body = () => null;
  for (const cost of [7, { call: 7 }]) {
    expect(metered({ cost, body })).toBe(body);
    expect(costOfCall(cost)).toBe(7);
  }
});
