import { inspect, isDeepStrictEqual } from 'node:util';
import { expect } from 'vitest';
import * as formula from '../../src/index.js';
import * as jmespath from '../../src/jmespath.js';
import * as jsonata from '../../src/jsonata.js';
import { createRuleSet, languageOf } from '../../src/rules.js';

export const LANGUAGES = { 'json-formula': formula, jmespath, jsonata };

export const loadAny = (bytes) => LANGUAGES[languageOf(bytes)].load(bytes);

/** The plain loop, which defines what `match` gives. */
export function loop(rules, event, options) {
  const ids = [];
  for (const [id, program] of rules) {
    try {
      if (program.test(event, options)) ids.push(id);
    } catch {
      // A rule that raises does not match.
    }
  }
  return ids;
}

/** Gives the number of matches. A failure names the first rule at fault. */
export function expectSameAsLoop(rules, programs, event, options) {
  const expected = loop(programs, event, options);
  const found = rules.match(event, options);
  if (!isDeepStrictEqual(found, expected)) {
    const id = expected.find((each) => !found.includes(each));
    const fault = [programs.get(id)?.source, rules.explain(id), event];
    expect(found, inspect(fault, { depth: 9, showHidden: true })).toEqual(expected);
  }
  return expected.length;
}

/** A set that counts the runs of its rules. */
export function countingSet(programs) {
  const rules = createRuleSet();
  let runs = 0;
  for (const [id, program] of programs) {
    const { test } = Object.getPrototypeOf(program);
    program.test = (event, options) => (runs++, test.call(program, event, options));
    rules.set(id, program);
  }
  const run = (event, options) => {
    runs = 0;
    const ids = rules.match(event, options);
    return { ids, runs };
  };
  return { rules, run };
}
