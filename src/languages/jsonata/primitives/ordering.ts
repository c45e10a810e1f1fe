// The order-by operator, once loops have found each term's key for each item.
import type { List } from '../../../values/types.js';
import { REARRANGES } from '../../../vm/effects.js';
import type { Machine } from '../../../vm/machine.js';
import { jsonataError } from '../errors.js';
import { orderOfText } from '../operators.js';
import { show } from '../types.js';
import { expectList, primitive } from './primitive.js';

const COMPARISON_WORK = 8;

/** `directions` has a < or a > for each term. */
function orderBy(machine: Machine, items: List, terms: List, directions: string): List {
  machine.buildList(3 * items.length + terms.length);
  const keys = terms.map(expectList);
  const order = Array.from(items, (_, i) => i).sort((a, b) => {
    for (let term = 0; term < keys.length; term++) {
      machine.charge(COMPARISON_WORK);
      const left = keys[term][a];
      const right = keys[term][b];
      // What has no key comes last, in either direction.
      if (left === undefined || right === undefined) {
        if (left !== right) return left === undefined ? 1 : -1;
        continue;
      }
      const sign = compareKeys(machine, left, right);
      if (sign !== 0) return directions[term] === '>' ? -sign : sign;
    }
    return 0;
  });
  return order.map((i) => items[i]);
}

function compareKeys(machine: Machine, left: unknown, right: unknown): number {
  if (typeof left === 'number' && typeof right === 'number')
    return left < right ? -1 : left > right ? 1 : 0;
  if (typeof left === 'string' && typeof right === 'string')
    return orderOfText(left, right, machine);
  for (const key of [left, right]) {
    if (typeof key !== 'number' && typeof key !== 'string')
      throw jsonataError(
        'T2008',
        `Expected a number or a string to sort by, but found ${show(key)}`,
      );
  }
  throw jsonataError(
    'T2007',
    `Expected values of one type to sort by, but found ${show(right)} and ${show(left)}`,
  );
}

export const ORDERING_PRIMITIVES = [
  primitive('%orderBy', ['items', 'items', 'text'], REARRANGES, orderBy),
];
