import { invalidOption, type FormulaError } from '../values/errors.js';

/** For a part of a package that its drop-in lacks. `advice` says why, and what to use instead. */
export function notOffered(what: string, advice: string): FormulaError {
  return invalidOption(`${what} is not offered by json-formula-vm: ${advice}`);
}
