import { GIVES_SCALAR } from '../../../vm/effects.js';
import { typeNames, typeOf } from '../calling/signatures.js';
import { jsonataError } from '../errors.js';
import { isTruthy } from '../types.js';
import { builtin } from './builtin.js';

export const LOGIC_FUNCTIONS = [
  builtin({
    heading: '$boolean(value)',
    signature: '<x-:b>',
    summary: 'False for 0, null, a function, anything empty, and an array of only such values.',
    effects: { ...GIVES_SCALAR, reads: ['truth'] },
    body: (machine, value: unknown) => isTruthy(value, machine),
  }),
  builtin({
    heading: '$not(value)',
    signature: '<x-:b>',
    summary: 'The opposite of $boolean.',
    effects: { ...GIVES_SCALAR, reads: ['truth'] },
    body: (machine, value: unknown) => !isTruthy(value, machine),
  }),
  builtin({
    heading: '$exists(value)',
    signature: '<x:b>',
    summary: 'Whether there is a value at all. Null is one.',
    undefinedArgument: 'reaches-body',
    effects: { ...GIVES_SCALAR, raises: false },
    body: (_, value: unknown) => value !== undefined,
  }),
  builtin({
    heading: '$type(value)',
    signature: '<x:s>',
    summary: 'One of "null", "number", "string", "boolean", "array", "object" and "function".',
    cost: 12,
    effects: { ...GIVES_SCALAR, raises: false },
    body: (_, value: unknown) => typeNames(typeOf(value))[0],
  }),
  builtin({
    heading: '$error(message)',
    signature: '<s?:x>',
    summary: 'Stops the evaluation with the error D3137 and this message.',
    undefinedArgument: 'reaches-body',
    effects: GIVES_SCALAR,
    body(_, message?: string) {
      throw jsonataError('D3137', message || '$error() function evaluated');
    },
  }),
  builtin({
    heading: '$assert(condition, message)',
    signature: '<bs?:x>',
    summary: 'Stops the evaluation with the error D3141 unless the condition is true.',
    undefinedArgument: 'reaches-body',
    effects: GIVES_SCALAR,
    body(_, condition?: boolean, message?: string) {
      if (!condition) throw jsonataError('D3141', message || '$assert() statement failed');
    },
  }),
];
