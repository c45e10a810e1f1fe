// Functions that treat a string as a sequence of code points, and so take an array just as well.
import { argumentError } from '../../../library/binding.js';
import { SCANS } from '../../../library/costs.js';
import { builtin } from '../../../library/records.js';
import { lengthOf, reverse } from '../../../library/sequences.js';
import { containsText, join } from '../../../library/text-search.js';
import { advance, retreat } from '../../../values/code-points.js';
import { describe } from '../../../values/describe.js';
import { includes } from '../../../values/equality.js';
import { append, asList, sublist } from '../../../values/lists.js';
import { unwrap, type List } from '../../../values/types.js';
import { GIVES_SCALAR, REARRANGES } from '../../../vm/effects.js';
import type { Machine } from '../../../vm/machine.js';
import { asText } from '../coercion.js';
import { checkNotNegative } from './errors.js';

function part(
  machine: Machine,
  subject: string | List,
  start: number,
  count: number,
): string | List {
  if (typeof subject !== 'string') return sublist(subject, machine, start, start + count);
  const from = advance(subject, 0, start, machine);
  return machine.sliced(subject, from, advance(subject, from, count, machine));
}

export function right(machine: Machine, subject: string | List, count = 1): string | List | null {
  if (count < 0) return null;
  if (typeof subject !== 'string')
    return sublist(subject, machine, Math.max(0, subject.length - count));
  return machine.sliced(subject, retreat(subject, subject.length, count, machine), subject.length);
}

export const SEQUENCE_FUNCTIONS = [
  builtin({
    name: 'length',
    parameters: ['subject: string|array|object'],
    returns: 'integer',
    summary: 'The number of characters, elements or fields.',
    effects: { ...GIVES_SCALAR, reads: ['size'] },
    body: lengthOf,
  }),
  builtin({
    name: 'contains',
    parameters: ['subject: string|array', 'sought: any'],
    returns: 'boolean',
    summary: 'Whether the array has an equal element, or the string has that text in it.',
    borrows: true,
    effects: { ...GIVES_SCALAR, reads: ['whole'] },
    body(machine, subject, sought) {
      if (typeof subject !== 'string') return includes(subject, sought, machine);
      const query = unwrap(sought);
      if (typeof query !== 'string')
        throw argumentError('contains', 'sought', 'a string', describe(query));
      return containsText(subject, query, machine);
    },
  }),
  builtin({
    name: 'left',
    parameters: ['subject: string|array', 'count?: integer'],
    returns: 'string|array',
    summary: 'The first characters or elements: one, unless a count is given.',
    effects: REARRANGES,
    cost: SCANS,
    body(machine, subject, count = 1) {
      checkNotNegative('left', 'count', count);
      return part(machine, subject, 0, count);
    },
  }),
  builtin({
    name: 'right',
    parameters: ['subject: string|array', 'count?: integer'],
    returns: 'string|array|null',
    summary:
      'The last characters or elements: one, unless a count is given. A negative count gives null.',
    effects: REARRANGES,
    cost: SCANS,
    body: right,
  }),
  builtin({
    name: 'mid',
    parameters: ['subject: string|array', 'start: integer', 'count: integer'],
    returns: 'string|array',
    summary: 'Some characters or elements, from a position that counts from 0.',
    effects: REARRANGES,
    cost: SCANS,
    body(machine, subject, start, count) {
      checkNotNegative('mid', 'start', start);
      checkNotNegative('mid', 'count', count);
      return part(machine, subject, start, count);
    },
  }),
  builtin({
    name: 'replace',
    parameters: ['subject: string|array', 'start: integer', 'count: integer', 'replacement: any'],
    returns: 'string|array',
    summary: 'Puts the replacement in the place of some characters or elements.',
    effects: { ...REARRANGES, keeps: ['elements', 'nothing', 'nothing', 'elements'] },
    cost: SCANS,
    body(machine, subject, start, count, replacement) {
      checkNotNegative('replace', 'start', start);
      checkNotNegative('replace', 'count', count);
      if (typeof subject !== 'string') {
        const head = append(
          sublist(subject, machine, 0, start),
          asList(replacement) ?? [replacement],
          machine,
        );
        return append(head, subject, machine, start + count);
      }
      const text = asText(unwrap(replacement), machine);
      if (text === undefined)
        throw argumentError('replace', 'replacement', 'a string', describe(replacement));
      const ends = [
        part(machine, subject, 0, start),
        part(machine, subject, start + count, subject.length),
      ];
      return join(ends as string[], text, machine);
    },
  }),
  builtin({
    name: 'reverse',
    parameters: ['subject: string|array'],
    returns: 'string|array',
    summary: 'The characters or elements, last first.',
    effects: REARRANGES,
    body: reverse,
  }),
];
