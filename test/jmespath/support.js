import { describe, expect, test } from 'vitest';
import { load } from '../../src/jmespath-runtime.js';
import { compile } from '../../src/jmespath.js';
import { deepFreeze, outcome, raises } from '../support/outcomes.js';

/** Stands in a table for an error. JMESPath tells them apart by code, and not by kind. */
export const fails = (code) => raises(expect.any(String), code);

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
