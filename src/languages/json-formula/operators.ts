// What the dispatch loop leaves to the language: coercion, arrays and faults.
import { finite } from '../../library/numbers.js';
import { negated, scanNumber, type Numeric } from '../../values/big-integers.js';
import { LONG_TEXT } from '../../values/budget.js';
import { compareText } from '../../values/code-points.js';
import { describe } from '../../values/describe.js';
import { isEqual } from '../../values/equality.js';
import { FormulaError, invalidType } from '../../values/errors.js';
import { concatenate } from '../../values/lists.js';
import { isOrdered, OPERATORS, type Operator, type Relation } from '../../values/operators.js';
import { isList, unwrap, type List } from '../../values/types.js';
import type { Machine } from '../../vm/machine.js';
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
  if (typeof left === 'string' && typeof right === 'string')
    return isOrdered(compareText(left, right, machine), relation, 0);
  return isOrdered(magnitude(left, machine), relation, magnitude(right, machine));
}

/** Every ordering with NaN is false, which is the answer when an operand is no number. */
function magnitude(value: unknown, machine: Machine): Numeric {
  if (typeof value !== 'bigint') return asNumber(value, machine) ?? NaN;
  scanNumber(value, machine);
  return value;
}

export function negate(value: unknown, machine: Machine): unknown {
  return typeof value === 'bigint' ? negated(value, machine) : operate(0, '-', value, machine);
}

export function operate(
  first: unknown,
  operator: Operator,
  second: unknown,
  machine: Machine,
  temporary?: unknown,
  depth = 0,
): unknown {
  if (operator === '~') return union(first, second, machine);
  const left = unwrap(first);
  const right = unwrap(second);
  if (isList(left) || isList(right))
    return operateOnArrays(left, operator, right, machine, temporary, depth);
  if (operator === '&')
    return machine.concatenate(textOperand(left, machine), textOperand(right, machine));
  return calculate(
    numberOperand(left, operator, machine),
    operator,
    numberOperand(right, operator, machine),
  );
}

/** Spec 7.4: a scalar repeats, a short array is padded with null, and nesting is kept. */
function operateOnArrays(
  left: unknown,
  operator: Operator,
  right: unknown,
  machine: Machine,
  temporary: unknown,
  depth: number,
): List {
  const lefts = isList(left) ? left : undefined;
  const rights = isList(right) ? right : undefined;
  const below = machine.descend(depth);
  const length = Math.max(lefts?.length ?? 0, rights?.length ?? 0);
  machine.buildList(length);
  // A scalar is converted once, and not for each element.
  const first = lefts ?? (length > 0 ? scalarOperand(left, operator, machine) : left);
  const second = rights ?? (length > 0 ? scalarOperand(right, operator, machine) : right);
  const results =
    isList(temporary) && temporary.length === length
      ? (temporary as unknown[])
      : new Array<unknown>(length);
  for (let i = calculateEach(first, operator, second, results); i < length; i++) {
    const a = lefts === undefined ? first : i < lefts.length ? lefts[i] : null;
    const b = rights === undefined ? second : i < rights.length ? rights[i] : null;
    if (typeof a === 'number' && typeof b === 'number' && operator !== '&') {
      results[i] = calculate(a, operator, b);
    } else {
      machine.charge(8);
      const result = (results[i] = operate(a, operator, b, machine, undefined, below));
      // Each result of & may hold the same long text, which only the first has paid for.
      if (typeof result === 'string' && result.length > LONG_TEXT) machine.amplifies = true;
    }
  }
  return results;
}

/** Text as its number, if it has one. Any error is left to the element that meets it. */
function scalarOperand(value: unknown, operator: Operator, machine: Machine): unknown {
  return typeof value === 'string' && operator !== '&'
    ? (asNumber(value, machine) ?? value)
    : value;
}

/**
 * Does as many elements as are plain arithmetic, and gives their number. Its variables and results
 * hold nothing but numbers, as each unary plus shows V8, and so none is boxed.
 */
function calculateEach(
  left: unknown,
  operator: Operator,
  right: unknown,
  results: unknown[],
): number {
  const lefts = isList(left) ? left : undefined;
  const rights = isList(right) ? right : undefined;
  const kind = OPERATORS.indexOf(operator);
  const count = kind > 3 ? 0 : Math.min(lefts?.length ?? Infinity, rights?.length ?? Infinity);
  if (typeof (lefts ? right : left) !== 'number' && !(lefts && rights)) return 0;
  let a = lefts === undefined ? +(left as number) : 0;
  let b = rights === undefined ? +(right as number) : 0;
  let i = 0;
  for (; i < count; i++) {
    if (lefts !== undefined) {
      if (typeof lefts[i] !== 'number') break;
      a = +(lefts[i] as number);
    }
    if (rights !== undefined) {
      if (typeof rights[i] !== 'number') break;
      b = +(rights[i] as number);
    }
    const result = kind === 0 ? a + b : kind === 1 ? a - b : kind === 2 ? a * b : a / b;
    if (!Number.isFinite(result)) break;
    // Adding 0 turns -0 into 0.
    results[i] = result + 0;
  }
  return i;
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
  return concatenate(arrayOperand(left, machine), arrayOperand(right, machine), machine);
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
