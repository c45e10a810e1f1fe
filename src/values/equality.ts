import { canonical, compareNumbers, isNumeric, scanNumber } from './big-integers.js';
import { SMALL_OBJECT, type Budget } from './budget.js';
import { HASHED_LENGTH } from './fields.js';
import { hidesContent } from './instances.js';
import { HASH_SEED, ScalarSet } from './scalar-set.js';
import { isList, isObject, Opaque, unwrap, type Fields, type List } from './types.js';

const FEW_ELEMENTS = 8;

interface Comparison {
  /** The numbers of keys of objects that are compared again and again. */
  readonly counts?: Map<Fields, number>;
  /** An object is no more than its fields, so that any two Maps are equal, as in JSONata. */
  readonly seesOnlyFields?: boolean;
}

export const BY_FIELDS: Comparison = { seesOnlyFields: true };

/** Deep equality of JSON values, with no coercion. The order of keys does not matter. */
export function isEqual(
  first: unknown,
  second: unknown,
  budget: Budget,
  depth = 0,
  how?: Comparison,
): boolean {
  const left = unwrap(first);
  const right = unwrap(second);
  budget.charge(2);
  if (typeof left === 'string' && typeof right === 'string' && left.length === right.length) {
    budget.scan(left);
    budget.scan(right);
  }
  if (typeof left === 'bigint') return equalsInteger(right, left, budget);
  if (typeof right === 'bigint') return equalsInteger(left, right, budget);
  if (left === right) return true;
  if (isList(left))
    return isList(right) && listsEqual(left, right, budget, budget.descend(depth), how);
  if (!isObject(left) || !isObject(right) || left instanceof Opaque || right instanceof Opaque)
    return false;
  return objectsEqual(left, right, budget, budget.descend(depth), how);
}

function equalsInteger(value: unknown, integer: bigint, budget: Budget): boolean {
  scanNumber(integer, budget);
  return isNumeric(value) && !Number.isNaN(value) && compareNumbers(value, integer) === 0;
}

function listsEqual(
  left: List,
  right: List,
  budget: Budget,
  depth: number,
  how?: Comparison,
): boolean {
  if (left.length !== right.length) return false;
  budget.charge(4);
  for (let i = 0; i < left.length; i++)
    if (!isEqual(left[i], right[i], budget, depth, how)) return false;
  return true;
}

function objectsEqual(
  left: Fields,
  right: Fields,
  budget: Budget,
  depth: number,
  how?: Comparison,
): boolean {
  const keys = budget.keys(left);
  const count = how?.counts?.get(right) ?? budget.countKeys(right);
  if (count > SMALL_OBJECT) how?.counts?.set(right, count);
  if (keys.length !== count) return false;
  if (count === 0) return how?.seesOnlyFields || !(hidesContent(left) || hidesContent(right));
  for (const key of keys) {
    if (!Object.hasOwn(right, key) || !isEqual(left[key], right[key], budget, depth, how))
      return false;
  }
  return true;
}

export function includes(list: List, sought: unknown, budget: Budget, given?: Comparison): boolean {
  const isOften = typeof sought === 'object' && list.length > FEW_ELEMENTS;
  const how = isOften ? { ...given, counts: new Map() } : given;
  for (let i = 0; i < list.length; i++) if (isEqual(list[i], sought, budget, 0, how)) return true;
  return false;
}

/** The first of each set of equal elements, in order, in time linear in their size. */
export function distinct(list: List, budget: Budget, how?: Comparison): unknown[] {
  const scalars = new ScalarSet();
  const buckets = new Map<number, unknown[]>();
  const isNew = (value: unknown): boolean => {
    if (typeof value === 'string') budget.scan(value);
    if (suitsSet(value, budget, how)) return scalars.add(value);
    const key = hash(value, budget, 0) ^ HASH_SEED;
    const bucket = buckets.get(key);
    if (bucket === undefined) buckets.set(key, [value]);
    else if (includes(bucket, value, budget, how)) return false;
    else bucket.push(value);
    return true;
  };
  const result = [];
  budget.buildList(0);
  for (const element of list) {
    budget.charge(8);
    if (!isNew(comparable(element))) continue;
    budget.buildEntries(1);
    result.push(element ?? null);
  }
  return result;
}

/** V8 hashes a long string by its length, and a BigInt by its lowest word. */
function suitsSet(value: unknown, budget: Budget, how?: Comparison): boolean {
  if (typeof value === 'string') return value.length <= HASHED_LENGTH;
  if (!isObject(value)) return !isList(value) && typeof value !== 'bigint';
  // Such an object is equal only to itself.
  return !how?.seesOnlyFields && hidesContent(value) && !budget.hasKeys(value);
}

/** The form that all equal scalars share. */
function comparable(element: unknown): unknown {
  const value = unwrap(element);
  return typeof value === 'bigint' ? canonical(value) : value;
}

const numberBits = new DataView(new ArrayBuffer(8));

function hash(element: unknown, budget: Budget, depth: number): number {
  const value = comparable(element);
  budget.charge(3);
  if (typeof value === 'bigint') return hashText(value.toString(16), budget);
  if (typeof value === 'string') return hashText(value, budget);
  if (typeof value === 'number') {
    numberBits.setFloat64(0, value + 0);
    return mix(mix(1, numberBits.getInt32(0)), numberBits.getInt32(4));
  }
  if (typeof value !== 'object' || value === null) return value === null ? 2 : value ? 3 : 4;
  const below = budget.descend(depth);
  let result = 5;
  if (isList(value)) {
    for (const item of value) result = mix(result, hash(item, budget, below));
    return result;
  }
  // A sum, because the order of keys must not matter.
  for (const key of budget.keys(value as Fields)) {
    result = (result + mix(hashText(key, budget), hash((value as Fields)[key], budget, below))) | 0;
  }
  return mix(6, result);
}

function hashText(text: string, budget: Budget): number {
  budget.scan(text);
  budget.charge(text.length >> 1);
  let result = 7;
  for (let i = 0; i < text.length; i++) result = mix(result, text.charCodeAt(i));
  return result;
}

function mix(state: number, value: number): number {
  const product = Math.imul(Math.imul(state, 0x85ebca6b) ^ value, 0x9e3779b1);
  return product ^ (product >>> 15);
}
