// One evaluation from start to end, in whichever tier the program has reached.
import { amplificationCheck } from '../analysis/amplification.js';
import type { Entry, Gate } from '../jit/contract.js';
import { measure } from '../values/documents.js';
import { locate } from '../values/errors.js';
import { asLimitError } from '../values/limits.js';
import { Transfer } from '../vm/frames.js';
import type { AmplificationCheck, Machine } from '../vm/machine.js';
import { isTruthy } from '../vm/operations.js';
import type { Routine } from '../vm/routine.js';
import { admit, start } from '../vm/scheduler.js';
import { settleLater, settleNow } from '../vm/waiting.js';
import type { Environment } from './environment.js';
import type { EvaluateOptions } from './options.js';

/** What analyses, rule sets and readers need of a program. */
export interface ProgramInternals {
  readonly main: Routine;
  readonly environment: Environment;
}

/** Registered, so that it serves for a program that another copy of this module made. */
export const INTERNALS = Symbol.for('json-formula-vm.internals');

/** Gives an error that has no place the whole source, and the language's own form. */
export function explain(error: unknown, { main, environment }: ProgramInternals): unknown {
  const { source } = main.bytecode;
  const whole = source === undefined ? undefined : { start: 0, end: source.length };
  return environment.adapt(locate(asLimitError(error), source, whole));
}

/** A base class and not a part, since each object on the way to the code costs a short rule time. */
export class Runner<Result> {
  readonly #environment: Environment;
  readonly #main: Routine;
  readonly #amplification: AmplificationCheck;
  /** The work that is left before it is translated, if it is ever going to be. */
  #countdown: number | undefined;
  #entry: Entry | undefined;

  constructor(main: Routine, environment: Environment) {
    this.#environment = environment;
    this.#main = main;
    this.#amplification = amplificationCheck(main, environment.settings.limits.timeout);
    this.#countdown = environment.jit?.threshold;
    this.#translateIfHot();
  }

  get [INTERNALS](): ProgramInternals {
    return { main: this.#main, environment: this.#environment };
  }

  evaluate(data: unknown, options?: EvaluateOptions): Result {
    const entry = this.#entry;
    return (
      entry === undefined ? this.#run(data, options, false) : entry(data, options, false)
    ) as Result;
  }

  test(data: unknown, options?: EvaluateOptions): boolean {
    const entry = this.#entry;
    return (
      entry === undefined ? this.#run(data, options, true) : entry(data, options, true)
    ) as boolean;
  }

  /** Evaluates with the settings of the caller's own machine, which must be idle. For adapters. */
  static evaluateOn<Result>(
    program: Runner<Result>,
    machine: Machine,
    data: unknown,
    options?: EvaluateOptions,
  ): Result {
    return program.#run(data, options, false, machine) as Result;
  }

  /** Evaluates, and waits whenever a host function gives a promise. For adapters. */
  static async evaluateAsync<Result>(
    program: Runner<Result>,
    data: unknown,
    options?: EvaluateOptions,
  ): Promise<Result> {
    program.#translateIfHot();
    const machine = program.#environment.idleMachine();
    try {
      const outcome = program.#start(machine, data, options);
      return await settleLater(machine, outcome, (value) => program.#finish(value, machine));
    } catch (error) {
      throw explain(error, program[INTERNALS]);
    } finally {
      program.#end(machine);
    }
  }

  #run(
    data: unknown,
    options: EvaluateOptions | undefined,
    wantsTruth: boolean,
    machine = this.#environment.idleMachine(),
  ): unknown {
    this.#translateIfHot();
    try {
      return this.#conclude(this.#start(machine, data, options), machine, wantsTruth);
    } catch (error) {
      throw explain(error, this[INTERNALS]);
    } finally {
      this.#end(machine);
    }
  }

  #begin(machine: Machine, data: unknown, options: EvaluateOptions | undefined): void {
    machine.begin(data, options?.globals ?? undefined, options?.locale);
    machine.bigIntegers = options?.bigIntegers === true;
    machine.amplification = this.#amplification;
  }

  #start(machine: Machine, data: unknown, options: EvaluateOptions | undefined): unknown {
    this.#begin(machine, data, options);
    const { language } = this.#environment;
    return language.start === undefined
      ? start(machine, this.#main, data)
      : language.start(machine, this.#main, data);
  }

  #conclude(outcome: unknown, machine: Machine, wantsTruth: boolean): unknown {
    if (typeof outcome === 'boolean') return outcome;
    const value = outcome instanceof Transfer ? settleNow(machine, outcome) : outcome;
    return wantsTruth
      ? isTruthy(value, this.#main.semantics, machine)
      : this.#finish(value, machine);
  }

  #end(machine: Machine): void {
    if (this.#countdown !== undefined) this.#countdown -= machine.workDone;
    machine.end();
  }

  /** Called as a run starts, so that a program that runs once never pays. */
  #translateIfHot(): void {
    if (this.#countdown === undefined || this.#countdown > 0) return;
    this.#countdown = undefined;
    const { jit, settings } = this.#environment;
    this.#entry = jit?.translate(this.#main, settings, this.#gate());
  }

  #gate(): Gate {
    return {
      hasOwnStart: this.#environment.language.start !== undefined,
      open: (data, options) => {
        const machine = this.#environment.idleMachine();
        this.#begin(machine, data, options);
        admit(machine, this.#main);
        return machine;
      },
      conclude: (outcome, machine, wantsTruth) => {
        machine.stackTop = 0;
        return this.#conclude(outcome, machine, wantsTruth);
      },
      explain: (error) => explain(error, this[INTERNALS]),
      run: (data, options, wantsTruth) => this.#run(data, options, wantsTruth),
    };
  }

  #finish(result: unknown, machine: Machine): Result {
    if (typeof result !== 'object') return (result === 0 ? 0 : result) as Result;
    if (result !== null && result !== machine.root && machine.amplifies) measure(result, machine);
    const { language } = this.#environment;
    return (language.finish === undefined ? result : language.finish(result, machine)) as Result;
  }
}
