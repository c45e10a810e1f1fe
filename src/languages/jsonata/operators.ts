import { compareText } from '../../values/code-points.js';
import { isEqual } from '../../values/equality.js';
import { isOrdered, type Operator, type Relation } from '../../values/operators.js';
import type { Machine } from '../../vm/machine.js';
import { jsonataError } from './errors.js';
import { itemsOf } from './sequences.js';
import { toText } from './text.js';
import { isNumeric, show } from './types.js';

export function negate(value: unknown): unknown {
  if (value === undefined) return undefined;
  if (isNumeric(value)) return 0 - value;
  throw jsonataError('D1002', `Expected a number to negate, but found ${show(value)}`);
}

export function operate(
  left: unknown,
  operator: Operator,
  right: unknown,
  machine: Machine,
): unknown {
  if (operator === '&') return machine.concatenate(toText(machine, left), toText(machine, right));
  checkOperand(left, 'T2001', 'left', operator);
  checkOperand(right, 'T2002', 'right', operator);
  if (left === undefined || right === undefined) return undefined;
  if (operator === '+') return left + right;
  if (operator === '-') return left - right;
  // Adding 0 turns -0 into 0.
  if (operator === '*') return left * right + 0;
  return (operator === '/' ? left / right : left % right) + 0;
}

function checkOperand(
  value: unknown,
  code: string,
  side: string,
  operator: Operator,
): asserts value is number | undefined {
  if (value === undefined || isNumeric(value)) return;
  throw jsonataError(
    code,
    `Expected a number on the ${side} of ${operator}, but found ${show(value)}`,
  );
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
    return isOrdered(orderOfText(left, right, machine), relation, 0);
  checkComparable(left, relation);
  checkComparable(right, relation);
  if (left === undefined || right === undefined) return undefined;
  if (typeof left === 'number' && typeof right === 'number')
    return isOrdered(left, relation, right);
  throw jsonataError(
    'T2009',
    `Expected values of one type on both sides of ${relation}, but found ${show(left)} and ${show(right)}`,
  );
}

function checkComparable(value: unknown, relation: Relation): void {
  if (value === undefined || typeof value === 'number' || typeof value === 'string') return;
  throw jsonataError(
    'T2010',
    `Expected numbers or strings to compare with ${relation}, but found ${show(value)}`,
  );
}

export function orderOfText(left: string, right: string, machine: Machine): number {
  machine.scan(left);
  machine.scan(right);
  machine.charge(Math.min(left.length, right.length));
  return compareText(left, right);
}

function isSame(left: unknown, right: unknown, machine: Machine): boolean {
  const isDeep = typeof left === 'object' && typeof right === 'object';
  return isDeep && left !== null && right !== null
    ? isEqual(left, right, machine)
    : isIdentical(left, right, machine);
}

function isIdentical(left: unknown, right: unknown, machine: Machine): boolean {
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
