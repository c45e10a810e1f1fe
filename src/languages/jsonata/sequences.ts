// A sequence is an ordinary array while it is built. Once finished, an empty one is undefined and
// one of a single item is that item.
import { append } from '../../values/lists.js';
import { FormulaError } from '../../values/errors.js';
import { isList, type List } from '../../values/types.js';
import type { Machine } from '../../vm/machine.js';
import { configurationOf } from './configuration.js';
import { evaluationOf, mark, markOf, peekEvaluation } from './evaluation.js';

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

/** Merges one level of those arrays that `spreads` picks, and drops what is undefined. */
export function splice(
  machine: Machine,
  values: List,
  spreads: (machine: Machine, value: List) => boolean = () => true,
): List {
  let plain = 0;
  while (plain < values.length && values[plain] !== undefined && !isList(values[plain])) plain++;
  machine.charge(values.length);
  if (plain === values.length) return values;
  const items: unknown[] = [];
  machine.buildList(values.length);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (isList(value) && spreads(machine, value)) append(items, value, machine);
    else if (value !== undefined) items.push(value);
  }
  checkLength(machine, items.length);
  return items;
}

/** The value of a path, from the results of its last step. A lone array stays as it is. */
export function finishPath(machine: Machine, results: List, keepsArray: boolean): unknown {
  const [only] = results;
  if (results.length === 1 && isList(only)) {
    const kind = markOf(machine, only);
    if (kind === undefined || (kind === 'constructed' && !keepsArray)) return only;
  }
  return finishSequence(machine, splice(machine, results, spreadsInStep), keepsArray);
}

/** The context for a group of items: the only one, or all of them together. */
export function groupContext(machine: Machine, items: List): unknown {
  return items.length <= 1 ? items[0] : splice(machine, items);
}
