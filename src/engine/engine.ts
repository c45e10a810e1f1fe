import { Compilation } from '../compiler/compilation.js';
import { compileBytecode, type Lowering } from '../compiler/compile.js';
import { describe } from '../values/describe.js';
import { invalidOption } from '../values/errors.js';
import { detach } from '../values/strings.js';
import type { JsonValue } from '../values/types.js';
import { Environment, type Language } from './environment.js';
import { loadProgram } from './loading.js';
import { environments } from './shared-environments.js';
import type { EngineOptions, EvaluateOptions } from './options.js';
import { ProgramCache } from './program-cache.js';
import { LinkedProgram, type Program } from './program.js';

/** A set of options, a cache of programs, and the functions that its expressions have registered. */
export interface Engine<Result = JsonValue> {
  compile(source: string): Program<Result>;
  /** Compiles through a bounded cache, and evaluates. */
  evaluate(source: string, data: unknown, options?: EvaluateOptions): Result;
  load(bytes: Uint8Array): Program<Result>;
}

/** The four functions that each language's entry point exports. */
export interface Api<Options, Result> {
  compile(this: void, source: string, options?: Options): Program<Result>;
  evaluate(this: void, source: string, data: unknown, options?: EvaluateOptions): Result;
  load(this: void, bytes: Uint8Array, options?: Options): Program<Result>;
  createEngine(this: void, options?: Options): Engine<Result>;
}

export function createApi<Options extends EngineOptions, Result = JsonValue>(
  language: Language,
  lower: Lowering,
): Api<Options, Result> {
  const environmentFor = environments(language);
  return {
    compile: (source, options) => compileProgram(source, environmentFor(options), lower),
    evaluate: cachedEvaluate<Result>((source) =>
      compileProgram(source, environmentFor(undefined), lower),
    ),
    load: (bytes, options) => loadOrRecompile(bytes, environmentFor(options), lower),
    createEngine: (options) => engineFor(new Environment(language, options, true), lower),
  };
}

export function engineFor<Result>(environment: Environment, lower: Lowering): Engine<Result> {
  const compile = (source: string): Program<Result> => compileProgram(source, environment, lower);
  return {
    compile,
    evaluate: cachedEvaluate(compile),
    load: (bytes) => loadOrRecompile(bytes, environment, lower),
  };
}

export function compileProgram<Result>(
  source: string,
  environment: Environment,
  lower: Lowering,
  library = environment.library,
): LinkedProgram<Result> {
  if (typeof source !== 'string')
    throw invalidOption(`Expected an expression as a string, but found ${describe(source)}`);
  const { language, settings, options } = environment;
  try {
    const compilation = new Compilation(detach(source), library, settings);
    const { bytecode, warnings } = compileBytecode(
      language.name,
      lower,
      compilation,
      options.optimize !== false,
    );
    return new LinkedProgram(bytecode, environment, warnings);
  } catch (error) {
    throw environment.adapt(error);
  }
}

function loadOrRecompile<Result>(
  bytes: Uint8Array,
  environment: Environment,
  lower: Lowering,
): Program<Result> {
  return loadProgram(bytes, environment, (source, edition) =>
    compileProgram(source, environment, lower, environment.libraryFor(edition)),
  );
}

function cachedEvaluate<Result>(
  compile: (source: string) => Program<Result>,
): Engine<Result>['evaluate'] {
  const cache = new ProgramCache(compile);
  return (source, data, options) => cache.get(source).evaluate(data, options);
}
