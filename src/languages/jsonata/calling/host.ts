// The border with the host: its functions called from JSONata, and ours handed to it.
import { forHost } from '../../../library/host-functions.js';
import { notOffered } from '../../../library/not-offered.js';
import { FormulaError, hostFailure } from '../../../values/errors.js';
import { setField } from '../../../values/fields.js';
import { asLimitError, limitError } from '../../../values/limits.js';
import { isList, Opaque, type Fields, type List } from '../../../values/types.js';
import { Transfer } from '../../../vm/frames.js';
import type { Machine } from '../../../vm/machine.js';
import { settleLater, settleNow } from '../../../vm/waiting.js';
import { configurationOf } from '../configuration.js';
import { adaptError } from '../errors.js';
import { evaluationOf, peekEvaluation, noteOpaque } from '../evaluation.js';
import { readBinding } from '../bindings.js';
import { finishReturned } from '../sequences.js';
import { brancher } from './branches.js';
import { forPackageCaller } from './host-errors.js';
import { Procedure } from './procedures.js';

/** What a host function has as `this`. */
export interface Focus {
  /** The context value where it was called. */
  readonly input: unknown;
  readonly environment: {
    /** The time that `$now()` gives. */
    readonly timestamp: Date;
    /** A variable that the host has bound. */
    lookup(name: string): unknown;
  };
}

export type HostCallable = (this: Focus, ...args: unknown[]) => unknown;

const HOST_CALL_WORK = 60;
const PROMISE_WORK = 200;
/** A timer takes any longer delay for 1 ms. */
const LONGEST_DELAY = 2 ** 31 - 1;

export function callHostFunction(
  machine: Machine,
  host: HostCallable,
  args: List,
  context: unknown,
  label = 'A host function',
): unknown {
  machine.charge(HOST_CALL_WORK);
  const given = args.map((arg) => exportArgument(arg, machine));
  const result = machine.callHost(label, () => host.apply(new CallSite(machine, context), given));
  if (typeof result === 'string') return machine.built(result);
  return isThenable(result) ? waitFor(machine, label, result) : result;
}

export function waitFor(machine: Machine, label: string, promise: PromiseLike<unknown>): Transfer {
  machine.charge(PROMISE_WORK);
  return new Transfer({ kind: 'wait', promise: watch(machine, label, promise) });
}

class CallSite implements Focus {
  readonly #machine: Machine;
  readonly #context: unknown;
  readonly #globals: Fields | undefined;
  readonly #now: number;

  constructor(machine: Machine, context: unknown) {
    this.#machine = machine;
    this.#context = context;
    this.#globals = machine.globals;
    this.#now = evaluationOf(machine).now;
  }

  /** Converted only on demand, since the context may be the whole input. */
  get input(): unknown {
    return exportArgument(this.#context, this.#machine);
  }

  get environment(): Focus['environment'] {
    const lookup = (name: string | symbol): unknown => {
      if (typeof name === 'symbol') return this.#globals && Reflect.get(this.#globals, name);
      const value = readBinding(this.#globals, name);
      return value instanceof Opaque ? exportFunction(value, this.#machine) : value;
    };
    const environment = { timestamp: new Date(this.#now), lookup, async: false, bind };
    return environment;
  }

  createSequence(): never {
    throw notOffered('this.createSequence()', 'sequences are ordinary arrays. Return an array');
  }
}

function bind(): never {
  throw notOffered(
    'environment.bind()',
    'variables are resolved at compilation. Return the value and bind it with :=, or use assign()',
  );
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return (
    typeof value === 'object' && value !== null && typeof (value as Fields).then === 'function'
  );
}

/** Words a rejection as our error, and gives up when the evaluation's time does. */
function watch(machine: Machine, label: string, promise: PromiseLike<unknown>): Promise<unknown> {
  const delay = configurationOf(machine).waits ? machine.millisecondsLeft : Infinity;
  return new Promise((resolve, reject) => {
    const expire = (): void => reject(limitError('timeout', machine.limits));
    const timer = delay <= LONGEST_DELAY ? setTimeout(expire, Math.max(0, delay)) : undefined;
    Promise.resolve(promise)
      .then(resolve, (error: unknown) => reject(hostFailure(label, asLimitError(error))))
      .finally(() => clearTimeout(timer));
  });
}

/** What the host itself supplied goes back as it is, however large or cyclic. */
function exportArgument(value: unknown, machine: Machine): unknown {
  if (typeof value !== 'object' || value === null || isInstance(value)) return value;
  const { root, globals = {} } = machine;
  const isSupplied =
    value === root || machine.keys(globals).some((name) => globals[name] === value);
  return isSupplied && !(value instanceof Opaque)
    ? value
    : exportValue(forHost(value, machine), machine);
}

/** An expression builds only arrays and plain objects, and so an instance of a class is the host's. */
function isInstance(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return false;
  return !isList(value) && !(value instanceof Opaque);
}

export function exportResult(value: unknown, machine: Machine): unknown {
  const result = exportValue(value instanceof Opaque ? noteOpaque(machine, value) : value, machine);
  if (!configurationOf(machine).waits || !isThenable(result) || result instanceof Promise)
    return result;
  const message = 'The result has a function named "then", so a promise of it would never settle';
  throw new FormulaError('EvaluationError', 'unexpected-promise', message);
}

/** The value with JavaScript functions in place of ours. What holds none is not copied. */
function exportValue(value: unknown, machine: Machine): unknown {
  return peekEvaluation(machine)?.hasFunctions ? convert(value, machine, 0) : value;
}

function convert(value: unknown, machine: Machine, depth: number): unknown {
  if (typeof value !== 'object' || value === null || value === machine.root) return value;
  if (value instanceof Opaque) return exportFunction(value, machine);
  if (isInstance(value)) return value;
  const below = machine.descend(depth);
  if (isList(value)) {
    let list: unknown[] | undefined;
    machine.charge(2 + value.length);
    for (let i = 0; i < value.length; i++) {
      const item = value[i];
      const converted = typeof item === 'object' ? convert(item, machine, below) : item;
      if (Object.is(converted, item)) continue;
      if (list === undefined) machine.buildList(value.length);
      (list ??= Array.from(value))[i] = converted;
    }
    return list ?? value;
  }
  let object: Record<string, unknown> | undefined;
  const keys = machine.keys(value as Fields);
  for (const key of keys) {
    const field = (value as Fields)[key];
    const converted = typeof field === 'object' ? convert(field, machine, below) : field;
    if (Object.is(converted, field)) continue;
    if (object === undefined) machine.buildEntries(keys.length);
    setField((object ??= { ...value }), key, converted);
  }
  return object ?? value;
}

function exportFunction(value: Opaque, origin: Machine): unknown {
  // Only forged bytecode can let out any other value of the VM's.
  if (!(value instanceof Procedure)) return undefined;
  origin.buildEntries(6);
  const branch = brancher(origin);
  const finish = (result: unknown, machine: Machine): unknown =>
    exportResult(forHost(finishReturned(machine, result), machine), machine);
  const now = (...args: unknown[]): unknown => {
    try {
      const machine = branch();
      return finish(settleNow(machine, value.call(machine, args, null)), machine);
    } catch (error) {
      throw adaptError(asLimitError(error));
    }
  };
  const later = async (...args: unknown[]): Promise<unknown> => {
    try {
      const machine = branch();
      const outcome = value.call(machine, args, null);
      return await settleLater(machine, outcome, (result) => finish(result, machine));
    } catch (error) {
      throw forPackageCaller(asLimitError(error));
    }
  };
  const exported = configurationOf(origin).waits ? later : now;
  return Object.defineProperty(exported, 'length', { value: value.arity });
}
