import { environments, loadProgram } from './engine/loading.js';
import type { Program } from './engine/program.js';
import { jmespath, type JmesPathOptions } from './languages/jmespath/language.js';

export { FormulaError } from './values/errors.js';
export { defineFunction } from './library/host-functions.js';

const environmentFor = environments(jmespath);

export function load(bytes: Uint8Array, options?: JmesPathOptions): Program {
  return loadProgram(bytes, environmentFor(options));
}
