import { isList, unwrap, type List } from '../../values/types.js';
import type { Machine } from '../../vm/machine.js';

/**
 * Applies an operator or function element by element (spec 7.4): scalars repeat, short arrays are
 * padded with null, and nesting is kept. `apply` gets unwrapped scalars, and may change them.
 */
export function broadcast(
  machine: Machine,
  operands: List,
  apply: (machine: Machine, scalars: unknown[]) => unknown,
  depth = 0,
): unknown {
  const values = operands.map(unwrap);
  machine.charge(8 * values.length);
  let length = -1;
  for (const value of values) if (isList(value)) length = Math.max(length, value.length);
  if (length < 0) return apply(machine, values);
  const below = machine.descend(depth);
  machine.buildList(length);
  const results = new Array<unknown>(length);
  const row = [...values];
  for (let i = 0; i < length; i++) {
    for (let j = 0; j < values.length; j++) {
      const value = values[j];
      if (isList(value)) row[j] = i < value.length ? value[i] : null;
    }
    results[i] = broadcast(machine, row, apply, below);
  }
  return results;
}
