import { describe, expect, test } from 'vitest';
import { compile } from '../../src/index.js';
import { load } from '../../src/runtime.js';
import { deepFreeze, outcome } from './outcomes.js';

/** Every way of getting a json-formula program from source. They must all agree. */
export const ROUTES = {
  optimised: compile,
  unoptimised: (source, options) => compile(source, { ...options, optimize: false }),
  reloaded: (source, options) => load(compile(source, options).toBytes(), options),
};

/** Checks a source's outcome by each route. `globals` go to the evaluation, the rest to the engine. */
export function expectOutcome(source, data, expected, { globals, ...options } = {}) {
  for (const [name, route] of Object.entries(ROUTES)) {
    const actual = outcome(() => route(source, options).evaluate(data, { globals }));
    expect(actual, name).toEqual(expected);
  }
}

/** Tests each row of source and answer on frozen data. */
export function table(title, data, rows, options) {
  deepFreeze(data);
  describe(title, () => {
    test.each(rows)('%s', (source, expected) => expectOutcome(source, data, expected, options));
  });
}

/** An answer whose last digits depend on the platform or on the order of rounding. */
export const about = (number) => expect.closeTo(number, 9);
