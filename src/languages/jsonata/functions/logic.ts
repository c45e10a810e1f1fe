import { GIVES_SCALAR } from '../../../vm/effects.js';
import { typeNames, typeOf } from '../calling/parameters.js';
import { jsonataError } from '../errors.js';
import { isTruthy } from '../types.js';
import { builtin } from './builtin.js';

export const LOGIC_FUNCTIONS = [
  builtin({
    name: '$boolean',
    parameters: ['value: any'],
    takesContext: true,
    returns: 'boolean',
    summary: 'False for 0, null, a function, anything empty, and an array of only such values.',
    cost: 0,
    effects: { ...GIVES_SCALAR, reads: ['truth'] },
    body: (machine, value: unknown) => isTruthy(value, machine),
  }),
  builtin({
    name: '$not',
    parameters: ['value: any'],
    takesContext: true,
    returns: 'boolean',
    summary: 'The opposite of $boolean.',
    cost: 0,
    effects: { ...GIVES_SCALAR, reads: ['truth'] },
    body: (machine, value: unknown) => !isTruthy(value, machine),
  }),
  builtin({
    name: '$exists',
    parameters: ['value: any'],
    returns: 'boolean',
    summary: 'Whether there is a value at all. Null is one.',
    undefinedArgument: 'reaches-body',
    cost: 0,
    effects: { ...GIVES_SCALAR, raises: false },
    body: (_, value: unknown) => value !== undefined,
  }),
  builtin({
    name: '$type',
    parameters: ['value: any'],
    returns: 'string',
    summary: 'One of "null", "number", "string", "boolean", "array", "object" and "function".',
    cost: 12,
    effects: { ...GIVES_SCALAR, raises: false },
    body: (_, value: unknown) => typeNames(typeOf(value))[0],
  }),
  builtin({
    name: '$error',
    parameters: ['message?: string'],
    returns: 'any',
    summary: 'Stops the evaluation with the error D3137 and this message.',
    undefinedArgument: 'reaches-body',
    cost: 0,
    effects: GIVES_SCALAR,
    body(_, message?: string) {
      throw jsonataError('D3137', message || '$error() function evaluated');
    },
  }),
  builtin({
    name: '$assert',
    parameters: ['condition: boolean', 'message?: string'],
    returns: 'any',
    summary: 'Stops the evaluation with the error D3141 unless the condition is true.',
    undefinedArgument: 'reaches-body',
    cost: 0,
    effects: GIVES_SCALAR,
    body(_, condition?: boolean, message?: string) {
      if (!condition) throw jsonataError('D3141', message || '$assert() statement failed');
    },
  }),
];
