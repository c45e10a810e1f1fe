// A program depends only on the names of the custom functions and on the compiler's limits. So all
// instances that agree on those share their programs, and a new instance compiles nothing again.
import { compileProgram } from '../../engine/engine.js';
import { Environment } from '../../engine/environment.js';
import { ProgramCache } from '../../engine/program-cache.js';
import type { LinkedProgram } from '../../engine/program.js';
import type { Jit } from '../../jit/contract.js';
import { JSON_FORMULA } from '../../languages/json-formula/language.js';
import { byName, Library, type Edition } from '../../library/library.js';
import { DEFAULT_LIMITS, type Limits } from '../../values/limits.js';
import { customRecord } from './custom-functions.js';
import { DECLARING, SEARCHING } from './edition.js';
import { adobeLowering } from './lowering.js';
import type { CustomFunctions } from './types.js';

const MOST_DIALECTS = 32;

/** What a program depends on besides the names of the custom functions. */
interface Options {
  readonly limits: Pick<Limits, 'sourceLength' | 'nesting'>;
  readonly jit: Jit | undefined;
}

/** Its own machine is never used: a program runs on that of whichever instance calls. */
function environmentOf(
  edition: Edition,
  functionNames: readonly string[],
  options: Options,
): Environment {
  const library = new Library(edition, byName(functionNames.map(customRecord)));
  return new Environment(
    { name: JSON_FORMULA.name, editions: [edition.name], library: () => library },
    // Every instance has a log, and a translation must know that its reads are watched.
    { ...options, debug: () => undefined },
  );
}

export class Dialect {
  private readonly searches: ProgramCache<LinkedProgram<unknown>>;
  /** By the names of the globals, then a line break, then the source. */
  private readonly declarations: ProgramCache<LinkedProgram<unknown>>;

  constructor(functionNames: readonly string[], options: Options) {
    const searching = environmentOf(SEARCHING, functionNames, options);
    const declaring = environmentOf(DECLARING, functionNames, options);
    this.searches = new ProgramCache((source) =>
      compileProgram(source, searching, adobeLowering()),
    );
    this.declarations = new ProgramCache((key) => {
      const split = key.indexOf('\n');
      const lower = adobeLowering(key.slice(0, split).split(' '));
      return compileProgram(key.slice(split + 1), declaring, lower);
    });
  }

  forSearch(source: string): LinkedProgram<unknown> {
    return this.searches.get(source);
  }

  withGlobals(source: string, globalNames: readonly string[]): LinkedProgram<unknown> {
    const usable = globalNames.filter((name) => /^\$\S*$/.test(name) && source.includes(name));
    return this.declarations.get(`${usable.join(' ')}\n${source}`);
  }
}

/** A cache, which no evaluation reads or writes. A jit's dialects go when it does. */
const dialects = new WeakMap<object, Map<string, Dialect>>();
const NO_JIT = {};

export function dialectFor(
  functions: CustomFunctions,
  limits: Limits,
  jit: Jit | undefined,
): Dialect {
  const { sourceLength, nesting } = limits;
  const names = Object.keys(functions);
  const isUsual = names.length === 0 && limits === DEFAULT_LIMITS;
  const key = isUsual ? '' : JSON.stringify([sourceLength, nesting, names]);
  const known = dialects.get(jit ?? NO_JIT) ?? new Map<string, Dialect>();
  let dialect = known.get(key);
  if (dialect === undefined) {
    dialect = new Dialect(names, { limits: { sourceLength, nesting }, jit });
    const [oldest] = known.keys();
    if (known.size >= MOST_DIALECTS) known.delete(oldest);
    dialects.set(jit ?? NO_JIT, known.set(key, dialect));
  }
  return dialect;
}
