import type { Numeric } from './big-integers.js';

// Stored programs hold positions in these lists: only ever append.
export const RELATIONS = ['==', '!=', '<', '<=', '>', '>='] as const;
export const OPERATORS = ['+', '-', '*', '/', '&', '~', '%', '//'] as const;

export type Relation = (typeof RELATIONS)[number];
export type Operator = (typeof OPERATORS)[number];

/** Applies an ordering relation to two numbers, or to a comparison's result and 0. */
export function isOrdered(left: Numeric, relation: Relation, right: Numeric): boolean {
  if (relation === '<') return left < right;
  if (relation === '>') return left > right;
  return relation === '<=' ? left <= right : left >= right;
}
