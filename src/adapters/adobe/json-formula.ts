import { LinkedProgram } from '../../engine/program.js';
import type { Jit } from '../../jit/contract.js';
import type { Limits } from '../../values/limits.js';
import type { Fields } from '../../values/types.js';
import type { Machine } from '../../vm/machine.js';
import { Compiled, type CompiledExpression } from './compiled.js';
import { adopt } from './custom-functions.js';
import { dialectFor, type Dialect } from './dialect.js';
import { toAdobeError } from './errors.js';
import { createMachine, hostOf, idle, lenientNumber, type Host } from './host.js';
import type { CustomFunctions, StringToNumber, Untyped } from './types.js';

/** Evaluates json-formula 2.0. What `register()` defines lasts as long as the instance. */
export class JsonFormula {
  /** The latest `debug()` output, hints and errors. `search` and `compile` empty it first. */
  readonly debug: unknown[];
  readonly #host: Host;
  readonly #machine: Machine;
  readonly #dialect: Dialect;

  constructor(
    customFunctions?: CustomFunctions | null,
    stringToNumber?: StringToNumber | null,
    debug?: unknown[] | null,
    options?: { readonly limits?: Partial<Limits>; readonly jit?: Jit },
  ) {
    this.debug = debug ?? [];
    try {
      this.#machine = createMachine(
        adopt(customFunctions ?? {}),
        stringToNumber || lenientNumber,
        this.debug,
        options?.limits,
        (compiled, json, language, globals) =>
          this.run(compiled as CompiledExpression, json, language, globals),
      );
      this.#host = hostOf(this.#machine);
      this.#dialect = dialectFor(this.#host.functions, this.#machine.limits, options?.jit);
    } catch (error) {
      throw toAdobeError(error);
    }
  }

  /** Compiles through a bounded cache, and evaluates. The names of globals start with `$`. */
  search(expression: string, json: unknown, globals?: object | null, language?: string): Untyped {
    this.#host.log.clear();
    try {
      return this.#evaluate(this.#dialect.forSearch(expression), json, globals, language);
    } catch (error) {
      throw this.#report(error);
    }
  }

  /** A `$name` that is not among `allowedGlobalNames` is a field. */
  compile(expression: string, allowedGlobalNames?: readonly string[]): CompiledExpression {
    this.#host.log.clear();
    try {
      return new Compiled(expression, allowedGlobalNames ?? [], this.#dialect);
    } catch (error) {
      throw this.#report(error);
    }
  }

  run(
    compiled: CompiledExpression,
    json: unknown,
    language?: string,
    globals?: object | null,
  ): Untyped {
    try {
      return this.#evaluate(Compiled.programOf(compiled, this.#dialect), json, globals, language);
    } catch (error) {
      throw this.#report(error);
    }
  }

  #evaluate(
    program: LinkedProgram<unknown>,
    json: unknown,
    globals: object | null | undefined,
    language: string | undefined,
  ): unknown {
    this.#host.log.beginEvaluation();
    const options = { globals: globals as Fields, locale: language };
    return LinkedProgram.evaluateOn(program, idle(this.#machine), json, options);
  }

  #report(thrown: unknown): unknown {
    const error = toAdobeError(thrown);
    this.#host.log.add(error instanceof Error ? error.message : error);
    return error;
  }
}

/** One `search` on an instance of its own. */
export function jsonFormula(
  json: unknown,
  globals: object | null | undefined,
  expression: string,
  customFunctions?: CustomFunctions | null,
  stringToNumber?: StringToNumber | null,
  debug?: unknown[] | null,
  language?: string,
): Untyped {
  const formula = new JsonFormula(customFunctions, stringToNumber, debug);
  return formula.search(expression, json, globals, language);
}
