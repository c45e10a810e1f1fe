// JMESPath's value rules: nothing coerces, zero is true, and what is missing is null.
import { invalidBytecode } from '../../bytecode/bytecode.js';
import { finite } from '../../library/numbers.js';
import { element, member } from '../../library/reads.js';
import { isNumeric, negated, scanNumber, type Numeric } from '../../values/big-integers.js';
import { compareText } from '../../values/code-points.js';
import { describe, quote } from '../../values/describe.js';
import { isEqual } from '../../values/equality.js';
import { FormulaError } from '../../values/errors.js';
import { hasContent } from '../../values/instances.js';
import { isOrdered, type Operator, type Relation } from '../../values/operators.js';
import { isList, isObject, unwrap } from '../../values/types.js';
import type { Semantics } from '../../vm/contracts.js';
import type { Machine } from '../../vm/machine.js';

export function createSemantics({ ordersStrings }: { ordersStrings: boolean }): Semantics {
  function compare(first: unknown, relation: Relation, second: unknown, machine: Machine) {
    if (relation === '==') return areEqual(first, second, machine);
    if (relation === '!=') return !areEqual(first, second, machine);
    const left = unwrap(first);
    const right = unwrap(second);
    if (isNumeric(left) && isNumeric(right)) {
      scanNumber(left, machine);
      return isOrdered(left, relation, right);
    }
    if (!ordersStrings || typeof left !== 'string' || typeof right !== 'string') return null;
    return isOrdered(compareText(left, right, machine), relation, 0);
  }
  return {
    missing: null,
    isTruthy,
    hasShallowTruth: true,
    member,
    element,
    unbound,
    unboundReads: () => 'nothing',
    negate,
    operate,
    compare,
  };
}

function isTruthy(node: unknown, machine: Machine): boolean {
  const value = unwrap(node);
  if (typeof value === 'string' || isList(value)) return value.length > 0;
  if (isObject(value)) return hasContent(value, machine);
  return value !== null && value !== false;
}

function areEqual(left: unknown, right: unknown, machine: Machine): boolean {
  // Tests for null, true and false are common, and need no walk.
  if (right === null || typeof right === 'boolean') return unwrap(left) === right;
  return isEqual(left, right, machine);
}

/** A host may leave the $ out of its globals' names, as it would with other JMESPath packages. */
function unbound(name: string, _current: unknown, { globals }: Machine): unknown {
  const bare = name.slice(1);
  if (globals !== undefined && Object.hasOwn(globals, bare)) return globals[bare] ?? null;
  const message = `The variable ${quote(name)} is not defined. Bind it with let, or supply it in globals`;
  throw new FormulaError('EvaluationError', 'undefined-variable', message);
}

function negate(value: unknown, machine: Machine): Numeric {
  return typeof value === 'bigint' ? negated(value, machine) : finite(-operand(value, '-'), '-');
}

function operate(first: unknown, operator: Operator, second: unknown): number {
  const left = operand(first, operator);
  const right = operand(second, operator);
  if (right === 0 && (operator === '/' || operator === '//' || operator === '%'))
    throw new FormulaError('EvaluationError', 'not-a-number', 'Cannot divide by zero');
  return finite(calculate(left, operator, right), operator);
}

function calculate(left: number, operator: Operator, right: number): number {
  switch (operator) {
    case '+':
      return left + right;
    case '-':
      return left - right;
    case '*':
      return left * right;
    case '/':
      return left / right;
    case '//':
      return Math.floor(left / right);
    case '%':
      return left % right;
    default:
      throw invalidBytecode(`JMESPath has no operator ${operator}`);
  }
}

function operand(node: unknown, operator: Operator): number {
  const value = unwrap(node);
  if (isNumeric(value)) return Number(value);
  const message = `Expected a number for ${operator}, but found ${describe(value)}`;
  throw new FormulaError('TypeError', 'not-a-number', message);
}
