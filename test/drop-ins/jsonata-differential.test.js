// The default export compiles to other code than `compile` does, which must give the same answers.
import { expect, test } from 'vitest';
import { createJit } from '../../src/jit.js';
import jsonata, { compile } from '../../src/jsonata.js';
import { generator } from '../jsonata/generator.js';

const RUNS = 600;
const globals = { x: [1, 2], y: { a: [5] } };
const promised = { x: Promise.resolve(globals.x), y: Promise.resolve(globals.y) };
const hooks = { [Symbol.for('jsonata.__evaluate_exit')]: async () => 'ignored' };

const outcome = async (run) => {
  try {
    return JSON.stringify(await run());
  } catch {
    return 'an error';
  }
};

test.each([
  [1, 'promised bindings', undefined, promised],
  [2, 'inherited', { inherited: true }, globals],
  [3, 'hooks', undefined, { ...globals, ...hooks }],
  [4, 'a jit', { jit: createJit({ threshold: 0 }) }, promised],
])('seed %i, with %s', async (seed, _, options, bindings) => {
  const { expression, document } = generator(seed);
  let values = 0;
  for (let run = 0; run < RUNS; run++) {
    const [source, input] = [expression(), document()];
    const expected = await outcome(() => compile(source).evaluate(input, { globals }));
    expect(await outcome(() => jsonata(source, options).evaluate(input, bindings)), source).toBe(
      expected,
    );
    if (expected !== undefined && expected !== 'an error') values++;
  }
  expect(values).toBeGreaterThan(RUNS / 3);
});
