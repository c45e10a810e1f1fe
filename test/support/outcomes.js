import { FormulaError } from '../../src/values/errors.js';

export function deepFreeze(value) {
  if (typeof value === 'object' && value !== null) Object.values(value).forEach(deepFreeze);
  return Object.freeze(value);
}

/** Stands in a table where an error of this kind and code is expected. */
export const raises = (kind, code) => ({ raises: kind, code });

export const SYNTAX = raises('SyntaxError', 'syntax');
export const WRONG_TYPE = raises('TypeError', 'invalid-type');
export const BAD_OPTION = raises('TypeError', 'invalid-option');
export const BAD_VALUE = raises('EvaluationError', 'invalid-value');
export const NOT_A_NUMBER = raises('EvaluationError', 'not-a-number');
export const BY_ZERO = raises('EvaluationError', 'division-by-zero');
export const BAD_ARGUMENT = raises('FunctionError', 'invalid-argument');
export const WRONG_ARITY = raises('FunctionError', 'invalid-arity');
export const UNKNOWN_FUNCTION = raises('FunctionError', 'unknown-function');

export const exceeds = (limit) => raises('LimitError', `limit-${limit}`);

/** The value, or `raises(…)` for one of our errors. Any other exception passes through. */
export function outcome(run) {
  try {
    return run();
  } catch (error) {
    if (error instanceof FormulaError) return raises(error.name, error.code);
    throw error;
  }
}

/** All that a caller can see of a run, for comparing two programs that must not differ. */
export function observe(run) {
  try {
    return { value: run() };
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    const { name, code, message, span } = error;
    return { name, code, message, span };
  }
}

export function errorOf(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
  throw new Error('Expected an error, but there was none');
}
