import { builtin } from '../../../library/records.js';
import { digitsOf, isNumeric } from '../../../values/big-integers.js';
import { stringify } from '../../../values/documents.js';
import { asList } from '../../../values/lists.js';
import { typeName, unwrap } from '../../../values/types.js';
import { GIVES_SCALAR, GIVES_TEXT, PASSES_ON, REARRANGES } from '../../../vm/effects.js';

/** What `Number()` reads but is no decimal number: blank text, and other bases. */
const NOT_DECIMAL = /^\s*(?:$|0[box])/i;

export const TYPE_FUNCTIONS = [
  builtin({
    name: 'not_null',
    parameters: ['...values: any'],
    returns: 'any',
    summary: 'The first argument that is not null, or null if they all are.',
    effects: { ...PASSES_ON, raises: false },
    body: (_, values) => values.find((value) => unwrap(value) !== null) ?? null,
  }),
  builtin({
    name: 'to_array',
    parameters: ['value: any'],
    returns: 'array',
    summary: 'An array as it is, and anything else as the only element of one.',
    effects: { ...REARRANGES, raises: false },
    cost: { buildsList: () => 1 },
    body: (_, value) => asList(value) ?? [value],
  }),
  builtin({
    name: 'to_number',
    parameters: ['value: any'],
    returns: 'number|null',
    summary: 'A number as it is, the decimal number that a string spells, or else null.',
    cost: 8,
    effects: { ...GIVES_TEXT, raises: false },
    body(machine, argument) {
      const value = unwrap(argument);
      if (typeof value !== 'string') return isNumeric(value) ? value : null;
      machine.scan(value);
      const number = Number(value);
      return Number.isFinite(number) && !NOT_DECIMAL.test(value) ? number + 0 : null;
    },
  }),
  builtin({
    name: 'to_string',
    parameters: ['value: any'],
    returns: 'string',
    summary: 'A string as it is, and anything else as JSON text.',
    cost: 8,
    effects: { ...GIVES_TEXT, reads: ['whole'] },
    body(machine, argument) {
      const value = unwrap(argument);
      if (typeof value === 'string') return value;
      if (argument instanceof Date) return machine.built(JSON.stringify(argument));
      if (typeof value === 'bigint') return digitsOf(value, machine);
      return Number.isFinite(value) ? machine.built(String(value)) : stringify(value, machine);
    },
  }),
  builtin({
    name: 'type',
    parameters: ['value: any'],
    returns: 'string',
    summary: 'One of "number", "string", "boolean", "array", "object" and "null".',
    effects: { ...GIVES_SCALAR, raises: false },
    body: (_, value) => typeName(unwrap(value)),
  }),
];
