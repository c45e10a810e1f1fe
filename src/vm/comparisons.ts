// The comparisons on which all languages agree. A relation is a position in RELATIONS.
import { RELATIONS } from '../values/operators.js';
import type { Semantics } from './contracts.js';
import type { Machine } from './machine.js';
import { readPath, type Path } from './paths.js';

/** Longer strings take the slow path, which charges for reading them. */
export const SHORT_TEXT = 128;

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
    if (typeof left === 'string' && typeof right === 'string' && right.length <= SHORT_TEXT)
      return (left === right) === (relation === 0);
    const isEqual = equalsAtAGlance(left, right);
    if (isEqual !== undefined) return isEqual === (relation === 0);
  }
  return semantics.compare(left, RELATIONS[relation], right, machine);
}

/** Undefined if the language must decide. The operands are not both numbers. */
function equalsAtAGlance(left: unknown, right: unknown): boolean | undefined {
  if (!isScalar(right) || (typeof left === 'string' && typeof right === 'string')) return undefined;
  if (left === null) return right === null;
  if (typeof left === 'boolean') return left ? right === true : right === false;
  return isPlainObject(left) || isScalar(left) ? false : undefined;
}

/** An object with a valueOf of its own is a host's field, and may stand for a scalar. */
function isPlainObject(value: unknown): boolean {
  return typeof value === 'object' && value !== null && value.valueOf === Object.prototype.valueOf;
}

function isScalar(value: unknown): boolean {
  return (
    typeof value === 'string' ||
    value === null ||
    typeof value === 'number' ||
    typeof value === 'boolean'
  );
}

/** One call from the dispatch loop, into which V8 can inline both halves. */
export function compareField(
  node: unknown,
  path: Path,
  relation: number,
  right: unknown,
  machine: Machine,
): boolean | null | undefined {
  return compare(readPath(node, path, machine), relation, right, path.semantics, machine);
}

export function compareFields(
  node: unknown,
  path: Path,
  relation: number,
  other: Path,
  machine: Machine,
): boolean | null | undefined {
  return compare(
    readPath(node, path, machine),
    relation,
    readPath(node, other, machine),
    path.semantics,
    machine,
  );
}
