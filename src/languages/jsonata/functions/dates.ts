import type { Cost } from '../../../library/costs.js';
import { GIVES_SCALAR, GIVES_TEXT } from '../../../vm/effects.js';
import type { Machine } from '../../../vm/machine.js';
import { evaluationOf } from '../evaluation.js';
import { formatDate } from '../pictures/format-date.js';
import { parseDate } from '../pictures/parse-date.js';
import { builtin } from './builtin.js';
import { written } from './picture-costs.js';

const WRITES_DATE: Cost = { call: 60, perCharacter: 4 };

function format(machine: Machine, millis: number, picture?: string, timezone?: string): string {
  const text = formatDate(machine, millis, picture, timezone);
  return picture === undefined ? machine.built(text) : written(machine, text);
}

export const DATE_FUNCTIONS = [
  builtin({
    name: '$now',
    parameters: ['picture?: string', 'timezone?: string'],
    returns: 'string',
    summary: 'The time of this evaluation, written as $fromMillis would.',
    undefinedArgument: 'reaches-body',
    cost: WRITES_DATE,
    effects: { ...GIVES_TEXT, pure: false },
    body: (machine, picture?: string, timezone?: string) =>
      format(machine, evaluationOf(machine).now, picture, timezone),
  }),
  builtin({
    name: '$millis',
    parameters: [],
    returns: 'number',
    summary: 'The time of this evaluation, in milliseconds since 1970.',
    undefinedArgument: 'reaches-body',
    cost: 0,
    effects: { ...GIVES_SCALAR, pure: false },
    body: (machine) => evaluationOf(machine).now,
  }),
  builtin({
    name: '$fromMillis',
    parameters: ['millis: number', 'picture?: string', 'timezone?: string'],
    takesContext: true,
    returns: 'string',
    summary: 'A time written in ISO 8601 or by an XPath picture, at an offset such as "-0500".',
    cost: WRITES_DATE,
    effects: GIVES_TEXT,
    body: format,
  }),
  builtin({
    name: '$toMillis',
    parameters: ['timestamp: string', 'picture?: string'],
    takesContext: true,
    returns: 'number',
    summary: 'The milliseconds since 1970 of a time in ISO 8601, or in the form of a picture.',
    cost: { call: 60, perCharacter: 1 },
    effects: { ...GIVES_SCALAR, pure: false },
    body: (machine, text, picture) =>
      parseDate(machine, text, picture, picture === undefined ? 0 : evaluationOf(machine).now),
  }),
];
