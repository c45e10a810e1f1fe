// The community edition's functions that turn objects into arrays, and arrays into objects.
import { argumentError } from '../../../library/binding.js';
import { pairsOf } from '../../../library/objects.js';
import { builtin, keyedBuiltin, type FunctionRecord } from '../../../library/records.js';
import { zip } from '../../../library/sequences.js';
import type { Budget } from '../../../values/budget.js';
import { describe } from '../../../values/describe.js';
import { invalidValue } from '../../../values/errors.js';
import { addField, scanKey } from '../../../values/fields.js';
import { asList } from '../../../values/lists.js';
import { unwrap, type Fields, type List } from '../../../values/types.js';
import { LISTS_MEMBERS, PASSES_ON, REARRANGES } from '../../../vm/effects.js';

export const RESHAPING_FUNCTIONS: FunctionRecord[] = [
  builtin({
    name: 'from_items',
    parameters: ['pairs: array'],
    returns: 'object',
    summary: 'An object made from [key, value] pairs. Where keys clash, the last wins.',
    effects: { ...PASSES_ON, keeps: ['nested'] },
    cost: { buildsList: () => 0 },
    body: fromItems,
  }),
  ...keyedBuiltin(
    {
      name: 'group_by',
      parameters: ['elements: array', 'key: expression'],
      returns: 'object',
      cost: { perElement: 4, buildsList: (elements: List) => elements.length },
      summary:
        'An object with an array of elements for each string key. A null key leaves its element out.',
      effects: { ...PASSES_ON, keeps: ['nested', 'text'] },
    },
    groupBy,
  ),
  builtin({
    name: 'items',
    parameters: ['subject: object'],
    returns: 'array',
    summary: "The object's fields as [key, value] pairs.",
    effects: LISTS_MEMBERS,
    body: pairsOf,
  }),
  builtin({
    name: 'zip',
    parameters: ['...arrays: array'],
    returns: 'array',
    summary:
      "An array of the arrays' first elements, then one of their second, until the shortest ends.",
    effects: { ...REARRANGES, keeps: ['elements'] },
    body: zip,
  }),
];

function fromItems(budget: Budget, pairs: List): Fields {
  const object = {};
  for (const element of pairs) {
    const pair = asList(element);
    if (pair === undefined)
      throw argumentError('from_items', 'pairs', 'only arrays', describe(element));
    const key = unwrap(pair[0]);
    if (pair.length !== 2 || typeof key !== 'string') {
      const found =
        pair.length === 2 ? `${describe(key)} as a key` : `one of length ${pair.length}`;
      throw invalidValue(`from_items() expected pairs of a string and a value, but found ${found}`);
    }
    addField(object, key, pair[1] ?? null, budget);
  }
  return object;
}

function groupBy(budget: Budget, elements: List, keys: List): Fields {
  const groups: Record<string, unknown[]> = {};
  for (let i = 0; i < elements.length; i++) {
    const key = unwrap(keys[i]);
    if (key === null) continue;
    if (typeof key !== 'string') throw argumentError('group_by', 'key', 'a string', describe(key));
    scanKey(key, budget);
    if (Object.hasOwn(groups, key)) {
      groups[key].push(elements[i] ?? null);
    } else {
      budget.buildList(1);
      addField(groups, key, [elements[i] ?? null], budget);
    }
  }
  return groups;
}
