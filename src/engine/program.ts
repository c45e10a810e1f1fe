import { amplificationCheck } from '../analysis/amplification.js';
import { fieldsRead } from '../analysis/fields.js';
import type { Bytecode } from '../bytecode/bytecode.js';
import { listing } from '../bytecode/disassembler.js';
import { encode } from '../bytecode/encoder.js';
import type { Entry, Gate } from '../jit/contract.js';
import { measure } from '../values/documents.js';
import { invalidOption, locate, type Warning } from '../values/errors.js';
import { asLimitError } from '../values/limits.js';
import type { JsonValue } from '../values/types.js';
import { Transfer } from '../vm/frames.js';
import { link } from '../vm/linker.js';
import type { AmplificationCheck, Machine } from '../vm/machine.js';
import { isTruthy } from '../vm/operations.js';
import type { Routine } from '../vm/routine.js';
import { admit, start } from '../vm/scheduler.js';
import { settleLater, settleNow } from '../vm/waiting.js';
import type { Environment } from './environment.js';
import type { EvaluateOptions } from './options.js';

/** A compiled expression. It never changes its input, and may be used any number of times. */
export interface Program<Result = JsonValue> {
  readonly language: string;
  readonly edition: string;
  /** Absent when the program was stored with `strip`. */
  readonly source: string | undefined;
  /** Likely mistakes. A loaded program has none. */
  readonly warnings: readonly Warning[];
  /**
   * The paths that it reads: a record cut down to them gives the same result as the whole one. A
   * path passes through arrays, and the empty path is the whole record.
   */
  readonly fields: readonly (readonly string[])[];
  /** How it runs now. Only the option `jit` leads to JavaScript. */
  readonly tier: 'bytecode' | 'javascript';
  evaluate(data: unknown, options?: EvaluateOptions): Result;
  /** Whether the result is true by the language's rules. */
  test(data: unknown, options?: EvaluateOptions): boolean;
  /** The records that pass `test`. Each has the limits to itself. */
  filter<T>(records: Iterable<T>, options?: EvaluateOptions): T[];
  disassemble(): string;
  /** For `load`. With `strip` the source is left out, and errors lose their spans. */
  toBytes(options?: { readonly strip?: boolean }): Uint8Array;
}

/** What analyses, rule sets and readers need of a program. */
export interface ProgramInternals {
  readonly main: Routine;
  readonly environment: Environment;
}

/** Registered, so that it serves for a program that another copy of this module made. */
const INTERNALS = Symbol.for('json-formula-vm.internals');

/** Undefined for anything but one of our programs. */
export function internalsOf(program: unknown): ProgramInternals | undefined {
  return (program as Partial<LinkedProgram> | null | undefined)?.[INTERNALS];
}

export class LinkedProgram<Result = JsonValue> implements Program<Result> {
  readonly language: string;
  readonly edition: string;
  readonly source: string | undefined;
  readonly #environment: Environment;
  readonly #main: Routine;
  readonly #amplification: AmplificationCheck;
  #fields: Program['fields'] | undefined;
  /** The work that is left before it is translated, if it is ever going to be. */
  #countdown: number | undefined;
  #entry: Entry | undefined;

  constructor(
    bytecode: Bytecode,
    environment: Environment,
    readonly warnings: readonly Warning[] = [],
  ) {
    this.language = bytecode.language;
    this.edition = bytecode.edition;
    this.source = bytecode.source;
    this.#environment = environment;
    this.#main = link(bytecode, environment.libraryFor(bytecode.edition));
    this.#amplification = amplificationCheck(this.#main);
    this.#countdown = environment.jit?.threshold;
    this.#translateIfHot();
  }

  get tier(): Program['tier'] {
    return this.#main.translation === undefined ? 'bytecode' : 'javascript';
  }

  get fields(): Program['fields'] {
    return (this.#fields ??= fieldsRead(this.#main));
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

  filter<T>(records: Iterable<T>, options?: EvaluateOptions): T[] {
    if (typeof records?.[Symbol.iterator] !== 'function')
      throw invalidOption('filter() expected an iterable of records');
    const matches = [];
    for (const record of records) if (this.test(record, options)) matches.push(record);
    return matches;
  }

  disassemble(): string {
    return listing(this.#main.bytecode)
      .map(({ text }) => text)
      .join('\n');
  }

  toBytes(options?: { readonly strip?: boolean }): Uint8Array {
    try {
      return encode(this.#main.bytecode, options?.strip === true);
    } catch (error) {
      throw this.#explain(error);
    }
  }

  /** Evaluates with the settings of the caller's own machine, which must be idle. For adapters. */
  static evaluateOn<Result>(
    program: LinkedProgram<Result>,
    machine: Machine,
    data: unknown,
    options?: EvaluateOptions,
  ): Result {
    return program.#run(data, options, false, machine) as Result;
  }

  /** Evaluates, and waits whenever a host function gives a promise. For adapters. */
  static async evaluateAsync<Result>(
    program: LinkedProgram<Result>,
    data: unknown,
    options?: EvaluateOptions,
  ): Promise<Result> {
    program.#translateIfHot();
    const machine = program.#environment.idleMachine();
    try {
      const outcome = program.#start(machine, data, options);
      return await settleLater(machine, outcome, (value) => program.#finish(value, machine));
    } catch (error) {
      throw program.#explain(error);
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
      throw this.#explain(error);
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
      explain: (error) => this.#explain(error),
      run: (data, options, wantsTruth) => this.#run(data, options, wantsTruth),
    };
  }

  #finish(result: unknown, machine: Machine): Result {
    if (typeof result !== 'object') return (result === 0 ? 0 : result) as Result;
    if (result !== null && result !== machine.root && machine.amplifies) measure(result, machine);
    const { language } = this.#environment;
    return (language.finish === undefined ? result : language.finish(result, machine)) as Result;
  }

  #explain(error: unknown): unknown {
    const { source } = this;
    const whole = source === undefined ? undefined : { start: 0, end: source.length };
    return this.#environment.adapt(locate(asLimitError(error), source, whole));
  }
}
