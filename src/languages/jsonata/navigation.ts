// Reading fields, wildcards and descendants. Arrays on the way are looked through.
import { SLOT_BYTES } from '../../values/budget.js';
import { fieldValues, isAwkwardKey } from '../../values/fields.js';
import { sublist } from '../../values/lists.js';
import { isList, isObject, type Fields, type List } from '../../values/types.js';
import { readAny } from '../../vm/access.js';
import type { Machine } from '../../vm/machine.js';
import { HOT_USES, intern, READERS } from '../../vm/sites.js';
import {
  checkLength,
  finishPath,
  finishSequence,
  flattenStep,
  isFlat,
  itemsOf,
  returnSequence,
  splice,
} from './sequences.js';

const READ_WORK = 4;

type Merge = (machine: Machine, results: List) => List;

export function fieldOf(node: unknown, name: string): unknown {
  return isObject(node) && Object.hasOwn(node, name) ? node[name] : undefined;
}

/** What a name gives for each item that has such a field. `merge` is for when some are arrays. */
function readEach(machine: Machine, items: List, name: string, depth: number, merge: Merge): List {
  machine.buildList(items.length, 1 + READ_WORK);
  const hasSite = items.length >= HOT_USES && !isAwkwardKey(name) && looksUniform(machine, items);
  const key = hasSite ? intern(name) : name;
  const read = (hasSite && READERS.claim(key, machine.countKeys(items[0] as Fields))) || readAny;
  const results = new Array<unknown>(items.length);
  let count = 0;
  let hasArrays = false;
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    if (typeof item !== 'object' || item === null) continue;
    let value = read(item as Fields, key);
    if (typeof value === 'symbol') value = readCarefully(machine, item, name, depth);
    if (value === undefined) continue;
    hasArrays ||= isList(value);
    results[count++] = value;
  }
  if (count < results.length) results.length = count;
  return hasArrays ? merge(machine, results) : results;
}

/** A site of its own makes reading a name faster only for objects of few shapes. */
function looksUniform(machine: Machine, items: List): boolean {
  const samples = [items[0], items[items.length >> 1], items[items.length - 1]];
  return (
    samples.every(isObject) && new Set(samples.map((item) => machine.countKeys(item))).size === 1
  );
}

/** A step, at depth 0, finishes the sequence that an inner array gives. A look-up merges it. */
function readCarefully(machine: Machine, item: object, name: string, depth: number): unknown {
  if (!isList(item)) return fieldOf(item, name);
  const found = lookUp(machine, item, name, machine.descend(depth));
  return found.length > 1 || (depth > 0 && isList(found[0])) ? found : found[0];
}

/** The fields of that name in `list` and the arrays within it, as one sequence. */
export function lookUp(machine: Machine, list: List, name: string, depth = 1): List {
  // Such as the wrapper of an input that is an array.
  if (list.length === 1 && isList(list[0]))
    return lookUp(machine, list[0], name, machine.descend(depth));
  return readEach(machine, list, name, depth, splice);
}

/** A name as a step whose results are wanted as items. */
export function children(machine: Machine, list: List, name: string, merge: Merge): List {
  if (list.length === 1 && isList(list[0])) return itemsOf(member(list, name, machine));
  return readEach(machine, list, name, 0, merge);
}

/** A name as the last step of a path. */
export function member(node: unknown, name: string, machine: Machine): unknown {
  if (!isList(node)) return fieldOf(node, name);
  if (node.length === 1 && isList(node[0]))
    return finishSequence(machine, lookUp(machine, node, name));
  let isAlone = false;
  const items = readEach(machine, node, name, 0, (_, results) => {
    isAlone = results.length === 1;
    return isAlone ? results : flattenStep(machine, results);
  });
  return isAlone ? finishPath(machine, items, false) : finishSequence(machine, items);
}

export function element(node: unknown, index: number): unknown {
  if (!isList(node)) return index === 0 || index === -1 ? node : undefined;
  const position = index < 0 ? node.length + index : index;
  return position >= 0 && position < node.length ? node[position] : undefined;
}

/** `*`. Once an array has been merged in, the result is an array however short it is. */
export function wildcard(machine: Machine, node: unknown): unknown {
  if (typeof node !== 'object' || node === null) return undefined;
  const values = isList(node) ? sublist(node, machine) : fieldValues(node as Fields, machine);
  if (isFlat(values)) return returnSequence(machine, values);
  const found: unknown[] = [];
  collectLeaves(machine, values, found, 0);
  checkLength(machine, found.length);
  return values.some(isList) ? found : returnSequence(machine, found);
}

function collectLeaves(machine: Machine, list: List, found: unknown[], depth: number): void {
  machine.buildList(list.length, 2);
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
    const values = Object.values(node);
    machine.chargeKeys(values.length);
    machine.allocate(SLOT_BYTES * values.length);
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (typeof value === 'object') descendants(machine, value, found, below);
      else if (value !== undefined) found.push(value);
    }
  }
  return found;
}
