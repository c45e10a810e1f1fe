// Reading fields, wildcards and descendants. Arrays on the way are looked through.
import { SLOT_BYTES } from '../../values/budget.js';
import { append } from '../../values/lists.js';
import { isList, isObject, type List } from '../../values/types.js';
import type { Machine } from '../../vm/machine.js';
import { checkLength, finishPath, finishSequence, returnSequence } from './sequences.js';

const READ_WORK = 4;

export function fieldOf(node: unknown, name: string): unknown {
  return isObject(node) && Object.hasOwn(node, name) ? node[name] : undefined;
}

/** The fields of that name in `list` and the arrays within it, as one sequence. */
export function lookUp(
  machine: Machine,
  list: List,
  name: string,
  found: unknown[] = [],
  depth = 0,
): List {
  machine.buildList(list.length);
  machine.charge(READ_WORK * list.length);
  for (let i = 0; i < list.length; i++) {
    const item = list[i];
    const value = fieldOf(item, name);
    if (isList(item)) lookUp(machine, item, name, found, machine.descend(depth));
    else if (isList(value)) append(found, value, machine);
    else if (value !== undefined) found.push(value);
  }
  return found;
}

/** What a name step gives for each item that has such a field. */
export function readEach(machine: Machine, items: List, name: string): List {
  const results = [];
  machine.buildList(items.length);
  machine.charge(READ_WORK * items.length);
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    const value = isList(item)
      ? finishSequence(machine, lookUp(machine, item, name))
      : fieldOf(item, name);
    if (value !== undefined) results.push(value);
  }
  return results;
}

/** A name as the last step of a path. */
export function member(node: unknown, name: string, machine: Machine): unknown {
  if (!isList(node)) return fieldOf(node, name);
  return finishPath(machine, readEach(machine, node, name), false);
}

export function element(node: unknown, index: number): unknown {
  if (!isList(node)) return index === 0 || index === -1 ? node : undefined;
  const position = index < 0 ? node.length + index : index;
  return position >= 0 && position < node.length ? node[position] : undefined;
}

/** `*`. Once an array has been merged in, the result is an array however short it is. */
export function wildcard(machine: Machine, node: unknown): unknown {
  if (typeof node !== 'object' || node === null) return undefined;
  const values = isObject(node) ? machine.keys(node).map((key) => node[key]) : (node as List);
  const found: unknown[] = [];
  machine.buildList(0);
  collectLeaves(machine, values, found, 0);
  checkLength(machine, found.length);
  return values.some(isList) ? found : returnSequence(machine, found);
}

function collectLeaves(machine: Machine, list: List, found: unknown[], depth: number): void {
  machine.buildList(list.length);
  for (let i = 0; i < list.length; i++) {
    const item = list[i];
    if (isList(item)) collectLeaves(machine, item, found, machine.descend(depth));
    else if (item !== undefined) found.push(item);
  }
}

/** `**`: the node and all that is below it, except the arrays themselves. */
export function descendants(
  machine: Machine,
  node: unknown,
  found: unknown[] = [],
  depth = 0,
): List {
  machine.charge(READ_WORK);
  if (isList(node)) {
    const below = machine.descend(depth);
    for (let i = 0; i < node.length; i++) descendants(machine, node[i], found, below);
  } else if (node !== undefined) {
    machine.allocate(SLOT_BYTES);
    found.push(node);
    if (!isObject(node)) return found;
    const below = machine.descend(depth);
    for (const key of machine.keys(node)) descendants(machine, node[key], found, below);
  }
  return found;
}
