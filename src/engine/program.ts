import { fieldsRead } from '../analysis/fields.js';
import type { Bytecode } from '../bytecode/bytecode.js';
import { listing } from '../bytecode/disassembler.js';
import { encode } from '../bytecode/encoder.js';
import { invalidOption, type Warning } from '../values/errors.js';
import type { JsonValue } from '../values/types.js';
import { link } from '../vm/linker.js';
import type { Environment } from './environment.js';
import type { EvaluateOptions } from './options.js';
import { explain, INTERNALS, Runner, type ProgramInternals } from './runner.js';

export type { ProgramInternals };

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

/** Undefined for anything but one of our programs. */
export function internalsOf(program: unknown): ProgramInternals | undefined {
  return (program as Partial<LinkedProgram> | null | undefined)?.[INTERNALS];
}

export class LinkedProgram<Result = JsonValue> extends Runner<Result> implements Program<Result> {
  readonly language: string;
  readonly edition: string;
  readonly source: string | undefined;
  #fields: Program['fields'] | undefined;

  constructor(
    bytecode: Bytecode,
    environment: Environment,
    readonly warnings: readonly Warning[] = [],
  ) {
    super(link(bytecode, environment.libraryFor(bytecode.edition)), environment);
    this.language = bytecode.language;
    this.edition = bytecode.edition;
    this.source = bytecode.source;
  }

  get tier(): Program['tier'] {
    return this[INTERNALS].main.translation === undefined ? 'bytecode' : 'javascript';
  }

  get fields(): Program['fields'] {
    return (this.#fields ??= fieldsRead(this[INTERNALS].main));
  }

  filter<T>(records: Iterable<T>, options?: EvaluateOptions): T[] {
    if (typeof records?.[Symbol.iterator] !== 'function')
      throw invalidOption('filter() expected an iterable of records');
    const matches = [];
    for (const record of records) if (this.test(record, options)) matches.push(record);
    return matches;
  }

  disassemble(): string {
    return listing(this[INTERNALS].main.bytecode)
      .map(({ text }) => text)
      .join('\n');
  }

  toBytes(options?: { readonly strip?: boolean }): Uint8Array {
    try {
      return encode(this[INTERNALS].main.bytecode, options?.strip === true);
    } catch (error) {
      throw explain(error, this[INTERNALS]);
    }
  }
}
