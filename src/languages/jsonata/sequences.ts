// A sequence is an ordinary array while it is built. Once finished, an empty one is undefined and
// one of a single item is that item.
import { FormulaError } from '../../values/errors.js';
import { isList, type List } from '../../values/types.js';
import type { Machine } from '../../vm/machine.js';
import { configurationOf } from './configuration.js';
import { evaluationOf, mark, markOf, peekEvaluation, type Evaluation } from './evaluation.js';

export const NO_ITEMS: List = Object.freeze([]);

export function checkLength(machine: Machine, length: number): void {
  const { longestSequence } = configurationOf(machine);
  if (length <= longestSequence) return;
  const message = `A sequence is too long: the limit is ${longestSequence} items. Raise the option sequence to allow more`;
  throw new FormulaError('LimitError', 'D2015', message);
}

/** `keepsArray` is the effect of `[]`: a single item stays in its array. */
export function finishSequence(machine: Machine, items: List, keepsArray = false): unknown {
  if (items.length === 0) return undefined;
  if (items.length === 1) return keepsArray ? mark(machine, items, 'sequence') : items[0];
  checkLength(machine, items.length);
  return peekEvaluation(machine)?.marksEverySequence ? mark(machine, items, 'sequence') : items;
}

/** How a function returns a sequence. The call finishes it, since only that knows of a `[]`. */
export function returnSequence(machine: Machine, items: List): List {
  checkLength(machine, items.length);
  return (evaluationOf(machine).returned = items);
}

export function finishReturned(machine: Machine, value: unknown, keepsArray = false): unknown {
  const evaluation = peekEvaluation(machine);
  if (evaluation?.returned === undefined || evaluation.returned !== value) return value;
  evaluation.returned = undefined;
  return finishSequence(machine, value as List, keepsArray);
}

/** A single value is as good as an array that holds it. */
export function itemsOf(value: unknown): List {
  return isList(value) ? value : value === undefined ? NO_ITEMS : [value];
}

/** Whether a path step spreads this result into its sequence. */
export function spreadsInStep(machine: Machine, value: unknown): value is List {
  return isList(value) && markOf(machine, value) !== 'constructed';
}

/** Whether there is nothing to merge or to drop. */
export function isFlat(values: List): boolean {
  for (let i = 0; i < values.length; i++)
    if (values[i] === undefined || isList(values[i])) return false;
  return true;
}

/** Merges one level of arrays, and drops what is undefined. */
export function splice(machine: Machine, values: List, marks?: Evaluation['marks']): List {
  machine.charge(2 * values.length);
  if (isFlat(values)) return values;
  const spreads = (value: unknown): value is List =>
    isList(value) && (marks === undefined || marks.get(value) !== 'constructed');
  let length = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    length += spreads(value) ? value.length : Number(value !== undefined);
  }
  checkLength(machine, length);
  machine.buildList(length);
  const items = new Array<unknown>(length);
  for (let i = 0, next = 0; i < values.length; i++) {
    const value = values[i];
    if (spreads(value)) for (let j = 0; j < value.length; j++) items[next++] = value[j];
    else if (value !== undefined) items[next++] = value;
  }
  return items;
}

/** The same for the results of a step, of which the constructed arrays stay whole. */
export function flattenStep(machine: Machine, results: List): List {
  return splice(machine, results, peekEvaluation(machine)?.marks);
}

/** The value of a path, from the results of its last step. A lone array stays as it is. */
export function finishPath(machine: Machine, results: List, keepsArray: boolean): unknown {
  const only = results[0];
  if (results.length === 1 && isList(only)) {
    const kind = markOf(machine, only);
    if (kind === undefined || (kind === 'constructed' && !keepsArray)) return only;
  }
  return finishSequence(machine, flattenStep(machine, results), keepsArray);
}

/** The context for a group of items: the only one, or all of them together. */
export function groupContext(machine: Machine, items: List): unknown {
  return items.length <= 1 ? items[0] : splice(machine, items);
}
