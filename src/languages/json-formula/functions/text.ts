import { SCAN, SCANS } from '../../../library/costs.js';
import { builtin } from '../../../library/records.js';
import {
  eachMatch,
  endsWith,
  indexOf,
  join,
  split,
  startsWith,
} from '../../../library/text-search.js';
import { advance, countCodePoints } from '../../../values/code-points.js';
import { invalidValue } from '../../../values/errors.js';
import type { List } from '../../../values/types.js';
import { GIVES_SCALAR, GIVES_TEXT } from '../../../vm/effects.js';
import type { Machine } from '../../../vm/machine.js';
import { toText } from './conversion.js';
import { checkNotNegative, invalidArgument } from './errors.js';
import { searchWildcards } from './wildcards.js';

/** What JavaScript's own methods hold while they work on text this short is too little to count. */
export const SHORT_TEXT = 256;

/** The offset of a code point's position, or -1 if the text is too short to have it. */
function offsetOf(text: string, position: number, machine: Machine): number {
  if (position === 0) return 0;
  return position > countCodePoints(text, text.length, machine)
    ? -1
    : advance(text, 0, position, machine);
}

export function fromCodePoint(_: Machine, codePoint: number): string {
  if (codePoint < 0 || codePoint > 0x10ffff) {
    throw invalidValue(
      `fromCodePoint() expected a number from 0 to 1114111, but found ${codePoint}`,
    );
  }
  return String.fromCodePoint(codePoint);
}

function substituteAll(machine: Machine, text: string, old: string, replacement: string): string {
  if (text.length + old.length + replacement.length > SHORT_TEXT)
    return join(split(text, old, machine), replacement, machine);
  let result = '';
  let start = 0;
  for (let at; (at = indexOf(text, old, start, machine)) >= 0; start = at + old.length)
    result += text.slice(start, at) + replacement;
  if (start === 0) return text;
  result += text.slice(start);
  // Reading a character makes V8 join the pieces, which would otherwise stay in memory.
  return result.charCodeAt(0) >= 0 ? machine.built(result, 16 + 2 * text.length) : '';
}

function trim(machine: Machine, text: string): string {
  if (!/^ | {2}| $/.test(text)) return text;
  if (text.length > SHORT_TEXT)
    return join(split(text, ' ', machine).filter(Boolean), ' ', machine);
  return machine.built(text.split(' ').filter(Boolean).join(' '), 16 + 2 * text.length);
}

export function substitute(
  machine: Machine,
  text: string,
  old: string,
  replacement: string,
  which?: number,
): string {
  if (old === '') return text;
  if (which === undefined) return substituteAll(machine, text, old, replacement);
  checkNotNegative('substitute', 'which', which);
  let found = -1;
  let seen = 0;
  eachMatch(text, old, 0, machine, (offset) => {
    if (seen++ === which) found = offset;
    return found < 0;
  });
  return found < 0
    ? text
    : join([text.slice(0, found), text.slice(found + old.length)], replacement, machine);
}

export const TEXT_FUNCTIONS = [
  builtin({
    name: 'codePoint',
    parameters: ['text: string'],
    returns: 'integer|null',
    summary: 'The number of the first character, or null for empty text.',
    effects: GIVES_SCALAR,
    cost: SCANS,
    body: (_, text) => text.codePointAt(0) ?? null,
  }),
  builtin({
    name: 'fromCodePoint',
    parameters: ['codePoint: integer'],
    returns: 'string',
    summary: 'The character that has this number.',
    effects: GIVES_SCALAR,
    cost: { builds: 'result' },
    body: fromCodePoint,
  }),
  builtin({
    name: 'startsWith',
    parameters: ['text: string', 'prefix: string'],
    returns: 'boolean',
    summary: 'Whether the text starts with the prefix.',
    effects: GIVES_SCALAR,
    cost: SCANS,
    body: startsWith,
  }),
  builtin({
    name: 'endsWith',
    parameters: ['text: string', 'suffix: string'],
    returns: 'boolean',
    summary: 'Whether the text ends with the suffix.',
    effects: GIVES_SCALAR,
    cost: SCANS,
    body: endsWith,
  }),
  builtin({
    name: 'find',
    parameters: ['query: string', 'text: string', 'start?: integer'],
    returns: 'integer|null',
    summary: 'The position, from 0, at which the query first occurs, or null.',
    effects: GIVES_SCALAR,
    cost: SCANS,
    body(machine, query, text, start = 0) {
      checkNotNegative('find', 'start', start);
      const from = offsetOf(text, start, machine);
      const offset = from < 0 ? -1 : indexOf(text, query, from, machine);
      return offset < 0 ? null : countCodePoints(text, offset, machine);
    },
  }),
  builtin({
    name: 'search',
    parameters: ['pattern: string', 'text: string', 'start?: integer'],
    returns: 'array',
    summary:
      'The position and text of the first, shortest match, or []. * is any run, ? any character, and \\ escapes.',
    effects: GIVES_TEXT,
    cost: { call: 12, perCharacter: SCAN, builds: 'result' },
    body(machine, pattern, text, start = 0) {
      if (start < 0)
        throw invalidArgument(`search() expected 0 or more for "start", but found ${start}`);
      const from = offsetOf(text, start, machine);
      const match =
        from < 0 || from === text.length
          ? undefined
          : searchWildcards(pattern, text, from, machine);
      return match === undefined
        ? []
        : [countCodePoints(text, match.start, machine), text.slice(match.start, match.end)];
    },
  }),
  builtin({
    name: 'substitute',
    parameters: ['text: string', 'old: string', 'new: string', 'which?: integer'],
    returns: 'string',
    summary: 'Replaces every occurrence of some text, or only the one numbered, from 0.',
    effects: GIVES_TEXT,
    cost: SCANS,
    body: substitute,
  }),
  builtin({
    name: 'rept',
    parameters: ['text: string', 'count: integer'],
    returns: 'string',
    summary: 'The text, repeated.',
    effects: GIVES_TEXT,
    cost: { buildsText: (text: string, count: number) => text.length * count },
    body(_, text, count) {
      checkNotNegative('rept', 'count', count);
      return text === '' ? '' : text.repeat(count);
    },
  }),
  builtin({
    name: 'trim',
    parameters: ['text: string'],
    returns: 'string',
    summary:
      'Drops spaces from both ends, and leaves one of each run inside. Tabs and line breaks stay.',
    effects: GIVES_TEXT,
    cost: SCANS,
    body: trim,
  }),
  builtin({
    name: 'split',
    parameters: ['text: string', 'separator: string'],
    returns: 'string[]',
    summary: 'The parts between separators. An empty separator gives the characters.',
    effects: GIVES_TEXT,
    body: (machine, text, separator) => split(text, separator, machine),
  }),
  builtin({
    name: 'join',
    parameters: ['elements: array', 'glue: string'],
    returns: 'string',
    summary: 'The elements as toString() gives them, with the glue between.',
    effects: { ...GIVES_TEXT, reads: ['whole'] },
    cost: { buildsList: (elements: List) => elements.length },
    body(machine, elements, glue) {
      const parts = new Array<string>(elements.length);
      for (let i = 0; i < parts.length; i++) parts[i] = toText(machine, elements[i]);
      return join(parts, glue, machine);
    },
  }),
];
