import { lengthOf } from '../../../library/sequences.js';
import { indexOf, join } from '../../../library/text-search.js';
import { advance } from '../../../values/code-points.js';
import { GIVES_SCALAR, GIVES_TEXT } from '../../../vm/effects.js';
import type { Machine } from '../../../vm/machine.js';
import { toText } from '../text.js';
import { builtin } from './builtin.js';

const LOOSE_SPACE = /[\t\n\r]|^ | $| {2}/;

function substring(machine: Machine, text: string, start = 0, length?: number): string {
  machine.buildText(0);
  const size = lengthOf(machine, text);
  const from = start < -size ? 0 : start;
  const first = clamp(from <= -1 ? size + Math.trunc(from) : from, size);
  if (length !== undefined && !(length > 0)) return '';
  const last = length === undefined ? size : clamp((from < 0 ? size : 0) + from + length, size);
  if (size === text.length) return text.slice(first, last);
  const offset = advance(text, 0, first, machine);
  return text.slice(offset, advance(text, offset, last - first, machine));
}

function clamp(position: number, size: number): number {
  return position > 0 ? Math.min(Math.trunc(position), size) : 0;
}

function find(machine: Machine, text: string, sought: string | undefined): number {
  machine.scan(text);
  machine.buildText(0);
  return sought === undefined ? -1 : indexOf(text, sought, 0, machine);
}

function pad(machine: Machine, text: string, width = 0, padding?: string): string {
  const unit = padding || ' ';
  const missing = Math.trunc(Math.abs(width)) - lengthOf(machine, text);
  if (!(missing > 0)) return text;
  const unitLength = lengthOf(machine, unit);
  const times = Math.floor(missing / unitLength);
  machine.buildText(text.length + (times + 1) * unit.length);
  const filler = unit.repeat(times) + unit.slice(0, advance(unit, 0, missing % unitLength));
  return width > 0 ? text + filler : filler + text;
}

function trim(machine: Machine, text: string): string {
  machine.scan(text);
  machine.charge(text.length);
  if (!LOOSE_SPACE.test(text)) return text;
  machine.charge(20 + 4 * text.length);
  const spaced = machine.built(text.replace(/[ \t\n\r]+/g, ' '));
  return spaced.slice(spaced.startsWith(' ') ? 1 : 0, spaced.endsWith(' ') ? -1 : undefined);
}

export const STRING_FUNCTIONS = [
  builtin({
    heading: '$string(value, prettify)',
    signature: '<x-b?:s>',
    summary: 'A string as it is, and any other value as JSON, indented if asked.',
    arity: 1,
    effects: { ...GIVES_TEXT, reads: ['whole', 'shape'] },
    body: (machine, value: unknown, prettify?: boolean) => toText(machine, value, prettify ? 2 : 0),
  }),
  builtin({
    heading: '$length(text)',
    signature: '<s-:n>',
    summary: 'The number of code points in the text.',
    effects: GIVES_SCALAR,
    body: lengthOf,
  }),
  builtin({
    heading: '$substring(text, start, length)',
    signature: '<s-nn?:s>',
    summary: 'The code points from start, which counts from the end if negative.',
    effects: GIVES_TEXT,
    body: substring,
  }),
  builtin({
    heading: '$substringBefore(text, separator)',
    signature: '<s-s:s>',
    summary: 'What comes before the first separator, or all of the text if there is none.',
    effects: GIVES_TEXT,
    body(machine, text: string, separator?: string) {
      const offset = find(machine, text, separator);
      return offset < 0 ? text : text.slice(0, offset);
    },
  }),
  builtin({
    heading: '$substringAfter(text, separator)',
    signature: '<s-s:s>',
    summary: 'What comes after the first separator, or all of the text if there is none.',
    effects: GIVES_TEXT,
    body(machine, text: string, separator = '') {
      const offset = find(machine, text, separator);
      return offset < 0 ? text : text.slice(offset + separator.length);
    },
  }),
  builtin({
    heading: '$uppercase(text)',
    signature: '<s-:s>',
    summary: 'The text in capitals.',
    cost: 6,
    effects: GIVES_TEXT,
    body: (machine, text: string) => machine.built(text.toUpperCase()),
  }),
  builtin({
    heading: '$lowercase(text)',
    signature: '<s-:s>',
    summary: 'The text in small letters.',
    cost: 6,
    effects: GIVES_TEXT,
    body: (machine, text: string) => machine.built(text.toLowerCase()),
  }),
  builtin({
    heading: '$trim(text)',
    signature: '<s-:s>',
    summary: 'The text with no white space at its ends, and one space for each run within.',
    effects: GIVES_TEXT,
    body: trim,
  }),
  builtin({
    heading: '$pad(text, width, padding)',
    signature: '<s-ns?:s>',
    summary: 'The text filled out to a width: on the right, or on the left if that is negative.',
    cost: 8,
    effects: GIVES_TEXT,
    body: pad,
  }),
  builtin({
    heading: '$join(texts, separator)',
    signature: '<a<s>s?:s>',
    summary: 'The strings as one, with the separator between them.',
    effects: GIVES_TEXT,
    body: (machine, texts: string[], separator = '') => join(texts, separator, machine),
  }),
];
