// The community edition takes any number for a count or a position, and then objects to its value.
import { invalidValue } from '../../../values/errors.js';

export function requireInteger(value: number, functionName: string, parameter: string): number {
  if (Number.isInteger(value)) return value;
  throw invalidValue(
    `${functionName}() expected an integer for "${parameter}", but found ${value}`,
  );
}

export function requireCount(value: number, functionName: string, parameter: string): number {
  if (requireInteger(value, functionName, parameter) >= 0) return value;
  throw invalidValue(`${functionName}() expected 0 or more for "${parameter}", but found ${value}`);
}
