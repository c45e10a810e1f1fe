// All that the engine knows of the translator. These are types alone, so no other entry point
// holds any of its code.
import type { Fields } from '../values/types.js';
import type { Machine, Settings } from '../vm/machine.js';
import type { Routine } from '../vm/routine.js';

/** The value of the option `jit`. */
export interface Jit {
  /** The steps of work that a program does in the VM before it is translated. */
  readonly threshold: number;
}

interface Options {
  readonly globals?: Fields;
}

/** Runs a program, and gives its result or, with `wantsTruth`, its truth. */
export type Entry = (data: unknown, options: Options | undefined, wantsTruth: boolean) => unknown;

/** The parts of an evaluation that an Entry leaves to its program. */
export interface Gate {
  /** The language starts programs in a way of its own, which globals and an array as input need. */
  readonly hasOwnStart: boolean;
  /** Gives a machine on which the first routine has just started. */
  open(data: unknown, options: Options | undefined): Machine;
  conclude(outcome: unknown, machine: Machine, wantsTruth: boolean): unknown;
  explain(error: unknown): unknown;
  /** The general way to do it all. */
  readonly run: Entry;
}

export interface Translator extends Jit {
  /** Gives each routine its translation, unless the program must stay in the VM. */
  translate(main: Routine, settings: Settings, gate: Gate): Entry | undefined;
}
