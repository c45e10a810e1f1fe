import { isObject } from '../values/types.js';
import type { Semantics } from './contracts.js';
import type { Machine } from './machine.js';

/** Fields to read, one inside the other. */
export interface Path {
  readonly name: string;
  readonly next: Path | undefined;
  /** The names from here on. */
  readonly length: number;
}

export function linkPath(names: readonly string[]): Path {
  let path: Path | undefined;
  for (let i = names.length - 1; i >= 0; i--)
    path = { name: names[i], next: path, length: names.length - i };
  // Only an empty object's keys make no path, and the verifier lets nothing read those.
  return path as Path;
}

export function readPath(
  start: unknown,
  path: Path,
  semantics: Semantics,
  machine: Machine,
): unknown {
  let node = start;
  let step: Path | undefined = path;
  do {
    const { name } = step;
    if (isObject(node) && !machine.watched) {
      node = Object.prototype.hasOwnProperty.call(node, name) ? node[name] : undefined;
      if (node === undefined) return semantics.missing;
    } else {
      node = semantics.member(node, name, machine);
    }
    step = step.next;
  } while (step !== undefined);
  return node;
}
