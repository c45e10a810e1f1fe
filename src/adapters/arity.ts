import { FormulaError } from '../values/errors.js';

/** For a host's function whose signature is in a package's own notation. */
export function checkCount(name: string, least: number, most: number, count: number): void {
  if (count >= least && count <= most) return;
  const range =
    most === Infinity ? `${least} or more` : least < most ? `${least} to ${most}` : most;
  const message = `${name}() takes ${range} argument${range === 1 ? '' : 's'}, but was given ${count}`;
  throw new FormulaError('FunctionError', 'invalid-arity', message);
}
