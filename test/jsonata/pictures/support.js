import * as dateFormat from '../../../src/languages/jsonata/pictures/format-date.js';
import * as integerFormat from '../../../src/languages/jsonata/pictures/format-integer.js';
import * as numberFormat from '../../../src/languages/jsonata/pictures/format-number.js';
import * as dateParser from '../../../src/languages/jsonata/pictures/parse-date.js';
import * as integerParser from '../../../src/languages/jsonata/pictures/parse-integer.js';
import { Budget } from '../../../src/values/budget.js';
import { FormulaError } from '../../../src/values/errors.js';
import { DEFAULT_LIMITS } from '../../../src/values/limits.js';

export function withBudget(call) {
  return (...args) => {
    const budget = new Budget(DEFAULT_LIMITS);
    budget.refill();
    return call(budget, ...args);
  };
}

export const formatDate = withBudget(dateFormat.formatDate);
export const formatInteger = withBudget(integerFormat.formatInteger);
export const formatNumber = withBudget(numberFormat.formatNumber);
export const parseDate = withBudget(dateParser.parseDate);
export const parseInteger = withBudget(integerParser.parseInteger);

/** The result of a call, or the code of its error. Errors that are not ours pass through. */
export function outcome(call) {
  try {
    return call();
  } catch (error) {
    if (error instanceof FormulaError) return error.code;
    throw error;
  }
}

/** Repeatable random choices. */
export function seeded(seed) {
  const fraction = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const below = (limit) => Math.floor(fraction() * limit);
  const pick = (choices) => choices[below(choices.length)];
  const string = (pieces, longest) =>
    Array.from({ length: 1 + below(longest) }, () => pick(pieces)).join('');
  return { fraction, below, pick, string };
}
