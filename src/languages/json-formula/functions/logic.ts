import { builtin, type FunctionRecord } from '../../../library/records.js';
import { unwrap } from '../../../values/types.js';
import { GIVES_SCALAR, PASSES_ON, type Effects } from '../../../vm/effects.js';
import { isTruthy } from '../coercion.js';

const TESTS: Effects = { ...GIVES_SCALAR, reads: ['truth'], raises: false };

function literal(value: boolean | null): FunctionRecord {
  const returns = value === null ? 'null' : 'boolean';
  const summary = `The value ${value}. Without the brackets, the word names a field.`;
  return builtin({
    name: String(value),
    parameters: [],
    returns,
    summary,
    effects: { ...GIVES_SCALAR, raises: false },
    body: () => value,
  });
}

export const LOGIC_FUNCTIONS = [
  literal(true),
  literal(false),
  literal(null),
  builtin({
    name: 'and',
    parameters: ['...conditions: any'],
    returns: 'boolean',
    summary: 'Whether every condition is true. Unlike &&, it evaluates them all.',
    effects: TESTS,
    body: (machine, conditions) => conditions.every((condition) => isTruthy(condition, machine)),
  }),
  builtin({
    name: 'or',
    parameters: ['...conditions: any'],
    returns: 'boolean',
    summary: 'Whether any condition is true. Unlike ||, it evaluates them all.',
    effects: TESTS,
    body: (machine, conditions) => conditions.some((condition) => isTruthy(condition, machine)),
  }),
  builtin({
    name: 'not',
    parameters: ['condition: any'],
    returns: 'boolean',
    summary: 'Whether the condition is false.',
    effects: TESTS,
    body: (machine, condition) => !isTruthy(condition, machine),
  }),
  builtin({
    name: 'if',
    parameters: ['condition: any', 'then: any', 'otherwise: any'],
    returns: 'any',
    summary: 'One of two values, by the condition. Only the one chosen is evaluated.',
    effects: {
      ...PASSES_ON,
      reads: ['truth', 'shape'],
      keeps: ['nothing', 'elements'],
      raises: false,
    },
    body: (machine, condition, then, otherwise) =>
      isTruthy(condition, machine) ? then : otherwise,
  }),
  builtin({
    name: 'notNull',
    parameters: ['...values: any'],
    returns: 'any',
    summary: 'The first value that is not null, or else null.',
    effects: { ...PASSES_ON, raises: false },
    body: (_, values) => values.find((value) => unwrap(value) !== null) ?? null,
  }),
];
