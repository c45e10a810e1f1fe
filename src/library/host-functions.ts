import { describe, quote } from '../values/describe.js';
import { measure } from '../values/documents.js';
import { invalidOption, invalidValue } from '../values/errors.js';
import type { JsonValue } from '../values/types.js';
import { noteHostObject } from '../vm/amplification.js';
import { CALLS_HOST } from '../vm/effects.js';
import { Closure } from '../vm/frames.js';
import type { Machine } from '../vm/machine.js';
import { evaluateClosure } from '../vm/scheduler.js';
import { parametersOf } from './binding.js';
import type { Arguments, ScalarTypes } from './parameters.js';
import type { FunctionRecord } from './records.js';

/** An `&expression` argument. It works until the handler returns. */
export type ExpressionReference = (current: unknown) => JsonValue;

interface HostTypes extends ScalarTypes {
  any: JsonValue;
  array: readonly JsonValue[];
  object: Readonly<Record<string, JsonValue>>;
  expression: ExpressionReference;
}

export interface HostFunction {
  /** Such as `['text: string', 'count?: integer']`. */
  readonly parameters: readonly string[];
  readonly handler: (...args: never[]) => unknown;
}

/** Gives `handler` the argument types that `parameters` promise. */
export function defineFunction<const P extends readonly string[]>(definition: {
  readonly parameters: P;
  readonly handler: (...args: Arguments<P, HostTypes, true>) => unknown;
}): HostFunction {
  return definition as unknown as HostFunction;
}

const HOST_CALL_WORK = 20;

export function hostRecords(
  functions: Readonly<Record<string, HostFunction>> = {},
): Map<string, FunctionRecord> {
  return new Map(
    Object.entries(functions).map(([name, definition]) => [name, hostRecord(name, definition)]),
  );
}

function hostRecord(name: string, definition: HostFunction): FunctionRecord {
  if (!/^[A-Za-z_$][\w$]*$/.test(name))
    throw invalidOption(`${quote(name)} cannot be a function's name`);
  if (typeof definition?.handler !== 'function' || !Array.isArray(definition.parameters)) {
    throw invalidOption(`functions.${name} must have a list of parameters and a handler`);
  }
  const { parameters } = definition;
  const handler = definition.handler as (...args: unknown[]) => unknown;
  const isVariadic = /^\.\.\./.test(parameters.at(-1));
  const label = `${name}()`;
  const record: FunctionRecord = {
    name,
    parameters,
    cost: HOST_CALL_WORK,
    effects: CALLS_HOST,
    body(machine, ...checked) {
      // A variadic parameter that is optional may follow arguments that were left out.
      const args = isVariadic
        ? [...checked.slice(0, -1), ...(checked.at(-1) as unknown[])]
        : checked;
      return hostResult(label, callHandler(machine, label, handler, args), machine);
    },
  };
  parametersOf(record);
  return record;
}

function callHandler(
  machine: Machine,
  label: string,
  handler: (...args: unknown[]) => unknown,
  args: unknown[],
): unknown {
  let isRunning = true;
  const reference = (closure: Closure) => (current: unknown) => {
    if (!isRunning)
      throw invalidOption(`${label} used an expression reference after it had returned`);
    return forHost(evaluateClosure(machine, closure, current), machine);
  };
  const given = args.map((arg) =>
    arg instanceof Closure ? reference(arg) : forHost(arg, machine),
  );
  try {
    return machine.callHost(label, () => handler(...given));
  } finally {
    isRunning = false;
  }
}

/** Host code has no budget, so it must never be handed a value that would take for ever to walk. */
export function forHost(value: unknown, machine: Machine): unknown {
  if (typeof value !== 'object' || !machine.amplifies) return value;
  const isHostsOwn = value === machine.root || Object.values(machine.globals ?? {}).includes(value);
  if (!isHostsOwn) measure(value, machine);
  return value;
}

/** Checks the top level only: to walk all of a large result would cost more than the call. */
export function hostResult(label: string, result: unknown, machine: Machine): unknown {
  if (typeof result === 'string') return machine.built(result);
  if (typeof result === 'boolean' || typeof result === 'bigint') return result;
  if (result === undefined || result === null) return null;
  if (typeof result === 'number' && Number.isFinite(result)) return result + 0;
  if (typeof result === 'object' && !(result instanceof Promise)) {
    noteHostObject(result, machine);
    return result;
  }
  // The promise is dropped, and its rejection must not take the process down.
  if (result instanceof Promise) result.catch(() => undefined);
  const found =
    typeof result === 'number'
      ? describe(result)
      : `a ${result instanceof Promise ? 'promise' : typeof result}`;
  throw invalidValue(`${label} must return a JSON value at once, but returned ${found}`);
}
