// The conversions of spec 2.2. Each takes an unwrapped value, and gives undefined if it has none.
import { digitsOf } from '../../values/big-integers.js';
import { describe } from '../../values/describe.js';
import { checkWritable } from '../../values/ruler.js';
import { FormulaError, invalidValue } from '../../values/errors.js';
import { hasContent } from '../../values/instances.js';
import { isList, isObject, unwrap, type List } from '../../values/types.js';
import type { Machine } from '../../vm/machine.js';
import { ENGINE_STATE } from './state.js';

const DECIMAL = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/i;

export function isTruthy(value: unknown, machine: Machine): boolean {
  if (typeof value !== 'object') return Boolean(unwrap(value));
  const plain = unwrap(value);
  if (isList(plain)) return plain.length > 0;
  return isObject(plain) ? hasContent(plain, machine) : Boolean(plain);
}

/** With `isRequired`, an exception from the host's `toNumber` is raised, as a cause. */
export function asNumber(value: unknown, machine: Machine, isRequired = false): number | undefined {
  if (typeof value === 'number') return value;
  if (typeof value === 'string') return parseNumber(value, machine, isRequired);
  return typeof value !== 'object' || value === null ? Number(value) : undefined;
}

function parseNumber(text: string, machine: Machine, isRequired: boolean): number | undefined {
  // The program may be stored, and then loaded by a host with a toNumber of its own.
  if (machine.settings.isFolding) throw invalidValue('Text is made a number only at run time');
  const toNumber = machine.engineStates.get(ENGINE_STATE)?.toNumber ?? parseDecimal;
  machine.scanUnits(16 + text.length, 1);
  let number;
  try {
    number = toNumber(text);
  } catch (cause) {
    const message = `Expected a number, but the host's toNumber refused ${describe(text)}`;
    if (isRequired) throw new FormulaError('TypeError', 'invalid-type', message, { cause });
    machine.charge(1000);
  }
  if (toNumber !== parseDecimal) machine.checkClock();
  return typeof number === 'number' && Number.isFinite(number) ? number + 0 : undefined;
}

export function parseDecimal(text: string): number | undefined {
  const trimmed = text.trim();
  return trimmed === '' || DECIMAL.test(trimmed) ? Number(trimmed) : undefined;
}

export function asText(value: unknown, machine: Machine): string | undefined {
  if (typeof value === 'string') return value;
  if (typeof value === 'object') return value === null ? '' : undefined;
  if (typeof value === 'bigint') return digitsOf(value, machine);
  checkWritable(value);
  // Printing a fraction takes far longer than printing an integer.
  return machine.built(String(value), Number.isSafeInteger(value) ? 6 : 40);
}

export function asArray(value: unknown, machine: Machine): List | undefined {
  if (isList(value)) return value;
  if (isObject(value)) return undefined;
  machine.buildList(1);
  return value === null ? [] : [value];
}
