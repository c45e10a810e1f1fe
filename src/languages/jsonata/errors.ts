import { FormulaError, type ErrorKind } from '../../values/errors.js';

const KINDS: Record<string, ErrorKind> = { S: 'SyntaxError', T: 'TypeError', D: 'EvaluationError' };

/** An error with one of JSONata's codes, whose first letter gives its kind. */
export function jsonataError(code: string, message: string, cause?: unknown): FormulaError {
  return new FormulaError(
    KINDS[code[0]],
    code,
    message,
    cause === undefined ? undefined : { cause },
  );
}
