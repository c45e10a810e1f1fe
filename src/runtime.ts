// Runs stored json-formula programs. Nothing here may import the parser.
import { loadProgram } from './engine/loading.js';
import { environments } from './engine/shared-environments.js';
import type { EngineOptions } from './engine/options.js';
import type { Program } from './engine/program.js';
import { JSON_FORMULA, type JsonFormulaEdition } from './languages/json-formula/language.js';

export * from './engine/exports.js';
export type Options = EngineOptions<JsonFormulaEdition>;

const environmentFor = environments(JSON_FORMULA);

export function load(bytes: Uint8Array, options?: Options): Program {
  return loadProgram(bytes, environmentFor(options));
}
