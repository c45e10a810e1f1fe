// Functions as values. A call gives a value, or a Transfer for the scheduler to follow.
import { Opaque, type List } from '../../../values/types.js';
import { Transfer, type Closure, type Task } from '../../../vm/frames.js';
import type { Machine } from '../../../vm/machine.js';
import { CONTENTS } from '../../../vm/reclaim.js';
import { start } from '../../../vm/scheduler.js';
import { noteOpaque } from '../evaluation.js';
import { fitArguments } from './arguments.js';
import type { Parameter } from './parameters.js';

export abstract class Procedure extends Opaque {
  /** How many arguments a higher-order function such as `$map` should pass. */
  abstract get arity(): number;
  abstract call(machine: Machine, args: List, context: unknown): unknown;
}

/** A function whose body is JavaScript of ours. */
export class Native extends Procedure {
  readonly #arity: number;
  readonly #body: Procedure['call'];

  constructor(arity: number, body: Procedure['call']) {
    super();
    this.#arity = arity;
    this.#body = body;
  }

  get arity(): number {
    return this.#arity;
  }

  call(machine: Machine, args: List, context: unknown): unknown {
    return this.#body(machine, args, context);
  }
}

/** A function written in JSONata. Its routine finds its arguments in `machine.scope`. */
export class Lambda extends Procedure {
  readonly #closure: Closure;
  readonly #arity: number;
  readonly #signature: readonly Parameter[] | undefined;

  constructor(closure: Closure, arity: number, signature: readonly Parameter[] | undefined) {
    super();
    this.#closure = closure;
    this.#arity = arity;
    this.#signature = signature;
  }

  get arity(): number {
    return this.#arity;
  }

  call(machine: Machine, args: List, context: unknown): Transfer {
    const closure = this.#closure;
    const scope = this.#fit(machine, args, context);
    return new Transfer({ kind: 'call', closure, current: closure.current, scope });
  }

  /** Runs at once, with no trip through the scheduler. Only a task may: it already has a frame. */
  enter(machine: Machine, args: List): unknown {
    const closure = this.#closure;
    machine.scope = this.#fit(machine, args, null);
    return start(machine, closure.routine, closure.current, closure.locals);
  }

  [CONTENTS](): List {
    return [this.#closure];
  }

  #fit(machine: Machine, args: List, context: unknown): List {
    const signature = this.#signature;
    return signature ? fitArguments(machine, 'The function', signature, args, context) : args;
  }
}

export function runTask(machine: Machine, task: Task): Transfer {
  return noteOpaque(machine, new Transfer({ kind: 'task', task }));
}
