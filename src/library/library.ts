import { quote } from '../values/describe.js';
import { FormulaError } from '../values/errors.js';
import type { Callable, Semantics } from '../vm/contracts.js';
import type { Linkage } from '../vm/linker.js';
import { arityError, raising, type Binder } from './binding.js';
import type { FunctionRecord } from './records.js';
import { nearest } from './spelling.js';

/** One edition of a language: its value rules and its built-ins. */
export interface Edition {
  readonly name: string;
  readonly semantics: Semantics;
  readonly builtins: ReadonlyMap<string, FunctionRecord>;
  readonly bind: Binder;
  /** Links a name that may come to be defined while a program runs. */
  readonly late?: (
    name: string,
    argumentCount: number,
    unknown: () => FormulaError,
  ) => Callable | undefined;
  /** A sentence on where else an unknown function can be found. */
  readonly advice?: (name: string) => string | undefined;
}

/** Later records replace earlier ones of the same name. */
export function byName(records: readonly FunctionRecord[]): Map<string, FunctionRecord> {
  return new Map(records.map((record) => [record.name, record]));
}

/** Calls with more arguments are rare, and a cache of them could be made to grow. */
const CACHED_ARGUMENTS = 8;
const bound = new WeakMap<Binder, WeakMap<FunctionRecord, Callable[]>>();

/** The functions that an engine's programs can call: the host's, and then the edition's. */
export class Library implements Linkage {
  readonly semantics: Semantics;
  private readonly callables: WeakMap<FunctionRecord, Callable[]>;

  constructor(
    readonly edition: Edition,
    readonly hostFunctions: ReadonlyMap<string, FunctionRecord>,
  ) {
    this.semantics = edition.semantics;
    this.callables = bound.get(edition.bind) ?? new WeakMap();
    bound.set(edition.bind, this.callables);
  }

  find(name: string): FunctionRecord | undefined {
    return this.hostFunctions.get(name) ?? this.edition.builtins.get(name);
  }

  /** The built-in of that name, unless the host has replaced it. */
  builtin(name: string): FunctionRecord | undefined {
    return this.hostFunctions.has(name) ? undefined : this.edition.builtins.get(name);
  }

  resolve(name: string, argumentCount: number): Callable {
    const record = this.find(name);
    if (record === undefined) {
      const unknown = (): FormulaError => this.unknownFunction(name);
      return this.edition.late?.(name, argumentCount, unknown) ?? raising(argumentCount, unknown);
    }
    if (argumentCount > CACHED_ARGUMENTS) return this.edition.bind(record, argumentCount);
    let callables = this.callables.get(record);
    if (callables === undefined) this.callables.set(record, (callables = []));
    return (callables[argumentCount] ??= this.edition.bind(record, argumentCount));
  }

  /** The error that this call is bound to raise if it is reached. */
  fault(name: string, argumentCount: number): FormulaError | undefined {
    const record = this.find(name);
    return record === undefined ? this.unknownFunction(name) : arityError(record, argumentCount);
  }

  unknownFunction(name: string): FormulaError {
    const known = [...this.hostFunctions.keys(), ...this.edition.builtins.keys()];
    const suggestion = nearest(
      name,
      known.filter((candidate) => !candidate.startsWith('%')),
    );
    const advice = this.edition.advice?.(name) ?? (suggestion && `Did you mean ${suggestion}()?`);
    return new FormulaError(
      'FunctionError',
      'unknown-function',
      `Unknown function ${quote(name)}${advice ? `. ${advice}` : ''}`,
    );
  }
}
