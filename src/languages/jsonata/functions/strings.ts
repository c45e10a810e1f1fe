import { RECASING, SCAN, SCANS, type Cost } from '../../../library/costs.js';
import { lengthOf } from '../../../library/sequences.js';
import { indexOf, join } from '../../../library/text-search.js';
import { advance, countCodePoints, hasSurrogates } from '../../../values/code-points.js';
import { GIVES_SCALAR, GIVES_TEXT } from '../../../vm/effects.js';
import type { Machine } from '../../../vm/machine.js';
import { toText } from '../text.js';
import { builtin } from './builtin.js';

const LOOSE_SPACE = /[\t\n\r]|^ | $| {2}/;

function substring(machine: Machine, text: string, start = 0, length?: number): string {
  machine.buildText(0);
  machine.scan(text);
  if (length !== undefined && !(length > 0)) return '';
  // Only a start that counts from the end needs all the code points counted.
  const size = start >= 0 ? text.length : countCodePoints(text, text.length, machine);
  const from = start < -size ? 0 : start;
  const first = clamp(from <= -1 ? size + Math.trunc(from) : from, size);
  const offset = advance(text, 0, first, machine);
  if (length === undefined) return text.slice(offset);
  const last = clamp((from < 0 ? size : 0) + from + length, size);
  return text.slice(offset, advance(text, offset, last - first, machine));
}

function clamp(position: number, size: number): number {
  return position > 0 ? Math.min(Math.trunc(position), size) : 0;
}

function find(machine: Machine, text: string, sought: string | undefined): number {
  machine.buildText(0);
  return sought === undefined ? -1 : indexOf(text, sought, 0, machine);
}

/** A code point of the padding may take two units. */
function paddedLength(text: string, width = 0, padding = ''): number {
  const missing = Math.trunc(Math.abs(width)) || 0;
  return text.length + missing * (hasSurrogates(padding) ? 2 : 1);
}

function pad(machine: Machine, text: string, width = 0, padding?: string): string {
  const unit = padding || ' ';
  const missing = Math.trunc(Math.abs(width)) - lengthOf(machine, text);
  if (!(missing > 0)) return text;
  const unitLength = lengthOf(machine, unit);
  const times = Math.floor(missing / unitLength);
  const filler = unit.repeat(times) + unit.slice(0, advance(unit, 0, missing % unitLength));
  return width > 0 ? text + filler : filler + text;
}

function trim(machine: Machine, text: string): string {
  if (!LOOSE_SPACE.test(text)) return text;
  const spaced = machine.built(text.replace(/[ \t\n\r]+/g, ' '), 20 + 4 * text.length);
  return spaced.slice(spaced.startsWith(' ') ? 1 : 0, spaced.endsWith(' ') ? -1 : undefined);
}

function joinTexts(machine: Machine, texts: readonly string[], separator = ''): string {
  // A fold may add to a long text in this way, and must not pay for all of it in each turn.
  if (texts.length !== 2) return join(texts, separator, machine);
  return machine.concatenate(texts[0], machine.concatenate(separator, texts[1]));
}

const CHANGES_CASE: Cost = { ...RECASING, call: 6 };

export const STRING_FUNCTIONS = [
  builtin({
    name: '$string',
    parameters: ['value: any', 'prettify?: boolean'],
    takesContext: true,
    returns: 'string',
    summary: 'A string as it is, and any other value as JSON, indented if asked.',
    arity: 1,
    cost: 0,
    effects: { ...GIVES_TEXT, reads: ['whole', 'shape'] },
    body: (machine, value: unknown, prettify?: boolean) => toText(machine, value, prettify ? 2 : 0),
  }),
  builtin({
    name: '$length',
    parameters: ['text: string'],
    takesContext: true,
    returns: 'number',
    summary: 'The number of code points in the text.',
    cost: 0,
    effects: GIVES_SCALAR,
    body: lengthOf,
  }),
  builtin({
    name: '$substring',
    parameters: ['text: string', 'start: number', 'length?: number'],
    takesContext: true,
    returns: 'string',
    summary: 'The code points from start, which counts from the end if negative.',
    cost: 0,
    effects: GIVES_TEXT,
    body: substring,
  }),
  builtin({
    name: '$substringBefore',
    parameters: ['text: string', 'separator: string'],
    takesContext: true,
    returns: 'string',
    summary: 'What comes before the first separator, or all of the text if there is none.',
    cost: SCANS,
    effects: GIVES_TEXT,
    body(machine, text: string, separator?: string) {
      const offset = find(machine, text, separator);
      return offset < 0 ? text : text.slice(0, offset);
    },
  }),
  builtin({
    name: '$substringAfter',
    parameters: ['text: string', 'separator: string'],
    takesContext: true,
    returns: 'string',
    summary: 'What comes after the first separator, or all of the text if there is none.',
    cost: SCANS,
    effects: GIVES_TEXT,
    body(machine, text: string, separator = '') {
      const offset = find(machine, text, separator);
      return offset < 0 ? text : text.slice(offset + separator.length);
    },
  }),
  builtin({
    name: '$uppercase',
    parameters: ['text: string'],
    takesContext: true,
    returns: 'string',
    summary: 'The text in capitals.',
    cost: CHANGES_CASE,
    effects: GIVES_TEXT,
    body: (_, text) => text.toUpperCase(),
  }),
  builtin({
    name: '$lowercase',
    parameters: ['text: string'],
    takesContext: true,
    returns: 'string',
    summary: 'The text in small letters.',
    cost: CHANGES_CASE,
    effects: GIVES_TEXT,
    body: (_, text) => text.toLowerCase(),
  }),
  builtin({
    name: '$trim',
    parameters: ['text: string'],
    takesContext: true,
    returns: 'string',
    summary: 'The text with no white space at its ends, and one space for each run within.',
    cost: { perCharacter: 1.25 },
    effects: GIVES_TEXT,
    body: trim,
  }),
  builtin({
    name: '$pad',
    parameters: ['text: string', 'width: number', 'padding?: string'],
    takesContext: true,
    returns: 'string',
    summary: 'The text filled out to a width: on the right, or on the left if that is negative.',
    cost: { call: 8, perCharacter: SCAN, buildsText: paddedLength },
    effects: GIVES_TEXT,
    body: pad,
  }),
  builtin({
    name: '$join',
    parameters: ['texts: string[]', 'separator?: string'],
    returns: 'string',
    summary: 'The strings as one, with the separator between them.',
    cost: 0,
    effects: GIVES_TEXT,
    body: joinTexts,
  }),
];
