// The arithmetic on which all languages agree. An operator is a position in OPERATORS.
import { OPERATORS } from '../values/operators.js';
import type { Semantics } from './contracts.js';
import type { Machine } from './machine.js';

export function operate(
  left: unknown,
  operator: number,
  right: unknown,
  temporary: unknown,
  semantics: Semantics,
  machine: Machine,
): unknown {
  if (typeof left === 'number' && typeof right === 'number' && operator <= 3) {
    const result =
      operator === 0
        ? left + right
        : operator === 1
          ? left - right
          : operator === 2
            ? left * right
            : left / right;
    // Only a divisor can be infinite and leave no trace. Adding 0 turns -0 into 0.
    if (Number.isFinite(result) && (operator !== 3 || Number.isFinite(right))) return result + 0;
  } else if (operator === 4 && typeof left === 'string' && typeof right === 'string') {
    return machine.concatenate(left, right);
  }
  return semantics.operate(left, OPERATORS[operator], right, machine, temporary);
}

export function negate(value: unknown, semantics: Semantics, machine: Machine): unknown {
  return Number.isFinite(value) ? 0 - (value as number) : semantics.negate(value, machine);
}
