import { createContext, Script } from 'node:vm';
import { compilePattern } from '../../../src/languages/jsonata/regex/compiler.js';
import { Matcher } from '../../../src/languages/jsonata/regex/matcher.js';
import { parsePattern } from '../../../src/languages/jsonata/regex/parser.js';
import { Budget } from '../../../src/values/budget.js';
import { resolveLimits } from '../../../src/values/limits.js';

/** A long run is `REGEX_RUNS=1000000 REGEX_SEED=7 npx vitest run test/jsonata/regex`. */
export const runs = (usual) => ({
  seed: Number(process.env.REGEX_SEED ?? 1),
  numRuns: Number(process.env.REGEX_RUNS ?? usual),
});

export function budgetOf(limits) {
  const budget = new Budget(resolveLimits(limits));
  budget.refill();
  return budget;
}

/** The metered matcher, whether or not the pattern would be given to it. */
export function meteredSearch(regex, changes) {
  const compiled = compilePattern(parsePattern(regex, budgetOf()), budgetOf());
  const matcher = new Matcher({ ...compiled, ...changes });
  return (text, from, budget = budgetOf()) =>
    matcher.search(text, from, budget) ? matcher.found(text) : null;
}

export function nativeSearch(regex) {
  return (text, from) => {
    regex.lastIndex = from;
    return regex.exec(text);
  };
}

const realm = createContext({});
const CALL = new Script('call()');

/** `RegExp` can take for ever on a generated pattern. Gives undefined if it seems to. */
export function unlessStuck(call) {
  realm.call = call;
  try {
    return CALL.runInContext(realm, { timeout: 100 });
  } catch (error) {
    if (error.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
  }
}

/** Where a match is, and it and its groups, in a form that is quick to compare. */
export const summary = (found) => found && JSON.stringify([found.index, ...found]);
