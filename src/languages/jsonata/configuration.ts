import type { CommonOptions } from '../../engine/options.js';
import type { JsonValue } from '../../values/types.js';
import type { Routine } from '../../vm/routine.js';
import type { Machine } from '../../vm/machine.js';
import { StateKey } from '../../vm/states.js';
import type { Procedure } from './calling/procedures.js';

/** Undefined is JSONata's "no match". An expression may also give functions, which this omits. */
export type Result = JsonValue | undefined;

/** The part of `RegExp` that matching needs. `exec` starts at `lastIndex`. */
export interface RegexMatcher {
  lastIndex: number;
  exec(text: string): (ArrayLike<string | undefined> & { readonly index: number }) | null;
}

/** Is given each regular expression of a program, with the flag `g`. */
export type RegexEngine = new (regex: RegExp) => RegexMatcher;

export interface JsonataOptions extends Pick<
  CommonOptions,
  'functions' | 'jit' | 'limits' | 'optimize'
> {
  /** The most items in a sequence or a constructed array. */
  readonly sequence?: number;
  /** Matches regular expressions in place of JavaScript's backtracking engine. */
  readonly RegexEngine?: RegexEngine;
}

/** What source is compiled against while a program runs. */
export interface Surroundings {
  /** Variables whose values the routine will be given as its arguments. */
  readonly variables: readonly string[];
  /** Built-ins that the caller's globals replace. */
  readonly replaced: readonly string[];
}

/** Pays for compiling as it goes, so that the limits of an evaluation can stop that. */
export type Meter = (work: number) => void;

export type LateCompiler = (
  source: string,
  surroundings: Surroundings,
  machine: Machine,
) => Routine;

/** An engine's options, as a running program needs them. */
export interface Configuration {
  readonly longestSequence: number;
  /** The `functions` option, by name without the $. */
  readonly hostFunctions: ReadonlyMap<string, Procedure>;
  readonly RegexEngine: RegexEngine | undefined;
  /** Absent where there is no parser. */
  readonly compile: LateCompiler | undefined;
  /** Evaluation may wait for promises, and so functions handed to the host return them. */
  readonly waits: boolean;
  /** Where the jsonata package departs from its manual, the package's answer is wanted. */
  readonly isDropIn: boolean;
}

export const CONFIGURATION = new StateKey<Configuration>();

export function configurationOf(machine: Machine): Configuration {
  return machine.engineStates.get(CONFIGURATION) as Configuration;
}
