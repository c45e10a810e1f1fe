import { SMALL_OBJECT, type Budget } from './budget.js';
import { startsWithDigit } from './strings.js';
import { isList, isObject, type Fields } from './types.js';

const LAST_INDEX = '4294967294';
/** V8 hashes longer strings by their length alone, so that as keys they all collide. */
export const HASHED_LENGTH = 16_383;

/** An own field, or undefined. Inherited properties, and what makes an array an array, are not data. */
export function ownField(node: unknown, name: string): unknown {
  if (isObject(node)) return Object.hasOwn(node, name) ? node[name] : undefined;
  return isList(node) && isHidden(node, name) ? (node as unknown as Fields)[name] : undefined;
}

/** Whether a host has hung this property on its array or field object (spec 10.5). */
export function isHidden(node: object, name: string): boolean {
  return (
    Object.hasOwn(node, name) && !(isList(node) && (name === 'length' || startsWithDigit(name)))
  );
}

/** Whether plain assignment would do something other than add a field cheaply. */
export function isAwkwardKey(name: string): boolean {
  return name in Object.prototype || startsWithDigit(name);
}

/** Sets a field of an object that we are building, whatever its name. */
export function setField(object: Record<string, unknown>, name: string, value: unknown): void {
  if (!isAwkwardKey(name)) {
    object[name] = value;
    return;
  }
  // Left alone, V8 gives {"1000": 1} a thousand slots. One huge index makes it use a table.
  if (startsWithDigit(name) && !Object.hasOwn(object, LAST_INDEX)) {
    object[LAST_INDEX] = null;
    delete object[LAST_INDEX];
  }
  Object.defineProperty(object, name, {
    value,
    writable: true,
    enumerable: true,
    configurable: true,
  });
}

/** Sets a field whose name was computed, and pays for it. */
export function addField(
  object: Record<string, unknown>,
  name: string,
  value: unknown,
  budget: Budget,
): void {
  budget.buildEntries(startsWithDigit(name) ? 3 : 1);
  scanKey(name, budget);
  setField(object, name, value);
}

/** The same, but a field that is there already takes no more room. */
export function putField(
  object: Record<string, unknown>,
  name: string,
  value: unknown,
  budget: Budget,
): void {
  if (!Object.hasOwn(object, name)) return addField(object, name, value, budget);
  scanKey(name, budget);
  setField(object, name, value);
}

/** Pays for looking up a name that was computed. */
export function scanKey(name: string, budget: Budget): void {
  budget.scanUnits(name.length, name.length > HASHED_LENGTH ? 64 : 0.25);
}

export function fieldValues(object: Fields, budget: Budget): unknown[] {
  budget.foreseeKeys(object);
  const values = Object.values(object);
  budget.chargeKeys(values.length);
  budget.buildList(values.length);
  return values;
}

/** Whether plain assignment of these keys, in turn, gives an object with a shape and not a hash table. */
export function isCompact(keys: readonly string[]): boolean {
  return keys.length <= SMALL_OBJECT && !keys.some(isAwkwardKey);
}
