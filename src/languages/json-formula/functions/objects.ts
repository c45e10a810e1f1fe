import { argumentError } from '../../../library/binding.js';
import { mergeObjects, pairsOf } from '../../../library/objects.js';
import { element, findField, member } from '../../../library/reads.js';
import { builtin } from '../../../library/records.js';
import { describe } from '../../../values/describe.js';
import { addField, fieldValues, scanKey } from '../../../values/fields.js';
import { asList } from '../../../values/lists.js';
import { isList, isObject, unwrap, type Fields, type List } from '../../../values/types.js';
import { GIVES_SCALAR, LISTS_MEMBERS, LOOKS_UP, PASSES_ON } from '../../../vm/effects.js';
import type { Machine } from '../../../vm/machine.js';

/** Whether there is anywhere to look for `key`. A host's hidden property is found on any value. */
export function canHold(
  name: string,
  subject: unknown,
  key: string | number,
  machine: Machine,
): boolean {
  const plain = unwrap(subject);
  if (typeof key === 'string') {
    scanKey(key, machine);
    if (isObject(plain) || findField(subject, key) !== undefined) return true;
  }
  if (plain === null) return false;
  if (typeof plain !== 'object')
    throw argumentError(name, 'subject', 'an object or an array', describe(plain));
  if (isList(plain) && typeof key === 'number') return key >= 0;
  throw argumentError(name, 'key', isList(plain) ? 'an integer' : 'a string', describe(key));
}

function scan(
  node: unknown,
  key: string | number,
  found: unknown[],
  machine: Machine,
  depth: number,
): void {
  machine.charge(3);
  const value = unwrap(node);
  if (typeof value !== 'object' || value === null) return;
  const below = machine.descend(depth);
  const collect = (match: unknown): void => {
    machine.buildSlots(1);
    found.push(match ?? null);
  };
  if (isList(value)) {
    if (typeof key === 'number' && key >= 0 && key < value.length) collect(value[key]);
    for (let i = 0; i < value.length; i++) scan(value[i], key, found, machine, below);
    return;
  }
  for (const name of machine.keys(value as Fields)) {
    if (name === key) collect((value as Fields)[name]);
    scan((value as Fields)[name], key, found, machine, below);
  }
}

function keysOf(machine: Machine, object: unknown): List {
  const plain = unwrap(object);
  return isObject(plain) ? machine.keys(plain) : [];
}

export const OBJECT_FUNCTIONS = [
  builtin({
    name: 'keys',
    parameters: ['object: object|field'],
    returns: 'string[]',
    summary: "The object's keys.",
    effects: LISTS_MEMBERS,
    cost: { builds: 'result' },
    body: keysOf,
  }),
  builtin({
    name: 'values',
    parameters: ['object: object'],
    returns: 'array',
    summary: "The object's values.",
    effects: LISTS_MEMBERS,
    body: (machine, object) => fieldValues(object, machine),
  }),
  builtin({
    name: 'entries',
    parameters: ['subject: object|array'],
    returns: 'array',
    summary:
      "A [key, value] pair for each field or element. An element's key is its index as a string.",
    effects: LISTS_MEMBERS,
    body(machine, subject) {
      if (!isList(subject)) return pairsOf(machine, subject);
      // Two more slots stand for the key, which is a new string.
      machine.buildLists(subject.length, 4);
      return Array.from(subject, (value, index) => [String(index), value ?? null]);
    },
  }),
  builtin({
    name: 'fromEntries',
    parameters: ['pairs: array'],
    returns: 'object',
    summary: 'An object from [key, value] pairs. Of two with one key, the later wins.',
    effects: { ...PASSES_ON, keeps: ['nested'] },
    cost: { call: 40, buildsList: () => 2 },
    body(machine, pairs) {
      const object = {};
      for (const entry of pairs) {
        const pair = asList(entry);
        const key = unwrap(pair?.[0]);
        if (pair?.length !== 2 || typeof key !== 'string') {
          const found =
            pair === undefined
              ? describe(entry)
              : pair.length === 2
                ? `${describe(key)} as a key`
                : `a pair of length ${pair.length}`;
          throw argumentError('fromEntries', 'pairs', '[string, value] pairs', found);
        }
        addField(object, key, pair[1] ?? null, machine);
      }
      return object;
    },
  }),
  builtin({
    name: 'merge',
    parameters: ['...objects: object|null'],
    returns: 'object',
    summary: 'One object with the fields of all. Of two with one key, the later wins.',
    effects: PASSES_ON,
    body: (machine, objects) => mergeObjects(machine, objects.filter(isObject)),
  }),
  builtin({
    name: 'value',
    parameters: ['subject: any', 'key: string|integer'],
    returns: 'any',
    summary: "An object's field by its name, or an array's element by its index, or null.",
    borrows: true,
    effects: LOOKS_UP,
    cost: 10,
    body(machine, subject, key) {
      if (!canHold('value', subject, key, machine)) return null;
      return typeof key === 'string'
        ? member(subject, key, machine)
        : element(subject, key, machine);
    },
  }),
  builtin({
    name: 'hasProperty',
    parameters: ['subject: any', 'key: string|integer'],
    returns: 'boolean',
    summary: 'Whether an object has that field, or an array that index.',
    borrows: true,
    effects: { ...GIVES_SCALAR, reads: ['field', 'shape'] },
    cost: 10,
    body(machine, subject, key) {
      if (!canHold('hasProperty', subject, key, machine)) return false;
      return typeof key === 'string'
        ? findField(subject, key) !== undefined
        : key < (asList(subject) as List).length;
    },
  }),
  builtin({
    name: 'deepScan',
    parameters: ['subject: object|array|null', 'key: string|integer'],
    returns: 'array',
    summary: 'Every field of that name, or element at that index, at any depth.',
    effects: { ...PASSES_ON, reads: ['whole'], keeps: ['anything'] },
    cost: { buildsList: () => 9 },
    body(machine, subject, key) {
      const found: unknown[] = [];
      scan(subject, key, found, machine, 0);
      return found;
    },
  }),
];
