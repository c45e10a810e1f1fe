import type { Budget } from '../values/budget.js';
import { countCodePoints, toCodePoints } from '../values/code-points.js';
import { sublist } from '../values/lists.js';
import { isList, type Fields, type List } from '../values/types.js';

export function lengthOf(budget: Budget, subject: string | List | Fields): number {
  if (typeof subject !== 'string')
    return isList(subject) ? subject.length : budget.countKeys(subject);
  budget.scan(subject);
  return countCodePoints(subject, subject.length, budget);
}

export function reverse(budget: Budget, subject: string | List): string | List {
  if (typeof subject !== 'string') return sublist(subject, budget).reverse();
  budget.charge(4 * subject.length);
  return budget.built(toCodePoints(subject, budget).reverse().join(''));
}

export function zip(budget: Budget, lists: readonly List[]): List {
  const length = lists.reduce((shortest, list) => Math.min(shortest, list.length), Infinity);
  const rows = [];
  budget.buildList(length);
  for (let i = 0; i < length; i++) {
    budget.buildList(lists.length);
    budget.charge(8);
    rows.push(lists.map((list) => list[i] ?? null));
  }
  return rows;
}
