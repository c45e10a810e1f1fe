// The order-by operator, once loops have found each term's key for each item.
import { sortedOrder, type SortKeys } from '../../../library/sorting.js';
import { isNumeric } from '../../../values/big-integers.js';
import { blankList } from '../../../values/lists.js';
import type { List } from '../../../values/types.js';
import { REARRANGES } from '../../../vm/effects.js';
import type { Machine } from '../../../vm/machine.js';
import { valueError } from '../errors.js';
import { isIdentical } from '../operators.js';
import { show } from '../types.js';
import { expectList, primitive } from './primitive.js';

const RUN_WORK = 30;
const KEY_WORK = 4;

/** Where in the order there are items that the terms so far could not tell apart. */
type Run = readonly [from: number, to: number];

/** `directions` has a < or a > for each term. A later term is looked at only where there are ties. */
function orderBy(machine: Machine, items: List, terms: List, directions: string): List {
  const order = new Array<number>(items.length);
  for (let i = 0; i < order.length; i++) order[i] = i;
  let runs: Run[] = items.length > 1 ? [[0, items.length]] : [];
  for (let term = 0; term < terms.length && runs.length > 0; term++) {
    const keys = expectList(terms[term]);
    const ties: Run[] = [];
    for (const run of runs) {
      machine.charge(RUN_WORK + KEY_WORK * (run[1] - run[0]));
      sortRun(machine, order, run, keys, directions[term] === '>');
      if (term + 1 < terms.length) findTies(machine, order, run, keys, ties);
    }
    runs = ties;
  }
  const sorted = blankList(order.length);
  for (let i = 0; i < order.length; i++) sorted[i] = items[order[i]];
  return sorted;
}

/** What has no key comes last, in either direction. */
function sortRun(
  machine: Machine,
  order: number[],
  [from, to]: Run,
  keys: List,
  descends: boolean,
): void {
  const positions = order.slice(from, to);
  const present = blankList(to - from);
  const keyless = [];
  let count = 0;
  for (let i = from; i < to; i++) {
    const key = keys[order[i]];
    if (key === undefined) {
      keyless.push(order[i]);
    } else {
      positions[count] = order[i];
      present[count++] = key;
    }
  }
  if (count < present.length) present.length = count;
  const sorted = count > 1 ? sortedOrder(checkKeys(present), machine, descends) : [0];
  for (let i = 0; i < count; i++) order[from + i] = positions[sorted[i]];
  for (let i = 0; i < keyless.length; i++) order[from + count + i] = keyless[i];
}

function findTies(
  machine: Machine,
  order: number[],
  [from, to]: Run,
  keys: List,
  ties: Run[],
): void {
  for (let start = from, end = from + 1; end <= to; end++) {
    if (end < to && isIdentical(keys[order[start]], keys[order[end]], machine)) continue;
    if (end - start > 1) ties.push([start, end]);
    start = end;
  }
}

function checkKeys(keys: List): SortKeys {
  const areTexts = typeof keys[0] === 'string';
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (areTexts ? typeof key === 'string' : isNumeric(key)) continue;
    if (typeof key !== 'string' && !isNumeric(key))
      throw valueError(
        'T2008',
        `Expected a number or a string to sort by, but found ${show(key)}`,
        key,
      );
    const message = `Expected values of one type to sort by, but found ${show(keys[i - 1])} and ${show(key)}`;
    throw valueError('T2007', message, keys[i - 1], { value2: key });
  }
  return keys as SortKeys;
}

export const ORDERING_PRIMITIVES = [
  primitive({
    name: '%orderBy',
    parameters: ['items: array', 'terms: array', 'directions: string'],
    cost: { call: 20, buildsList: (items: List) => 4 * items.length },
    effects: REARRANGES,
    body: orderBy,
  }),
];
