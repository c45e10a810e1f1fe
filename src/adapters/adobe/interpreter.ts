// What a custom function sees of the evaluation that calls it.
import { asNumber } from '../../languages/json-formula/coercion.js';
import { forHost } from '../../library/host-functions.js';
import { describe } from '../../values/describe.js';
import { invalidOption, invalidType } from '../../values/errors.js';
import { asLimitError } from '../../values/limits.js';
import { unwrap, type Fields } from '../../values/types.js';
import type { Closure } from '../../vm/frames.js';
import type { Machine } from '../../vm/machine.js';
import { evaluateClosure } from '../../vm/scheduler.js';
import { toAdobeError } from './errors.js';
import {
  DEFAULT_LANGUAGE,
  EVALUATION,
  evaluationOf,
  hostOf,
  idle,
  type Evaluation,
} from './host.js';
import type { CustomFunction, Interpreter, Runtime } from './types.js';

/** An `&expression` argument. Custom functions tell one from a value by its `jmespathType`. */
export class Reference {
  readonly jmespathType = 'Expref';
  readonly #closure: Closure;

  constructor(closure: Closure) {
    this.#closure = closure;
  }

  static closureOf(value: unknown): Closure | undefined {
    return value instanceof Reference ? value.#closure : undefined;
  }
}

class CallSite implements Interpreter {
  readonly language: string;
  readonly debug: unknown[];
  readonly #machine: Machine;
  readonly #evaluation: Evaluation;

  constructor(machine: Machine) {
    this.language = machine.locale ?? DEFAULT_LANGUAGE;
    this.debug = hostOf(machine).log.entries;
    this.#machine = machine;
    this.#evaluation = evaluationOf(machine);
  }

  get globals(): Fields {
    return this.#evaluation.globals;
  }

  set globals(globals: Fields) {
    this.#evaluation.globals = globals;
    if (!this.#isOver && this.#machine.globals !== undefined) this.#machine.globals = globals;
  }

  get #isOver(): boolean {
    return this.#machine.states.get(EVALUATION) !== this.#evaluation;
  }

  get runtime(): Runtime {
    return RUNTIME;
  }

  visit(expression: unknown, value: unknown): unknown {
    const closure = Reference.closureOf(expression);
    if (closure === undefined)
      return hostOf(this.#machine).run(expression, value, this.language, this.globals);
    return this.#compute((machine) => forHost(evaluateClosure(machine, closure, value), machine));
  }

  search(expression: unknown, value: unknown): unknown {
    return this.visit(expression, value);
  }

  toNumber(value: unknown): number {
    return this.#compute((machine) => {
      const number = asNumber(unwrap(value), machine, true);
      if (number !== undefined) return number;
      throw invalidType(`Expected a number, but found ${describe(value)}`);
    });
  }

  /** Within the evaluation's budget; or, if that is over, as after an `await`, in a new one. */
  #compute<T>(work: (machine: Machine) => T): T {
    const own = this.#machine;
    const isOver = this.#isOver;
    const machine = isOver ? idle(own) : own;
    try {
      if (isOver) {
        machine.begin(null, this.globals, this.language);
        machine.amplifies = true;
      }
      return work(machine);
    } catch (error) {
      throw toAdobeError(asLimitError(error));
    } finally {
      if (isOver) machine.end();
    }
  }
}

let running: Interpreter | undefined;

/** One for all instances, since a function's definition may be given to any number of them. */
export const RUNTIME: Runtime = {
  get interpreter() {
    if (running !== undefined) return running;
    const message =
      '_runtime.interpreter is there only while a custom function runs. Keep its third argument';
    throw toAdobeError(invalidOption(message));
  },
  toNumber: (value) => RUNTIME.interpreter.toNumber(value),
};

export function callWithInterpreter(
  machine: Machine,
  definition: CustomFunction,
  args: unknown[],
  current: unknown,
): unknown {
  const outer = running;
  running = new CallSite(machine);
  try {
    return definition._func.call(RUNTIME, args, current, running);
  } finally {
    running = outer;
  }
}
