import { detach } from '../values/strings.js';
import type { Fields, List } from '../values/types.js';
import { Environment, type Language } from './environment.js';
import type { EngineOptions } from './options.js';

/**
 * The environment for a top-level call. Those without options share one, and so does a run of calls
 * with equal options, as when many rules are loaded: it is as large as a program.
 */
export function environments(
  language: Language,
): (options: EngineOptions | undefined) => Environment {
  let shared: Environment | undefined;
  let last: { readonly environment: Environment; readonly contents: List } | undefined;
  return (options) => {
    if (options === undefined) return (shared ??= new Environment(language));
    const contents: unknown[] = [];
    if (!listContents(options, contents, 0)) return new Environment(language, options);
    const known = last?.contents;
    if (known?.length !== contents.length || known.some((item, i) => item !== contents[i]))
      last = {
        environment: new Environment(language, copyOf(options)),
        contents: contents.map(own),
      };
    return last!.environment;
  };
}

/** A slice would keep all of its parent alive. */
const own = (value: unknown): unknown => (typeof value === 'string' ? detach(value) : value);

function copyOf(options: EngineOptions): EngineOptions {
  const copy = Object.fromEntries(
    Object.entries(options).map(([name, value]) => [name, own(value)]),
  );
  return options.functions ? { ...copy, functions: { ...options.functions } } : copy;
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
