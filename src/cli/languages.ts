import { bytecodeError } from '../bytecode/bytecode.js';
import type { EngineOptions } from '../engine/options.js';
import type { Program } from '../engine/program.js';
import { quote } from '../values/describe.js';

/** The edition is passed along too. Each language has its own type for it, and checks it. */
type Options = Omit<EngineOptions, 'edition'>;

interface Runtime {
  load(bytes: Uint8Array, options: Options): Program<unknown>;
}

interface Compiler {
  compile(source: string, options: Options): Program<unknown>;
  createEngine(options: Options): { compile(source: string): Program<unknown> };
}

interface Language {
  compiler(): Promise<Compiler>;
  /** Loads no parser. */
  runtime(): Promise<Runtime>;
}

/** By the name that stored programs carry. Nothing is imported until it is used. */
export const LANGUAGES: ReadonlyMap<string, Language> = new Map<string, Language>([
  [
    'json-formula',
    {
      compiler: () => import('../index.js'),
      runtime: () => import('../runtime.js'),
    },
  ],
  [
    'jmespath',
    {
      compiler: () => import('../jmespath.js'),
      runtime: () => import('../jmespath-runtime.js'),
    },
  ],
  [
    'jsonata',
    {
      compiler: () => import('../jsonata.js'),
      runtime: () => import('../jsonata-runtime.js'),
    },
  ],
]);

export const DEFAULT_LANGUAGE = 'json-formula';

export function languageNamed(name: string): Language {
  const language = LANGUAGES.get(name);
  if (language !== undefined) return language;
  throw bytecodeError('language', `This release lacks the language ${quote(name)}`);
}
