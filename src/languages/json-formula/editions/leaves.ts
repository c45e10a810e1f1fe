import type { Budget } from '../../../values/budget.js';
import { isList, unwrap, type List } from '../../../values/types.js';

/** Visits, unwrapped, everything in nested arrays that is not itself an array. */
export function eachLeaf(
  list: List,
  budget: Budget,
  visit: (leaf: unknown) => void,
  depth = 0,
): void {
  const below = budget.descend(depth);
  budget.charge(2 + 3 * list.length);
  for (let i = 0; i < list.length; i++) {
    const value = unwrap(list[i]);
    if (isList(value)) eachLeaf(value, budget, visit, below);
    else visit(value);
  }
}
