import { mergeObjects } from '../../../library/objects.js';
import { addField, scanKey } from '../../../values/fields.js';
import { ScalarSet } from '../../../values/scalar-set.js';
import { isList } from '../../../values/types.js';
import { LISTS_MEMBERS, LOOKS_UP, PASSES_ON } from '../../../vm/effects.js';
import type { Machine } from '../../../vm/machine.js';
import { intern } from '../../../vm/sites.js';
import { fieldOf, lookUp } from '../navigation.js';
import { checkLength, returnSequence } from '../sequences.js';
import { toJson } from '../text.js';
import { isRecord } from '../types.js';
import { builtin } from './builtin.js';

const SHORT_KEY = 64;

/** Visits the value, or all that is in it and in its inner arrays. */
function eachLeaf(
  machine: Machine,
  value: unknown,
  visit: (leaf: unknown) => void,
  depth = 0,
): void {
  machine.charge(12);
  if (!isList(value)) return visit(value);
  const below = machine.descend(depth);
  for (let i = 0; i < value.length; i++) eachLeaf(machine, value[i], visit, below);
}

function keys(machine: Machine, value: unknown): unknown {
  if (isRecord(value)) {
    const names = machine.keys(value);
    machine.buildList(names.length);
    return returnSequence(machine, names);
  }
  const seen = new ScalarSet();
  const names: string[] = [];
  eachLeaf(machine, value, (leaf) => {
    for (const key of isRecord(leaf) ? machine.keys(leaf) : []) {
      scanKey(key, machine);
      if (!seen.add(key)) continue;
      machine.buildEntries(1);
      names.push(key);
    }
  });
  return returnSequence(machine, names);
}

function spread(machine: Machine, value: unknown): unknown {
  if (!isList(value) && !isRecord(value)) return value;
  const parts: unknown[] = [];
  eachLeaf(machine, value, (leaf) => {
    machine.buildList(0);
    if (!isRecord(leaf)) return void (leaf === undefined || parts.push(leaf));
    for (const key of machine.keys(leaf)) {
      const part = {};
      machine.buildEntries(1);
      addField(part, key, leaf[key], machine);
      parts.push(part);
    }
  });
  checkLength(machine, parts.length);
  return isList(value) && value.length > 0 ? parts : returnSequence(machine, parts);
}

export const MERGE = builtin({
  name: '$merge',
  parameters: ['objects: object[]'],
  returns: 'object',
  summary: 'One object with the fields of all, in which the last of each key wins.',
  cost: 0,
  effects: PASSES_ON,
  body: mergeObjects,
});

export const OBJECT_FUNCTIONS = [
  builtin({
    name: '$keys',
    parameters: ['object: any'],
    takesContext: true,
    returns: 'string[]',
    summary: 'The keys of an object, or the distinct keys of an array of objects.',
    undefinedArgument: 'reaches-body',
    givesSequence: true,
    cost: 0,
    effects: { ...LISTS_MEMBERS, pure: false, keeps: ['members'] },
    body: keys,
  }),
  builtin({
    name: '$lookup',
    parameters: ['object: any', 'key: string'],
    takesContext: true,
    returns: 'any',
    summary: 'The value of a key in an object, or its values in an array of objects.',
    givesSequence: true,
    cost: 0,
    effects: { ...LOOKS_UP, pure: false },
    body(machine, value: unknown, key?: string) {
      if (key === undefined) return undefined;
      scanKey(key, machine);
      if (!isList(value)) return fieldOf(value, key);
      // Otherwise V8 may read all of a long key for each item.
      const name = key.length > SHORT_KEY ? intern(key) : key;
      return returnSequence(machine, lookUp(machine, value, name));
    },
  }),
  builtin({
    name: '$spread',
    parameters: ['object: any'],
    takesContext: true,
    returns: 'object[]',
    summary: 'An object of its own for each key and its value.',
    givesSequence: true,
    cost: 0,
    effects: { ...PASSES_ON, pure: false, reads: ['whole'] },
    body: spread,
  }),
  MERGE,
  builtin({
    name: '$clone',
    parameters: ['value: object|array'],
    takesContext: true,
    returns: 'object|array',
    summary: 'A deep copy, as writing the value with $string and parsing that would give.',
    cost: 0,
    effects: { ...PASSES_ON, reads: ['whole'] },
    body: (machine, value: unknown) => toJson(machine, value),
  }),
];
