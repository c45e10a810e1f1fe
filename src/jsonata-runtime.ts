// Runs stored JSONata programs. Nothing here may import the parser.
import { loadProgram } from './engine/loading.js';
import { environments } from './engine/shared-environments.js';
import type { Program } from './engine/program.js';
import type { JsonataOptions, Result } from './languages/jsonata/configuration.js';
import { createLanguage } from './languages/jsonata/language.js';

export * from './engine/exports.js';
export type { Focus } from './languages/jsonata/calling/host.js';
export type { RegexEngine, RegexMatcher } from './languages/jsonata/configuration.js';
export type { JsonataError } from './languages/jsonata/errors.js';
export type { JsonataOptions as Options, Result };

const environmentFor = environments(createLanguage());

export function load(bytes: Uint8Array, options?: JsonataOptions): Program<Result> {
  return loadProgram(bytes, environmentFor(options));
}
