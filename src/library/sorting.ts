import { canonical, compareNumbers, scanNumber, type Numeric } from '../values/big-integers.js';
import type { Budget } from '../values/budget.js';
import { compareText } from '../values/code-points.js';
import { describe } from '../values/describe.js';
import { invalidType } from '../values/errors.js';
import { reserve, sublist } from '../values/lists.js';
import { typeName, unwrap, type List } from '../values/types.js';
import { orderOfTexts } from './text-sorting.js';

const FEW_KEYS = 64;

export type SortKeys = readonly Numeric[] | readonly string[];

/** The keys unwrapped, provided that they are all numbers or all strings. */
export function sortKeys(functionName: string, keys: List, budget: Budget): SortKeys {
  const first = unwrap(keys[0]);
  const type = typeof first === 'string' ? 'string' : 'number';
  let plain: unknown[] | undefined;
  budget.charge(keys.length);
  for (let i = 0; i < keys.length; i++) {
    if (typeof keys[i] === type) continue;
    const key = unwrap(keys[i]);
    if (typeName(key) !== type) {
      const found = i === 0 ? describe(key) : `${describe(first)} and ${describe(key)}`;
      throw invalidType(
        `${functionName}() expected only numbers or only strings, but found ${found}`,
      );
    }
    if (key !== keys[i]) (plain ??= Array.from(keys))[i] = key;
  }
  return (plain ?? keys) as SortKeys;
}

/** The position of the first greatest key, or with a `direction` of -1 the first least. */
export function extremeIndex(keys: SortKeys, direction: 1 | -1, budget: Budget): number {
  let best = 0;
  for (let i = 1; i < keys.length; i++) {
    const key = keys[i];
    const other = keys[best];
    const order =
      typeof key === 'number' && typeof other === 'number'
        ? key - other
        : compareKeys(key, other, budget);
    if (order * direction > 0) best = i;
  }
  return best;
}

function compareKeys(left: Numeric | string, right: Numeric | string, budget: Budget): number {
  if (typeof left === 'string') return compareText(left, right as string, budget);
  budget.charge(4);
  scanNumber(left, budget);
  return compareNumbers(left, right as Numeric);
}

/** The elements in the order of their keys. Equal keys keep their order. */
export function sortByKeys(elements: List, keys: SortKeys, budget: Budget): unknown[] {
  const order = sortedOrder(keys, budget);
  const sorted = reserve(order.length, budget);
  for (let i = 0; i < order.length; i++) sorted[i] = elements[order[i]] ?? null;
  return sorted;
}

/** The positions of the keys in their order. Equal keys keep theirs, in either direction. */
export function sortedOrder(keys: SortKeys, budget: Budget, descends = false): ArrayLike<number> {
  if (descends) {
    const last = keys.length - 1;
    const order = sortedOrder(sublist(keys, budget).reverse() as SortKeys, budget);
    return Int32Array.from(order)
      .reverse()
      .map((position) => last - position);
  }
  if (typeof keys[0] === 'string') return orderOfTexts(keys as string[], budget);
  const numbers = doubles(keys as Numeric[], budget);
  if (numbers === undefined)
    return [...keys.keys()].sort((i, j) => compareKeys(keys[i], keys[j], budget));
  return (keys.length > FEW_KEYS && countingSort(numbers, budget)) || mergeSort(numbers, budget);
}

/** The same numbers with no BigInt among them, unless one of those has no equal double. */
function doubles(keys: readonly Numeric[], budget: Budget): readonly number[] | undefined {
  if (!hasBigInt(keys)) return keys as number[];
  budget.buildList(keys.length);
  const numbers = Array.from(keys, (key) => (typeof key === 'bigint' ? canonical(key) : key));
  return hasBigInt(numbers) ? undefined : (numbers as number[]);
}

function hasBigInt(keys: readonly Numeric[]): boolean {
  for (let i = 0; i < keys.length; i++) if (typeof keys[i] === 'bigint') return true;
  return false;
}

/** Takes linear time, and suits integers in a range that is not much wider than they are many. */
function countingSort(keys: readonly number[], budget: Budget): Int32Array | undefined {
  let least = keys[0];
  let most = least;
  budget.charge(4 * keys.length);
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (key < least) least = key;
    if (key > most) most = key;
    if ((key | 0) !== key || most - least > 4 * keys.length) return undefined;
  }
  const starts = new Int32Array(most - least + 2);
  const order = new Int32Array(keys.length);
  for (let i = 0; i < keys.length; i++) starts[keys[i] - least + 1]++;
  for (let i = 1; i < starts.length; i++) starts[i] += starts[i - 1];
  for (let i = 0; i < keys.length; i++) order[starts[keys[i] - least]++] = i;
  return order;
}

/** Bottom-up and stable. It beats `Array.prototype.sort`, which calls out for every comparison. */
function mergeSort(numbers: readonly number[], budget: Budget): number[] {
  const count = numbers.length;
  // A copy of one kind, as the loop below is half as fast once it has seen several kinds of array.
  const keys = new Array<number>(count).fill(0.5);
  let source = new Array<number>(count);
  let target = new Array<number>(count);
  for (let i = 0; i < count; i++) {
    keys[i] = numbers[i];
    source[i] = i;
  }
  for (let width = 1; width < count; width *= 2) {
    budget.charge(count);
    for (let low = 0; low < count; low += 2 * width) {
      merge(
        keys,
        source,
        target,
        low,
        Math.min(low + width, count),
        Math.min(low + 2 * width, count),
      );
    }
    [source, target] = [target, source];
  }
  return source;
}

function merge(
  keys: readonly number[],
  source: readonly number[],
  target: number[],
  low: number,
  middle: number,
  high: number,
): void {
  for (let i = low, left = low, right = middle; i < high; i++) {
    const takesLeft = right >= high || (left < middle && keys[source[left]] <= keys[source[right]]);
    target[i] = source[takesLeft ? left++ : right++];
  }
}
