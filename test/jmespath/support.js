import { describe, expect, test } from 'vitest';
import { load } from '../../src/jmespath-runtime.js';
import { compile, FormulaError } from '../../src/jmespath.js';

/** Stands in a table where an error with this code is expected. */
export const fails = (code) => ({ errorCode: code });

export function deepFreeze(value) {
  if (typeof value === 'object' && value !== null) Object.values(value).forEach(deepFreeze);
  return Object.freeze(value);
}

/** The value, or `fails(code)` for one of our errors. Any other exception passes through. */
export function outcome(evaluate) {
  try {
    return evaluate();
  } catch (error) {
    if (error instanceof FormulaError) return fails(error.code);
    throw error;
  }
}

export function errorOf(evaluate) {
  try {
    evaluate();
  } catch (error) {
    return error;
  }
  throw new Error('Expected an error, but there was none');
}

/** Every way of getting a program from source. They must all agree. */
export const ROUTES = {
  optimised: compile,
  unoptimised: (source, options) => compile(source, { ...options, optimize: false }),
  reloaded: (source, options) => load(compile(source, options).toBytes({ strip: true }), options),
};

/** Tests each row of source and answer on frozen data, in each edition and by each route. */
export function table(title, data, rows, editions = ['original', 'community']) {
  deepFreeze(data);
  describe.each(editions)(`${title} (%s)`, (edition) => {
    test.each(rows)('%s', (source, expected) => {
      for (const [name, route] of Object.entries(ROUTES)) {
        const actual = outcome(() => route(source, { edition }).evaluate(data));
        expect(actual, name).toEqual(expected);
      }
    });
  });
}
