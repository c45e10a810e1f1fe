// Runs stored JMESPath programs. Nothing here may import the parser.
import { loadProgram } from './engine/loading.js';
import { environments } from './engine/shared-environments.js';
import type { CommonOptions } from './engine/options.js';
import type { Program } from './engine/program.js';
import { JMESPATH, type JmesPathEdition } from './languages/jmespath/language.js';

export * from './engine/exports.js';
export type Options = CommonOptions<JmesPathEdition>;

const environmentFor = environments(JMESPATH);

export function load(bytes: Uint8Array, options?: Options): Program {
  return loadProgram(bytes, environmentFor(options));
}
