import { builtin } from '../../../library/records.js';
import { fieldValues, mergeObjects } from '../../../values/fields.js';

export const OBJECT_FUNCTIONS = [
  builtin({
    name: 'keys',
    parameters: ['subject: object'],
    returns: 'string[]',
    summary: "The object's keys.",
    body(machine, subject) {
      const keys = machine.keys(subject);
      machine.buildList(keys.length);
      return keys;
    },
  }),
  builtin({
    name: 'merge',
    parameters: ['...objects: object'],
    returns: 'object',
    summary: 'One object with the fields of all. Where keys clash, the last wins.',
    body: (machine, objects) => mergeObjects(objects, machine),
  }),
  builtin({
    name: 'values',
    parameters: ['subject: object'],
    returns: 'array',
    summary: "The object's values, in the order of its keys.",
    body: (machine, subject) => fieldValues(subject, machine),
  }),
];
