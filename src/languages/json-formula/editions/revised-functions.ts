// The few functions whose own rules differ in edition 2.0.
import { argumentError } from '../../../library/binding.js';
import { builtin, type FunctionRecord } from '../../../library/records.js';
import { sortByKeys, type SortKeys } from '../../../library/sorting.js';
import { join } from '../../../library/text-search.js';
import { describe } from '../../../values/describe.js';
import { invalidValue } from '../../../values/errors.js';
import { append } from '../../../values/lists.js';
import { typeName, unwrap, type List } from '../../../values/types.js';
import { GIVES_TEXT } from '../../../vm/effects.js';
import type { Machine } from '../../../vm/machine.js';
import { asNumber } from '../coercion.js';
import { checkNotNegative } from '../functions/errors.js';
import { right } from '../functions/sequences.js';
import { fromCodePoint, substitute } from '../functions/text.js';
import { checkLeaves } from './elementwise.js';
import { EDITION_1_1 } from './first.js';
import { eachLeaf } from './leaves.js';

function original(name: string): FunctionRecord {
  return EDITION_1_1.builtins.get(name) as FunctionRecord;
}

function sortMixed(machine: Machine, elements: List): List {
  const groups: Partial<Record<string, unknown[]>> = {
    number: [],
    string: [],
    boolean: [],
    null: [],
  };
  for (const element of elements) {
    const value = unwrap(element);
    const group = groups[typeName(value)];
    if (group === undefined) throw invalidValue(`sort() cannot order ${describe(value)}`);
    group.push(value);
  }
  const [numbers, strings, ...unordered] = Object.values(groups) as SortKeys[];
  const sorted = sortByKeys(numbers, numbers, machine);
  for (const group of [sortByKeys(strings, strings, machine), ...unordered])
    append(sorted, group, machine);
  return sorted;
}

function fromCodePoints(machine: Machine, codePoints: unknown): string {
  const numbers: number[] = [];
  checkLeaves('fromCodePoint()', codePoints, machine);
  eachLeaf([codePoints], machine, (leaf) => {
    const number = asNumber(leaf, machine, true);
    if (number === undefined || Number.isNaN(number))
      throw argumentError('fromCodePoint', 'codePoints', 'integers', describe(leaf));
    machine.buildList(1);
    numbers.push(Math.trunc(number));
  });
  const characters = numbers.map((number) => fromCodePoint(machine, number));
  return join(characters, '', machine);
}

export const REVISED_FUNCTIONS: FunctionRecord[] = [
  { ...original('keys'), parameters: ['object: object'] },
  builtin({
    ...original('sort'),
    parameters: ['elements: array'],
    summary:
      'Numbers in rising order, then strings by code point, then booleans as they came, then nulls.',
    cost: { call: 60, perElement: 4, buildsList: (elements: List) => elements.length },
    body: sortMixed,
  }),
  builtin({
    ...original('fromCodePoint'),
    parameters: ['codePoints: any'],
    summary: 'The character that has this number, or the text that an array of numbers spells.',
    cost: 20,
    effects: GIVES_TEXT,
    body: fromCodePoints,
  }),
  builtin({
    ...original('right'),
    parameters: ['subject: string|array', 'count?: integer'],
    returns: 'string|array',
    summary: 'The last characters or elements: one, unless a count is given.',
    body(machine, subject, count = 1) {
      checkNotNegative('right', 'count', count);
      return right(machine, subject, count);
    },
  }),
  builtin({
    ...original('substitute'),
    parameters: ['text: string', 'old: string', 'new: string', 'which?: integer'],
    body(machine, text, old, replacement, which) {
      checkNotNegative('substitute', 'which', which ?? 0);
      return substitute(machine, text, old, replacement, which);
    },
  }),
];
