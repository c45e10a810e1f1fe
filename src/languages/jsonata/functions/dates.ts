import { GIVES_SCALAR, GIVES_TEXT } from '../../../vm/effects.js';
import type { Machine } from '../../../vm/machine.js';
import { evaluationOf } from '../evaluation.js';
import { formatDate } from '../pictures/format-date.js';
import { parseDate } from '../pictures/parse-date.js';
import { builtin } from './builtin.js';
import { payForPicture, payForReading, payForWriting } from './picture-costs.js';

function format(machine: Machine, millis: number, picture?: string, timezone?: string): string {
  payForPicture(machine, picture);
  if (timezone !== undefined) payForReading(machine, timezone);
  const text = formatDate(millis, picture, timezone);
  return picture === undefined ? machine.built(text) : payForWriting(machine, text);
}

export const DATE_FUNCTIONS = [
  builtin({
    heading: '$now(picture, timezone)',
    signature: '<s?s?:s>',
    summary: 'The time of this evaluation, written as $fromMillis would.',
    undefinedArgument: 'reaches-body',
    effects: { ...GIVES_TEXT, pure: false },
    body: (machine, picture?: string, timezone?: string) =>
      format(machine, evaluationOf(machine).now, picture, timezone),
  }),
  builtin({
    heading: '$millis()',
    signature: '<:n>',
    summary: 'The time of this evaluation, in milliseconds since 1970.',
    undefinedArgument: 'reaches-body',
    effects: { ...GIVES_SCALAR, pure: false },
    body: (machine) => evaluationOf(machine).now,
  }),
  builtin({
    heading: '$fromMillis(millis, picture, timezone)',
    signature: '<n-s?s?:s>',
    summary: 'A time written in ISO 8601 or by an XPath picture, at an offset such as "-0500".',
    effects: GIVES_TEXT,
    body: format,
  }),
  builtin({
    heading: '$toMillis(timestamp, picture)',
    signature: '<s-s?:n>',
    summary: 'The milliseconds since 1970 of a time in ISO 8601, or in the form of a picture.',
    effects: { ...GIVES_SCALAR, pure: false },
    body(machine, text: string, picture?: string) {
      payForPicture(machine, picture);
      if (picture === undefined) machine.scan(text);
      else payForReading(machine, text);
      return parseDate(text, picture, picture === undefined ? 0 : evaluationOf(machine).now);
    },
  }),
];
