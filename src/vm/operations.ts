// The bodies of instructions that are too long, or too rare, to sit in the dispatch loop.
import { fieldValues } from '../values/fields.js';
import { asList, flatten, slice, type SliceBounds } from '../values/lists.js';
import { RELATIONS } from '../values/operators.js';
import { ANY, EXPRESSION, isObject, typeBit, unwrap, type List } from '../values/types.js';
import type { Callable, Semantics } from './contracts.js';
import { READ_WORK } from './costs.js';
import type { Machine } from './machine.js';
import { readPath, type Path } from './paths.js';

/** Longer strings take the slow path, which charges for reading them. */
const SHORT_TEXT = 128;
/** Elements that a dedicated loop pays for at a time. */
const BATCH = 256;

export function isTruthy(value: unknown, semantics: Semantics, machine: Machine): boolean {
  return (
    value === true || (value !== false && value !== null && semantics.isTruthy(value, machine))
  );
}

/** `relation` is a position in RELATIONS. */
export function compare(
  left: unknown,
  relation: number,
  right: unknown,
  semantics: Semantics,
  machine: Machine,
): boolean | null | undefined {
  if (typeof left === 'number' && typeof right === 'number') {
    switch (relation) {
      case 0:
        return left === right;
      case 1:
        return left !== right;
      case 2:
        return left < right;
      case 3:
        return left <= right;
      case 4:
        return left > right;
      default:
        return left >= right;
    }
  }
  if (relation <= 1) {
    if (typeof left === 'string' && typeof right === 'string') {
      if (right.length <= SHORT_TEXT) return (left === right) === (relation === 0);
    } else if (isScalar(left) && isScalar(right)) {
      // They are not two numbers or two strings, so only the same null or boolean is equal.
      return (
        (left === null ? right === null : typeof left === 'boolean' && right === left) ===
        (relation === 0)
      );
    }
  }
  return semantics.compare(left, RELATIONS[relation], right, machine);
}

function isScalar(value: unknown): boolean {
  return (
    value === null ||
    typeof value === 'string' ||
    typeof value === 'number' ||
    typeof value === 'boolean'
  );
}

export function elementOf(
  node: unknown,
  index: number,
  semantics: Semantics,
  machine: Machine,
): unknown {
  const isPlain = Array.isArray(node) && index >= 0 && index < node.length && !machine.watched;
  return (isPlain ? node[index] : undefined) ?? semantics.element(node, index, machine);
}

/** Calls with the arguments that start at `from` on the stack. */
export function call(callable: Callable, stack: List, from: number, machine: Machine): unknown {
  const count = callable.argumentCount;
  if (count > 0 && fits(stack[from], callable.first)) {
    if (count === 1) return callable.body(machine, stack[from]);
    if (fits(stack[from + 1], callable.second)) {
      if (count === 2) return callable.body(machine, stack[from], stack[from + 1]);
      if (count === 3 && fits(stack[from + 2], callable.third)) {
        return callable.body(machine, stack[from], stack[from + 1], stack[from + 2]);
      }
    }
  }
  machine.charge(6 + 2 * count);
  return callable.apply(machine, gather(stack, from, count));
}

function fits(value: unknown, types: number): boolean {
  return types === (ANY | EXPRESSION) || (typeBit(value) & types) !== 0;
}

/** Literals give the commonest lengths one allocation of the exact size. */
export function gather(stack: List, from: number, count: number): unknown[] {
  if (count === 1) return [stack[from]];
  if (count === 2) return [stack[from], stack[from + 1]];
  if (count === 3) return [stack[from], stack[from + 1], stack[from + 2]];
  return stack.slice(from, from + count);
}

export function readGlobal(
  name: string,
  current: unknown,
  semantics: Semantics,
  machine: Machine,
): unknown {
  const { globals } = machine;
  if (globals === undefined || !Object.hasOwn(globals, name))
    return semantics.unbound(name, current, machine);
  const value = globals[name];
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

/** The index of the first element from `start` whose path has the relation to `constant`, or the length. */
export function seek(
  list: List,
  start: number,
  path: Path,
  relation: number,
  constant: unknown,
  semantics: Semantics,
  machine: Machine,
): number {
  const price = 1 + READ_WORK * path.length;
  let index = start;
  for (; index < list.length; index++) {
    machine.charge(price);
    const value = readPath(list[index], path, machine);
    if (compare(value, relation, constant, semantics, machine) === true) break;
  }
  return index;
}

export function pluck(
  node: unknown,
  path: Path,
  keepsMissing: boolean,
  semantics: Semantics,
  machine: Machine,
): unknown {
  const list = asList(node);
  if (list === undefined) return semantics.missing;
  machine.buildList(list.length);
  const results = new Array<unknown>(list.length);
  let count = 0;
  for (let i = 0; i < list.length; i++) {
    if (i % BATCH === 0) machine.charge(READ_WORK * path.length * Math.min(BATCH, list.length - i));
    const value = readPath(list[i], path, machine);
    if (keepsMissing || value !== semantics.missing) results[count++] = value;
  }
  if (count < results.length) results.length = count;
  return results;
}
