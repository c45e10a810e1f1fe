import { mergeObjects } from '../../../library/objects.js';
import { builtin } from '../../../library/records.js';
import { fieldValues } from '../../../values/fields.js';
import { LISTS_MEMBERS, PASSES_ON } from '../../../vm/effects.js';

export const OBJECT_FUNCTIONS = [
  builtin({
    name: 'keys',
    parameters: ['subject: object'],
    returns: 'string[]',
    summary: "The object's keys.",
    effects: LISTS_MEMBERS,
    cost: { builds: 'result' },
    body: (machine, subject) => machine.keys(subject),
  }),
  builtin({
    name: 'merge',
    parameters: ['...objects: object'],
    returns: 'object',
    summary: 'One object with the fields of all. Where keys clash, the last wins.',
    effects: PASSES_ON,
    body: mergeObjects,
  }),
  builtin({
    name: 'values',
    parameters: ['subject: object'],
    returns: 'array',
    summary: "The object's values, in the order of its keys.",
    effects: LISTS_MEMBERS,
    body: (machine, subject) => fieldValues(subject, machine),
  }),
];
