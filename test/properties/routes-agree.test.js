import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { documents, EDITIONS, expressions, GLOBALS, seeded } from '../support/expressions.js';
import { observe } from '../support/outcomes.js';
import { ROUTES } from '../support/tables.js';

const options = { globals: GLOBALS };

describe.each(EDITIONS)('random expressions in edition %s', (edition) => {
  const cases = [expressions(edition), fc.array(documents, { minLength: 3, maxLength: 3 })];

  test('give the same results, errors and spans optimised, unoptimised and reloaded', () => {
    const tally = { values: 0, errors: 0 };
    const agree = (source, inputs) => {
      const [optimised, unoptimised, reloaded] = Object.values(ROUTES).map((route) => {
        const program = route(source, { edition });
        return inputs.map((data) => observe(() => program.evaluate(data, options)));
      });
      expect(optimised).toEqual(unoptimised);
      expect(reloaded).toEqual(optimised);
      // Key order is part of a result, and a result must survive being JSON.
      expect(JSON.stringify(optimised)).toBe(JSON.stringify(unoptimised));
      expect(JSON.parse(JSON.stringify(optimised))).toEqual(optimised);
      for (const seen of optimised) tally['value' in seen ? 'values' : 'errors']++;
    };
    fc.assert(fc.property(...cases, agree), seeded(2500));
    // Expressions that nearly all failed would prove little.
    expect(tally.values).toBeGreaterThan(tally.errors);
  });

  test('give the same when reads are watched, and test() and filter() follow evaluate()', () => {
    const agree = (source, inputs) => {
      const program = ROUTES.optimised(source, { edition });
      const watched = ROUTES.optimised(source, { edition, track: true, debug() {} });
      const truth = ROUTES.unoptimised(`!!(${source})`, { edition });
      const passing = [];
      const runnable = inputs.filter((data) => {
        const seen = observe(() => program.evaluate(data, options));
        expect(observe(() => watched.evaluate(data, options))).toEqual(seen);
        if (!('value' in seen)) return false;
        const passes = truth.evaluate(data, options);
        expect(program.test(data, options)).toBe(passes);
        if (passes) passing.push(data);
        return true;
      });
      expect(program.filter(runnable, options)).toEqual(passing);
    };
    fc.assert(fc.property(...cases, agree), seeded(800));
  });
});
