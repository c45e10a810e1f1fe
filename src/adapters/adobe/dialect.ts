// A program depends only on the names of the custom functions and on the compiler's limits. So all
// instances that agree on those share their programs, and a new instance compiles nothing again.
import { compileProgram } from '../../engine/engine.js';
import { Environment } from '../../engine/environment.js';
import { ProgramCache } from '../../engine/program-cache.js';
import type { Program } from '../../engine/program.js';
import { JSON_FORMULA } from '../../languages/json-formula/language.js';
import { byName, Library, type Edition } from '../../library/library.js';
import { DEFAULT_LIMITS, type Limits } from '../../values/limits.js';
import type { Fields } from '../../values/types.js';
import type { Machine } from '../../vm/machine.js';
import { customRecord } from './custom-functions.js';
import { DECLARING, SEARCHING } from './edition.js';
import { adobeLowering } from './lowering.js';
import type { CustomFunctions } from './types.js';

const MOST_DIALECTS = 32;

/** The machine for the evaluation that is about to start. */
let lent: Machine | undefined;

/** Runs its programs on the machine of whichever instance calls. */
class SharedEnvironment extends Environment {
  constructor(edition: Edition, functionNames: readonly string[], limits: Partial<Limits>) {
    const library = new Library(edition, byName(functionNames.map(customRecord)));
    super(
      { name: JSON_FORMULA.name, editions: [edition.name], library: () => library },
      { limits },
    );
  }

  override idleMachine(): Machine {
    const machine = lent as Machine;
    lent = undefined;
    return machine;
  }
}

export function evaluateOn(
  machine: Machine,
  program: Program<unknown>,
  json: unknown,
  globals: Fields | undefined,
  locale: string | undefined,
): unknown {
  lent = machine;
  return program.evaluate(json, { globals, locale });
}

export class Dialect {
  private readonly searches: ProgramCache<Program<unknown>>;
  /** By the names of the globals, then a line break, then the source. */
  private readonly declarations: ProgramCache<Program<unknown>>;

  constructor(functionNames: readonly string[], limits: Partial<Limits>) {
    const searching = new SharedEnvironment(SEARCHING, functionNames, limits);
    const declaring = new SharedEnvironment(DECLARING, functionNames, limits);
    this.searches = new ProgramCache((source) =>
      compileProgram(source, searching, adobeLowering()),
    );
    this.declarations = new ProgramCache((key) => {
      const split = key.indexOf('\n');
      const lower = adobeLowering(key.slice(0, split).split(' '));
      return compileProgram(key.slice(split + 1), declaring, lower);
    });
  }

  forSearch(source: string): Program<unknown> {
    return this.searches.get(source);
  }

  withGlobals(source: string, globalNames: readonly string[]): Program<unknown> {
    const usable = globalNames.filter((name) => /^\$\S*$/.test(name) && source.includes(name));
    return this.declarations.get(`${usable.join(' ')}\n${source}`);
  }
}

const dialects = new Map<string, Dialect>();

export function dialectFor(functions: CustomFunctions, limits: Limits): Dialect {
  const { sourceLength, nesting } = limits;
  const names = Object.keys(functions);
  const isUsual = names.length === 0 && limits === DEFAULT_LIMITS;
  const key = isUsual ? '' : JSON.stringify([sourceLength, nesting, names]);
  let dialect = dialects.get(key);
  if (dialect === undefined) {
    const [oldest] = dialects.keys();
    if (dialects.size >= MOST_DIALECTS) dialects.delete(oldest);
    dialects.set(key, (dialect = new Dialect(names, { sourceLength, nesting })));
  }
  return dialect;
}
