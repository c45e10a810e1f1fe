import { bytecodeError, type Bytecode } from '../bytecode/bytecode.js';
import { decode } from '../bytecode/decoder.js';
import { quote } from '../values/describe.js';
import type { Fields, List } from '../values/types.js';
import { Environment, type Language } from './environment.js';
import type { EngineOptions } from './options.js';
import { LinkedProgram, type Program } from './program.js';

/** Compiles a stored program's source afresh. Only an entry point with a parser has one. */
type Recompile<Result> = (source: string, edition: string) => Program<Result>;

export function loadProgram<Result>(
  bytes: Uint8Array,
  environment: Environment,
  recompile?: Recompile<Result>,
): Program<Result> {
  const bytecode = decode(bytes);
  checkLanguage(bytecode, environment.language);
  const replaced = bytecode.inlined.find((name) => environment.library.hostFunctions.has(name));
  if (replaced === undefined) return new LinkedProgram(bytecode, environment);
  if (recompile !== undefined && bytecode.source !== undefined)
    return recompile(bytecode.source, bytecode.edition);
  const message = `The stored program has the built-in ${replaced}() compiled in, but the host replaces it. Compile it with the same functions`;
  throw bytecodeError('link', message);
}

function checkLanguage({ language, edition }: Bytecode, expected: Language): void {
  if (language !== expected.name) {
    throw bytecodeError(
      'language',
      `Expected a ${expected.name} program, but this one's language is ${quote(language)}`,
    );
  }
  if (!expected.editions.includes(edition)) {
    throw bytecodeError(
      'language',
      `The stored program needs edition ${quote(edition)}, which this release lacks`,
    );
  }
}

/**
 * The environment for a top-level call. Those without options share one, and so does a run of calls
 * with equal options, as when many rules are loaded: it is as large as a program.
 */
export function environments(
  language: Language,
): (options: EngineOptions | undefined) => Environment {
  let shared: Environment | undefined;
  // Held weakly, so that the host's functions go when their programs do.
  let last: WeakRef<Environment> | undefined;
  const madeFrom = new WeakMap<Environment, List>();
  return (options) => {
    if (options === undefined) return (shared ??= new Environment(language));
    const contents: unknown[] = [];
    if (!listContents(options, contents, 0)) return new Environment(language, options);
    const previous = last?.deref();
    const known = previous && madeFrom.get(previous);
    if (known?.length === contents.length && known.every((item, i) => item === contents[i]))
      return previous as Environment;
    const { functions } = options;
    const copy = functions ? { ...options, functions: { ...functions } } : { ...options };
    const environment = new Environment(language, copy);
    madeFrom.set(environment, contents);
    last = new WeakRef(environment);
    return environment;
  };
}

/** Options go this deep, to a function's parameters. */
const DEEPEST_OPTION = 4;

/** Lists keys and values, since the host may change its objects. False if they may hide some. */
function listContents(object: object, contents: unknown[], depth: number): boolean {
  if (object === null || depth >= DEEPEST_OPTION) return false;
  if (!Array.isArray(object) && Object.getPrototypeOf(object) !== Object.prototype) return false;
  const keys = Object.keys(object);
  contents.push(keys.length);
  return keys.every((key) => {
    const value = (object as Fields)[key];
    const isLeaf = typeof value !== 'object' || (depth === 0 && key === 'jit');
    contents.push(key, isLeaf ? value : Object.prototype);
    return isLeaf || listContents(value as object, contents, depth + 1);
  });
}
