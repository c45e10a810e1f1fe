import { builtin, keyedBuiltin, type FunctionRecord } from '../../../library/records.js';
import { lengthOf, reverse } from '../../../library/sequences.js';
import { extremeIndex, sortByKeys, sortKeys } from '../../../library/sorting.js';
import { join } from '../../../library/text-search.js';
import { GIVES_SCALAR, GIVES_TEXT, REARRANGES } from '../../../vm/effects.js';

export const ARRAY_FUNCTIONS: FunctionRecord[] = [
  builtin({
    name: 'join',
    parameters: ['glue: string', 'parts: string[]'],
    returns: 'string',
    summary: 'The strings as one, with the glue between each two.',
    effects: GIVES_TEXT,
    body: (machine, glue, parts) => join(parts, glue, machine),
  }),
  builtin({
    name: 'length',
    parameters: ['subject: string|array|object'],
    returns: 'integer',
    summary: 'How many code points a string has, elements an array, or keys an object.',
    effects: { ...GIVES_SCALAR, reads: ['size'] },
    body: lengthOf,
  }),
  ...keyedBuiltin({
    name: 'map',
    parameters: ['expression: expression', 'elements: array'],
    returns: 'array',
    summary: "The expression's value for each element. Unlike a projection, it keeps nulls.",
  }),
  ...extremes('max', 'greatest', 1),
  ...extremes('min', 'least', -1),
  builtin({
    name: 'reverse',
    parameters: ['subject: string|array'],
    returns: 'string|array',
    summary: "An array's elements, or a string's code points, from last to first.",
    effects: REARRANGES,
    body: reverse,
  }),
  builtin({
    name: 'sort',
    parameters: ['values: numeric[]|string[]'],
    returns: 'array',
    summary: 'Numbers in ascending order, or strings in the order of their code points.',
    effects: REARRANGES,
    body: (machine, values) => sortByKeys(values, values, machine),
  }),
  ...keyedBuiltin(
    {
      name: 'sort_by',
      parameters: ['elements: array', 'key: expression'],
      returns: 'array',
      summary:
        'The elements in the order of their keys, all numbers or all strings. Ties keep their order.',
      effects: REARRANGES,
    },
    (machine, elements, keys) => sortByKeys(elements, sortKeys('sort_by', keys, machine), machine),
  ),
];

function extremes(name: string, adjective: string, direction: 1 | -1): FunctionRecord[] {
  const keyedName = `${name}_by`;
  return [
    builtin({
      name,
      parameters: ['values: numeric[]|string[]'],
      returns: 'number|string|null',
      summary: `The ${adjective} of the numbers or strings, or null if there are none.`,
      effects: GIVES_TEXT,
      body: (machine, values) => values[extremeIndex(values, direction, machine)] ?? null,
    }),
    ...keyedBuiltin(
      {
        name: keyedName,
        parameters: ['elements: array', 'key: expression'],
        returns: 'any',
        summary: `The first element with the ${adjective} key, or null if there are no elements.`,
        effects: { ...REARRANGES, result: 'any' },
      },
      (machine, elements, keys) =>
        elements[extremeIndex(sortKeys(keyedName, keys, machine), direction, machine)] ?? null,
    ),
  ];
}
