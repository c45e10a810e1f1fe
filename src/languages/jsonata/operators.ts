import { isNumeric, negated, scanNumber } from '../../values/big-integers.js';
import { compareText } from '../../values/code-points.js';
import { BY_FIELDS, isEqual } from '../../values/equality.js';
import { isOrdered, type Operator, type Relation } from '../../values/operators.js';
import type { Machine } from '../../vm/machine.js';
import { valueError } from './errors.js';
import { itemsOf } from './sequences.js';
import { toText } from './text.js';
import { asDouble, show } from './types.js';

export function negate(value: unknown, machine: Machine): unknown {
  if (value === undefined) return undefined;
  if (typeof value === 'bigint') return negated(value, machine);
  const double = asDouble(value);
  if (double !== undefined) return 0 - double;
  throw valueError('D1002', `Expected a number to negate, but found ${show(value)}`, value);
}

export function operate(
  first: unknown,
  operator: Operator,
  second: unknown,
  machine: Machine,
): unknown {
  if (operator === '&') return machine.concatenate(toText(machine, first), toText(machine, second));
  const left = operand(first, 'T2001', 'left', operator);
  const right = operand(second, 'T2002', 'right', operator);
  if (left === undefined || right === undefined) return undefined;
  if (operator === '+') return left + right;
  if (operator === '-') return left - right;
  // Adding 0 turns -0 into 0.
  if (operator === '*') return left * right + 0;
  return (operator === '/' ? left / right : left % right) + 0;
}

function operand(
  value: unknown,
  code: string,
  side: string,
  operator: Operator,
): number | undefined {
  const double = asDouble(value);
  if (double !== undefined || value === undefined) return double;
  const message = `Expected a number on the ${side} of ${operator}, but found ${show(value)}`;
  throw valueError(code, message, value);
}

export function compare(
  left: unknown,
  relation: Relation,
  right: unknown,
  machine: Machine,
): boolean | undefined {
  if (relation === '==' || relation === '!=') {
    if (left === undefined || right === undefined) return false;
    return isSame(left, right, machine) === (relation === '==');
  }
  if (typeof left === 'string' && typeof right === 'string')
    return isOrdered(compareText(left, right, machine), relation, 0);
  checkComparable(left, relation);
  checkComparable(right, relation);
  if (left === undefined || right === undefined) return undefined;
  if (isNumeric(left) && isNumeric(right)) {
    scanNumber(left, machine);
    return isOrdered(left, relation, right);
  }
  const message = `Expected values of one type on both sides of ${relation}, but found ${show(left)} and ${show(right)}`;
  throw valueError('T2009', message, left, { value2: right });
}

function checkComparable(value: unknown, relation: Relation): void {
  if (value === undefined || isNumeric(value) || typeof value === 'string') return;
  const message = `Expected numbers or strings to compare with ${relation}, but found ${show(value)}`;
  throw valueError('T2010', message, value);
}

function isSame(left: unknown, right: unknown, machine: Machine): boolean {
  const isDeep = typeof left === 'object' && typeof right === 'object';
  return isDeep && left !== null && right !== null
    ? isEqual(left, right, machine, 0, BY_FIELDS)
    : isIdentical(left, right, machine);
}

/** Equal scalars, or one and the same array or object. */
export function isIdentical(left: unknown, right: unknown, machine: Machine): boolean {
  if (typeof left === 'bigint' || typeof right === 'bigint')
    return isNumeric(left) && isNumeric(right) && isEqual(left, right, machine);
  if (typeof left === 'string' && typeof right === 'string' && left.length === right.length) {
    machine.scan(left);
    machine.scan(right);
  }
  return left === right;
}

/** `in`. Unlike `=`, it finds an array or an object only if it is the very same one. */
export function isAmong(machine: Machine, sought: unknown, values: unknown): boolean {
  if (sought === undefined) return false;
  const items = itemsOf(values);
  for (let i = 0; i < items.length; i++) {
    machine.charge(1);
    if (isIdentical(sought, items[i], machine)) return true;
  }
  return false;
}
