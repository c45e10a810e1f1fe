import { FormulaError, invalidValue } from '../../../values/errors.js';

/** A bad value of the right type, where the language calls that a FunctionError. */
export function invalidArgument(message: string): FormulaError {
  return new FormulaError('FunctionError', 'invalid-argument', message);
}

export function checkNotNegative(functionName: string, parameter: string, value: number): void {
  if (value < 0)
    throw invalidValue(
      `${functionName}() expected 0 or more for "${parameter}", but found ${value}`,
    );
}
