// Walks over whole values. A value that shares its parts is walked as the tree that it prints as.
import type { Budget } from './budget.js';
import { FormulaError, invalidType } from './errors.js';
import { addField } from './fields.js';
import { isList, isObject, unwrap } from './types.js';

/** Refuses a value whose JSON text would pass the limits, and otherwise estimates its length. */
export function measure(value: unknown, budget: Budget): number {
  return estimate(value, budget, undefined, 0);
}

/** About the length of the JSON text. `indent` is undefined if none is going to be written. */
function estimate(
  element: unknown,
  budget: Budget,
  indent: number | undefined,
  depth: number,
): number {
  const value = unwrap(element);
  let length = 2 + (indent ?? 0) * depth;
  budget.charge(2);
  if (typeof value === 'string') return length + value.length;
  if (indent !== undefined) checkWritable(element);
  if (typeof value !== 'object' || value === null) return length + 4;
  const below = budget.descend(depth);
  if (isList(value)) {
    for (let i = 0; i < value.length; i++) length += estimate(value[i], budget, indent, below);
  } else if (isObject(value)) {
    for (const key of budget.keys(value))
      length += key.length + 3 + estimate(value[key], budget, indent, below);
  }
  if (length > budget.limits.size) budget.exceed('size');
  return length;
}

/** JSON.stringify would throw for the one, and write null for the other, as JSON.parse makes of 1e999. */
export function checkWritable(value: unknown): void {
  if (typeof value === 'bigint') throw invalidType('Expected a JSON value, but found a BigInt');
  if (typeof value === 'number' && !Number.isFinite(value)) {
    throw new FormulaError(
      'EvaluationError',
      'not-a-number',
      `JSON cannot hold the number ${value}`,
    );
  }
}

export function stringify(value: unknown, budget: Budget, indent = 0): string {
  const length = estimate(value, budget, indent, 0);
  budget.buildText(length);
  budget.charge(30 + 3 * length);
  const text = JSON.stringify(unwrap(value), null, indent) ?? 'null';
  // Escapes and long numbers make the text longer than the estimate.
  if (text.length > length) budget.buildText(text.length - length);
  return text;
}

export function copy(value: unknown, budget: Budget, depth = 0): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const below = budget.descend(depth);
  if (isList(value)) {
    const list = [];
    budget.buildList(value.length);
    for (let i = 0; i < value.length; i++) list.push(copy(value[i], budget, below));
    return list;
  }
  const object = {};
  budget.buildList(0);
  if (isObject(value)) {
    for (const key of budget.keys(value))
      addField(object, key, copy(value[key], budget, below), budget);
  }
  return object;
}
