import type { Budget } from '../values/budget.js';
import { countCodePoints, toCodePoints } from '../values/code-points.js';
import { sublist } from '../values/lists.js';
import { isList, type Fields, type List } from '../values/types.js';
import { join } from './text-search.js';

export function lengthOf(budget: Budget, subject: string | List | Fields): number {
  if (typeof subject !== 'string')
    return isList(subject) ? subject.length : budget.countKeys(subject);
  budget.scan(subject);
  return countCodePoints(subject, subject.length, budget);
}

export function reverse(budget: Budget, subject: string | List): string | List {
  if (typeof subject !== 'string') return sublist(subject, budget).reverse();
  return join(toCodePoints(subject, budget).reverse(), '', budget);
}

export function zip(budget: Budget, lists: readonly List[]): List {
  const length = lists.reduce((shortest, list) => Math.min(shortest, list.length), Infinity);
  const rows = [];
  budget.buildLists(length, lists.length);
  for (let i = 0; i < length; i++) rows.push(lists.map((list) => list[i] ?? null));
  return rows;
}
