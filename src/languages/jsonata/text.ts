// The rules of `$string`, which `&`, `$clone` and the transform operator share.
import { digitsOf } from '../../values/big-integers.js';
import { stringify } from '../../values/documents.js';
import { addField } from '../../values/fields.js';
import { isList, isObject } from '../../values/types.js';
import type { Machine } from '../../vm/machine.js';
import { valueError } from './errors.js';
import { asDouble, isFunction, show } from './types.js';

const PRECISION = 15;

export function toText(machine: Machine, value: unknown, indent = 0): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return numberToText(machine, value);
  if (typeof value === 'bigint') return digitsOf(value, machine);
  if (typeof value === 'boolean' || value === null) return String(value);
  if (value === undefined || isFunction(value)) return '';
  return stringify(toJson(machine, value), machine, indent);
}

function numberToText(machine: Machine, value: number): string {
  if (!Number.isFinite(value))
    throw valueError('D3001', `Expected a number that JSON can hold, but found ${value}`, value);
  const text = machine.built(String(value), 12);
  return text.length <= PRECISION ? text : String(toPrecision(machine, value));
}

/** Hides the noise of binary arithmetic, so that 0.1 + 0.2 shows as 0.3. */
function toPrecision(machine: Machine, value: number): number {
  const isShort = Math.abs(value) < 1e9 && Math.round(value * 1e6) / 1e6 === value;
  if (isShort || Number.isInteger(value)) return value;
  machine.charge(200);
  return Number(value.toPrecision(PRECISION));
}

/** A copy that is what its JSON text would parse as. Each object of the copy is added to `made`. */
export function toJson(machine: Machine, node: unknown, made?: Set<unknown>, depth = 0): unknown {
  const value = isObject(node) ? simplified(machine, node) : node;
  machine.charge(2);
  if (typeof value === 'number')
    return asDouble(value) === undefined ? null : toPrecision(machine, value);
  if (typeof value === 'symbol')
    throw valueError('D3001', 'Expected a JSON value, but found a symbol', value);
  if (isFunction(value)) return '';
  if (isList(value)) {
    const below = machine.descend(depth);
    machine.buildList(value.length);
    machine.charge(12);
    const items = new Array<unknown>(value.length);
    for (let i = 0; i < value.length; i++)
      items[i] = toJson(machine, value[i], made, below) ?? null;
    return items;
  }
  if (!isObject(value)) return value;
  const below = machine.descend(depth);
  const copy = {};
  machine.buildEntries(1);
  made?.add(copy);
  for (const key of machine.keys(value)) {
    const field = toJson(machine, value[key], made, below);
    if (field !== undefined) addField(copy, key, field, machine);
  }
  return copy;
}

/** A host's class, such as Date, may say what it is in JSON. A field named toJSON is only data. */
function simplified(machine: Machine, object: { toJSON?: unknown }): unknown {
  const { toJSON } = object;
  if (typeof toJSON !== 'function' || Object.hasOwn(object, 'toJSON')) return object;
  return machine.callHost(`toJSON() of ${show(object)}`, () => toJSON.call(object));
}
