import { FormulaError } from '../../../src/values/errors.js';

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
