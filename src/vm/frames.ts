// The dispatch loop runs one routine. To start another, a function gives back a Transfer, and the
// loop leaves a frame and hands over to the scheduler. So calls never use JavaScript's stack.
import { Opaque, type List } from '../values/types.js';
import type { Machine } from './machine.js';
import type { Routine } from './routine.js';

/** A routine as a value: an expression reference or a lambda. */
export class Closure extends Opaque {
  readonly #routine: Routine;
  readonly #locals: List;
  readonly #current: unknown;
  readonly #scope: unknown;

  constructor(routine: Routine, locals: List = [], current: unknown = null, scope?: unknown) {
    super();
    this.#routine = routine;
    this.#locals = locals;
    this.#current = current;
    this.#scope = scope;
  }

  get routine(): Routine {
    return this.#routine;
  }

  get locals(): List {
    return this.#locals;
  }

  /** The current node and the scope where the closure was made. */
  get current(): unknown {
    return this.#current;
  }

  get scope(): unknown {
    return this.#scope;
  }
}

export function makeClosure(
  routine: Routine,
  captured: List,
  current: unknown,
  machine: Machine,
): Closure {
  machine.buildList(4 + captured.length);
  return new Closure(routine, captured, current, machine.scope);
}

/** A function that calls others: it yields each call's outcome, and is sent back the value. */
export type Task = Generator<unknown, unknown, unknown>;

export interface CallRequest {
  readonly kind: 'call';
  readonly closure: Closure;
  readonly current: unknown;
  readonly scope: unknown;
}

type Request =
  | CallRequest
  | { readonly kind: 'task'; readonly task: Task }
  | { readonly kind: 'wait'; readonly promise: PromiseLike<unknown> };

/** What a function gives in place of a value that the scheduler must first get for it. */
export class Transfer extends Opaque {
  readonly #request: Request;

  constructor(request: Request) {
    super();
    this.#request = request;
  }

  get request(): Request {
    return this.#request;
  }
}
