import { fieldsRead } from '../analysis/fields.js';
import type { Bytecode } from '../bytecode/bytecode.js';
import { listing } from '../bytecode/disassembler.js';
import { encode } from '../bytecode/encoder.js';
import { measure } from '../values/documents.js';
import { invalidOption, locate, type Warning } from '../values/errors.js';
import { asLimitError } from '../values/limits.js';
import type { JsonValue } from '../values/types.js';
import { mayAmplify } from '../vm/amplification.js';
import { Transfer } from '../vm/frames.js';
import { link, type Routine } from '../vm/linker.js';
import type { Machine } from '../vm/machine.js';
import { isTruthy } from '../vm/operations.js';
import { start } from '../vm/scheduler.js';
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
  readonly #amplifies: boolean;
  #fields: Program['fields'] | undefined;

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
    this.#amplifies = mayAmplify(this.#main);
  }

  get fields(): Program['fields'] {
    return (this.#fields ??= fieldsRead(this.#main, this.#environment.settings));
  }

  get [INTERNALS](): ProgramInternals {
    return { main: this.#main, environment: this.#environment };
  }

  evaluate(data: unknown, options?: EvaluateOptions): Result {
    const machine = this.#environment.idleMachine();
    try {
      return this.#finish(this.#runNow(machine, data, options), machine);
    } catch (error) {
      throw this.#explain(error);
    } finally {
      machine.end();
    }
  }

  test(data: unknown, options?: EvaluateOptions): boolean {
    const machine = this.#environment.idleMachine();
    try {
      return isTruthy(this.#runNow(machine, data, options), this.#main.semantics, machine);
    } catch (error) {
      throw this.#explain(error);
    } finally {
      machine.end();
    }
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

  /** Evaluates, and waits whenever a host function gives a promise. For adapters. */
  static async evaluateAsync<Result>(
    program: LinkedProgram<Result>,
    data: unknown,
    options?: EvaluateOptions,
  ): Promise<Result> {
    const machine = program.#environment.idleMachine();
    try {
      const outcome = program.#start(machine, data, options);
      return await settleLater(machine, outcome, (value) => program.#finish(value, machine));
    } catch (error) {
      throw program.#explain(error);
    } finally {
      machine.end();
    }
  }

  #start(machine: Machine, data: unknown, options: EvaluateOptions | undefined): unknown {
    machine.begin(data, options?.globals ?? undefined, options?.locale);
    machine.amplifies = this.#amplifies;
    const { language } = this.#environment;
    return language.start === undefined
      ? start(machine, this.#main, data)
      : language.start(machine, this.#main, data);
  }

  #runNow(machine: Machine, data: unknown, options: EvaluateOptions | undefined): unknown {
    const outcome = this.#start(machine, data, options);
    return typeof outcome === 'object' && outcome instanceof Transfer
      ? settleNow(machine, outcome)
      : outcome;
  }

  #finish(result: unknown, machine: Machine): Result {
    if (typeof result !== 'object') return (result === 0 ? 0 : result) as Result;
    if (machine.amplifies && result !== machine.root) measure(result, machine);
    const { language } = this.#environment;
    return (language.finish === undefined ? result : language.finish(result, machine)) as Result;
  }

  #explain(error: unknown): unknown {
    const { source } = this;
    const whole = source === undefined ? undefined : { start: 0, end: source.length };
    return this.#environment.adapt(locate(asLimitError(error), source, whole));
  }
}
