// The bodies of instructions that are too long, or too rare, to sit in the dispatch loop.
import { fieldValues } from '../values/fields.js';
import { asList, flatten, slice, type SliceBounds } from '../values/lists.js';
import { isObject, unwrap } from '../values/types.js';
import type { Semantics } from './contracts.js';
import type { Machine } from './machine.js';
import { isQuiet, type Path } from './paths.js';

export function isTruthy(value: unknown, semantics: Semantics, machine: Machine): boolean {
  // No typeof: V8 would move one that several instructions share to the head of the dispatch loop.
  return (
    value === true || (value !== false && value !== null && semantics.isTruthy(value, machine))
  );
}

export function isMissing(value: unknown, semantics: Semantics): boolean {
  // Comparing with a literal is one machine instruction, and with `missing` itself a call.
  return value === undefined || (value === null && semantics.missing === null);
}

export function elementOf(
  node: unknown,
  index: number,
  semantics: Semantics,
  machine: Machine,
): unknown {
  const value: unknown =
    Array.isArray(node) && index >= 0 && index < node.length ? node[index] : undefined;
  const isSettled = machine.watched ? !machine.tracking && isQuiet(value) : value !== undefined;
  return isSettled ? value : semantics.element(node, index, machine);
}

/** A global's path is its name. */
export function readGlobal(path: Path, current: unknown, machine: Machine): unknown {
  const { globals } = machine;
  const { name, semantics } = path;
  if (globals === undefined) return semantics.unbound(name, current, machine);
  let value = path.read(globals);
  if (value === undefined || typeof value === 'symbol') {
    if (!Object.hasOwn(globals, name)) return semantics.unbound(name, current, machine);
    value = globals[name];
  }
  return value === undefined ? semantics.missing : value;
}

export function sliceOf(
  node: unknown,
  bounds: SliceBounds,
  semantics: Semantics,
  machine: Machine,
): unknown {
  const list = asList(node);
  return list === undefined ? semantics.missing : slice(list, bounds, machine);
}

export function flattenOf(node: unknown, semantics: Semantics, machine: Machine): unknown {
  const list = asList(node);
  return list === undefined ? semantics.missing : flatten(list, machine);
}

export function valuesOf(node: unknown, semantics: Semantics, machine: Machine): unknown {
  const object = unwrap(node);
  return isObject(object) ? fieldValues(object, machine) : semantics.missing;
}
