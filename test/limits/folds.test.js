// A fold that adds to its accumulator does so in place, where nothing can tell.
import { describe, expect, test } from 'vitest';
import { compile } from '../../src/index.js';
import { deepFreeze, observe } from '../support/outcomes.js';
import { ROUTES } from '../support/tables.js';
import { range } from './support.js';

const limits = { work: 1_000_000, size: 10_000_000 };

test.each([
  ['accumulated ~ [current]', 10_000],
  ['if(current < 2, accumulated, accumulated ~ current)', 9998],
  ['accumulated ~ (accumulated[-1] + current)', 10_000],
  ['merge(accumulated, {last: current, before: accumulated.last})', 2],
])('%s on 10,000 numbers', (step, length) => {
  for (const route of Object.values(ROUTES)) {
    const program = route(`length(reduce(@, &${step}))`, { limits });
    expect(program.evaluate(range(10_000))).toBe(length);
  }
});

test('an object grows by a key in each turn', () => {
  const source = 'length(reduce(@, &merge(accumulated, fromEntries([["k" & current, 1]]))))';
  expect(compile(source, { limits }).evaluate(range(3000))).toBe(3000);
});

const ADDED = [
  ...['current', '[current]', 'null()', 'index', 'accumulated', '[accumulated]', '[@]', '*'],
  ...['{a: accumulated}', '{a: current}', 'length(accumulated)', 'accumulated[0]', 'accumulated.a'],
  ...['[accumulated[*]]', '[notNull(accumulated)]', '[accumulated | @]', '[toArray(accumulated)]'],
  ...[
    '[value(@, "accumulated")]',
    '[keep(accumulated)]',
    '[reduce(array, &accumulated ~ 1, accumulated)]',
  ],
];
const STEPS = [
  (soFar, added) => `${soFar} ~ ${added}`,
  (soFar, added) => `merge(${soFar}, ${added})`,
  (soFar, added) => `merge(${soFar}, {b: ${added}}, {c: index})`,
  (soFar, added) => `if(index == 1, ${soFar}, ${soFar} ~ ${added})`,
  (soFar, added) => `if(index == 2, ${added}, ${soFar} ~ current)`,
];

describe.each(['1.1', '2.0'])('in edition %s, the same as copying:', (edition) => {
  const functions = { keep: { parameters: ['value: any'], handler: (value) => value } };
  const rows = deepFreeze([1, [2, [3]], null, 'x']);
  const starts = deepFreeze([null, [0], { a: [1] }, 7]);
  const answers = (step) => {
    const program = compile(`reduce(rows, &${step}, start)`, { edition, functions });
    return starts.map((start) => {
      const { value, message } = observe(() => program.evaluate({ rows, start }));
      return message ?? value;
    });
  };

  test.each(ADDED)('%s', (added) => {
    for (const step of STEPS)
      expect(answers(step('accumulated', added))).toEqual(
        answers(step('(accumulated | @)', added)),
      );
  });
});
