import { FormulaError } from '../../values/errors.js';

/**
 * Adobe's callers catch JavaScript's own TypeError, and whatever their `stringToNumber` threw.
 * Our other errors already have the names that they expect.
 */
export function toAdobeError(error: unknown): unknown {
  if (!(error instanceof FormulaError) || error.name !== 'TypeError') return error;
  if ('cause' in error) return error.cause;
  const { message, code, span, source } = error;
  return Object.assign(new TypeError(message), {
    code,
    span,
    source,
    format: () => error.format(),
  });
}
