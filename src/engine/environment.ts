import type { Translator } from '../jit/contract.js';
import type { Library } from '../library/library.js';
import { alternatives, quote } from '../values/describe.js';
import { invalidOption } from '../values/errors.js';
import type { Routine } from '../vm/routine.js';
import { Machine, type Settings } from '../vm/machine.js';
import type { States } from '../vm/states.js';
import { resolveJit, resolveSettings, type EngineOptions } from './options.js';

/** What it takes to run a language's programs. It leaves out the parser. */
export interface Language {
  readonly name: string;
  /** The first is the default. */
  readonly editions: readonly string[];
  library(edition: string, options: EngineOptions): Library;
  /** Set if a hook on the root of the data turns tracking on, which costs each evaluation a look. */
  readonly track?: 'when-hooked';
  /** Puts what it makes of the options in the engine's `states`. `isEngine` is false for `compile()`. */
  configure?(options: EngineOptions, states: States, isEngine: boolean): void;
  /**
   * Starts a program's first routine, for a language that does more than make `data` current. It may
   * be skipped for a program of one routine, when `data` is no array and no global can replace a built-in.
   */
  start?(machine: Machine, main: Routine, data: unknown): unknown;
  /** Makes a result fit to hand out. */
  finish?(result: unknown, machine: Machine): unknown;
  /** Gives an error that is on its way out the language's own code and properties. */
  adapt?(error: unknown): unknown;
}

/** A language with one set of options: what an engine's programs share. */
export class Environment {
  readonly settings: Settings;
  /** For the edition that source is compiled in. */
  readonly library: Library;
  readonly jit: Translator | undefined;
  private readonly machine: Machine;

  constructor(
    readonly language: Language,
    readonly options: EngineOptions = {},
    isEngine = false,
  ) {
    const { edition = language.editions[0] } = options;
    if (!language.editions.includes(edition)) {
      const editions = alternatives(language.editions.map(quote));
      throw invalidOption(
        `Expected the edition ${editions}, as a string, but found ${quote(String(edition))}`,
      );
    }
    const track = Boolean(options.track) || (language.track ?? false);
    this.settings = { ...resolveSettings(options), track };
    language.configure?.(options, this.settings.states, isEngine);
    this.library = language.library(edition, options);
    this.jit = resolveJit(options);
    this.machine = new Machine(this.settings);
  }

  libraryFor(edition: string): Library {
    return edition === this.library.edition.name
      ? this.library
      : this.language.library(edition, this.options);
  }

  /** The usual machine, unless host code has called back while it runs. */
  idleMachine(): Machine {
    return this.machine.busy ? new Machine(this.settings) : this.machine;
  }

  adapt(error: unknown): unknown {
    return this.language.adapt === undefined ? error : this.language.adapt(error);
  }
}
