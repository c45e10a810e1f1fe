// What `registerFunction` makes of a host's function.
import { withSignature } from '../../languages/jsonata/calling/host-definitions.js';
import type { HostCallable } from '../../languages/jsonata/calling/host.js';
import { describe } from '../../values/describe.js';
import { invalidOption } from '../../values/errors.js';

const registered = new WeakSet<object>();

export function isRegistered(callee: object): boolean {
  return registered.has(callee);
}

export function register(name: string, implementation: HostCallable, signature?: string): unknown {
  if (typeof implementation !== 'function')
    throw invalidOption(`Expected a function to register, but found ${describe(implementation)}`);
  const host: HostCallable = function (...args) {
    const result = implementation.apply(this, args);
    // As in the package, a generator's result is the first value that it yields or returns.
    return isIterator(result) ? result.next().value : result;
  };
  registered.add(Object.defineProperty(host, 'length', { value: implementation.length }));
  return signature === undefined ? host : withSignature(name, host, signature);
}

function isIterator(value: unknown): value is Iterator<unknown, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  return Symbol.iterator in value && 'next' in value && typeof value.next === 'function';
}
