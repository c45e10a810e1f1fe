// The instructions that pass over an array's elements by themselves, with no dispatch.
import { LIST_BYTES, SLOT_BYTES } from '../values/budget.js';
import { asList, reserve } from '../values/lists.js';
import type { List } from '../values/types.js';
import { compareField } from './comparisons.js';
import { filterPrice, pluckPrice, seekPrice } from './costs.js';
import type { Machine } from './machine.js';
import { isMissing } from './operations.js';
import { readPath, type Path } from './paths.js';

export function collect(results: unknown[], at: number, value: unknown, machine: Machine): void {
  if (at === results.length) payForResult(at, machine);
  // Not push(), which V8 stops inlining once it has met both integers and other values.
  results[at] = value;
}

/** The first element that an array grows by makes room for 17. */
export function payForResult(at: number, machine: Machine): void {
  machine.allocate(at === 0 ? 9 * SLOT_BYTES : SLOT_BYTES);
}

/** The index of the first element from `start` whose path has the relation to `constant`, or the length. */
export function seek(
  list: List,
  start: number,
  path: Path,
  relation: number,
  constant: unknown,
  machine: Machine,
): number {
  const price = seekPrice(path);
  let index = start;
  for (; index < list.length; index++) {
    machine.charge(price);
    if (compareField(list[index], path, relation, constant, machine) === true) break;
  }
  return index;
}

export function pluck(node: unknown, path: Path, keepsMissing: boolean, machine: Machine): unknown {
  const { semantics } = path;
  const list = asList(node);
  if (list === undefined) return semantics.missing;
  const price = pluckPrice(path);
  const results = reserve(list.length, machine);
  let count = 0;
  for (let i = 0; i < list.length; i++) {
    machine.charge(price);
    const value = readPath(list[i], path, machine);
    if (keepsMissing || !isMissing(value, semantics)) results[count++] = value;
  }
  if (count < results.length) results.length = count;
  return results;
}

export function filter(
  node: unknown,
  tested: Path,
  relation: number,
  constant: unknown,
  kept: Path,
  keepsMissing: boolean,
  machine: Machine,
): unknown {
  const { semantics } = kept;
  const list = asList(node);
  if (list === undefined) return semantics.missing;
  machine.allocate(LIST_BYTES);
  const price = filterPrice(tested, kept);
  const results: unknown[] = [];
  for (let i = 0; i < list.length; i++) {
    machine.charge(price);
    if (compareField(list[i], tested, relation, constant, machine) !== true) continue;
    const value = readPath(list[i], kept, machine);
    if (keepsMissing || !isMissing(value, semantics))
      collect(results, results.length, value, machine);
  }
  return results;
}
