import { builtin, keyedBuiltin, listCheck } from '../../../library/records.js';
import { zip } from '../../../library/sequences.js';
import { sortByKeys, sortKeys } from '../../../library/sorting.js';
import { distinct } from '../../../values/equality.js';
import { REARRANGES, RUNS_CODE } from '../../../vm/effects.js';
import { reclaim } from '../../../vm/reclaim.js';
import { evaluateClosure } from '../../../vm/scheduler.js';

const reduce = builtin({
  name: 'reduce',
  parameters: ['elements: array', 'step: expression', 'initial?: any'],
  returns: 'any',
  summary:
    'Folds the elements into one value. The step reads accumulated, current, index and array.',
  effects: RUNS_CODE,
  body(machine, array, step, initial = null) {
    let accumulated: unknown = initial;
    const mark = machine.structureBytes;
    for (let index = 0; index < array.length; index++) {
      machine.buildList(4);
      accumulated = evaluateClosure(machine, step, {
        accumulated,
        current: array[index],
        index,
        array,
      });
      reclaim(machine, mark, accumulated);
    }
    return accumulated;
  },
});

export const ARRAY_FUNCTIONS = [
  ...keyedBuiltin({
    name: 'map',
    parameters: ['elements: array', 'transform: expression'],
    returns: 'array',
    summary: "The expression's value for each element.",
  }),
  reduce,
  listCheck(reduce),
  builtin({
    name: 'sort',
    parameters: ['elements: numeric[]|string[]'],
    returns: 'array',
    summary: 'Numbers, or strings by code point, in rising order.',
    effects: REARRANGES,
    body: (machine, elements) => sortByKeys(elements, elements, machine),
  }),
  ...keyedBuiltin(
    {
      name: 'sortBy',
      parameters: ['elements: array', 'key: expression'],
      returns: 'array',
      summary:
        'The elements in rising order of a key, all numbers or all strings. Ties keep their order.',
      effects: REARRANGES,
    },
    (machine, elements, keys) => sortByKeys(elements, sortKeys('sortBy', keys, machine), machine),
  ),
  builtin({
    name: 'unique',
    parameters: ['elements: array'],
    returns: 'array',
    summary: 'The elements without repeats, each where it first came.',
    cost: 40,
    effects: { ...REARRANGES, reads: ['whole'] },
    body: (machine, elements) => distinct(elements, machine),
  }),
  builtin({
    name: 'zip',
    parameters: ['...arrays: array'],
    returns: 'array',
    summary:
      'An array of all the first elements, one of all the second, and so on while all have one.',
    effects: { ...REARRANGES, keeps: ['elements'] },
    body: zip,
  }),
];
