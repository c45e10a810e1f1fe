// Walks over whole values. A value that shares its parts is walked as the tree that it prints as.
import type { Budget } from './budget.js';
import { invalidType } from './errors.js';
import { addField } from './fields.js';
import { isList, isObject, unwrap } from './types.js';

/** Refuses a value whose JSON text would pass the limits, and otherwise estimates its length. */
export function measure(element: unknown, budget: Budget, indent = 0, depth = 0): number {
  const value = unwrap(element);
  let length = 2 + indent * depth;
  budget.charge(2);
  if (typeof value === 'string') return length + value.length;
  if (typeof value !== 'object' || value === null) return length + 4;
  const below = budget.descend(depth);
  if (isList(value)) {
    for (let i = 0; i < value.length; i++) length += measure(value[i], budget, indent, below);
  } else if (isObject(value)) {
    for (const key of budget.keys(value))
      length += key.length + 3 + measure(value[key], budget, indent, below);
  }
  if (length > budget.limits.size) budget.exceed('size');
  return length;
}

export function stringify(value: unknown, budget: Budget, indent = 0): string {
  if (typeof value === 'bigint') throw invalidType('Expected a JSON value, but found a BigInt');
  const estimate = measure(value, budget, indent);
  budget.buildText(estimate);
  budget.charge(30 + 3 * estimate);
  const text = JSON.stringify(unwrap(value), null, indent) ?? 'null';
  // Escapes and long numbers make the text longer than the estimate.
  if (text.length > estimate) budget.buildText(text.length - estimate);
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
