// What the dispatch loop leaves to the language: coercion, arrays and faults.
import { finite } from '../../library/numbers.js';
import { compareText } from '../../values/code-points.js';
import { describe } from '../../values/describe.js';
import { isEqual } from '../../values/equality.js';
import { FormulaError, invalidType } from '../../values/errors.js';
import { flatten } from '../../values/lists.js';
import { isOrdered, type Operator, type Relation } from '../../values/operators.js';
import { isList, unwrap, type List } from '../../values/types.js';
import type { Machine } from '../../vm/machine.js';
import { broadcast } from './broadcast.js';
import { asArray, asNumber, asText } from './coercion.js';

export function compare(
  first: unknown,
  relation: Relation,
  second: unknown,
  machine: Machine,
): boolean {
  if (relation === '==' || relation === '!=')
    return isEqual(first, second, machine) === (relation === '==');
  const left = unwrap(first);
  const right = unwrap(second);
  if (typeof left === 'string' && typeof right === 'string') {
    machine.scan(left);
    machine.scan(right);
    machine.charge(Math.min(left.length, right.length));
    return isOrdered(compareText(left, right), relation, 0);
  }
  // Every ordering with NaN is false, which is the answer when an operand is no number.
  return isOrdered(asNumber(left, machine) ?? NaN, relation, asNumber(right, machine) ?? NaN);
}

export function negate(value: unknown, machine: Machine): unknown {
  return operate(0, '-', value, machine);
}

export function operate(
  first: unknown,
  operator: Operator,
  second: unknown,
  machine: Machine,
): unknown {
  if (operator === '~') return union(first, second, machine);
  const left = unwrap(first);
  const right = unwrap(second);
  if (isList(left) || isList(right)) return operateOnArrays(left, operator, right, machine);
  if (operator === '&')
    return machine.concatenate(textOperand(left, machine), textOperand(right, machine));
  return calculate(
    numberOperand(left, operator, machine),
    operator,
    numberOperand(right, operator, machine),
  );
}

function operateOnArrays(
  left: unknown,
  operator: Operator,
  right: unknown,
  machine: Machine,
): unknown {
  const numbers = operator === '&' ? undefined : calculateAll(left, operator, right, machine);
  if (numbers !== undefined) return numbers;
  // Each result of & may hold the same long text.
  if (operator === '&') machine.amplifies = true;
  return broadcast(machine, [left, right], (_, [a, b]) => operate(a, operator, b, machine));
}

/** The common case of a broadcast, in one tight loop: flat arrays of one length, and only numbers. */
function calculateAll(
  left: unknown,
  operator: Operator,
  right: unknown,
  machine: Machine,
): List | undefined {
  const lefts = isList(left) ? left : undefined;
  const rights = isList(right) ? right : undefined;
  const length = Math.max(lefts?.length ?? 0, rights?.length ?? 0);
  machine.buildList(length);
  const results = new Array<unknown>(length);
  for (let i = 0; i < length; i++) {
    const a = lefts === undefined ? left : lefts[i];
    const b = rights === undefined ? right : rights[i];
    if (typeof a !== 'number' || typeof b !== 'number') return undefined;
    results[i] = calculate(a, operator, b);
  }
  return results;
}

function calculate(left: number, operator: Operator, right: number): number {
  if (operator === '+') return finite(left + right, 'the addition');
  if (operator === '-') return finite(left - right, 'the subtraction');
  if (operator === '*') return finite(left * right, 'the multiplication');
  if (right === 0) throw divisionByZero(left);
  return finite(left / right, 'the division');
}

export function divisionByZero(dividend: number): FormulaError {
  return new FormulaError(
    'EvaluationError',
    'division-by-zero',
    `Cannot divide ${dividend} by zero`,
  );
}

function union(left: unknown, right: unknown, machine: Machine): List {
  return flatten([arrayOperand(left, machine), arrayOperand(right, machine)], machine);
}

function numberOperand(value: unknown, operator: Operator, machine: Machine): number {
  return asNumber(value, machine, true) ?? refuse(operator, 'a number', value);
}

function textOperand(value: unknown, machine: Machine): string {
  return asText(value, machine) ?? refuse('&', 'a string', value);
}

function arrayOperand(value: unknown, machine: Machine): List {
  return asArray(unwrap(value), machine) ?? refuse('~', 'an array', value);
}

function refuse(operator: Operator, expected: string, found: unknown): never {
  throw invalidType(`The operator ${operator} expected ${expected}, but found ${describe(found)}`);
}
