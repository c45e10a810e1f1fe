// The functions that search for a string or a matcher.
import { containsText, join, split } from '../../../library/text-search.js';
import { GIVES_TEXT, type Effects } from '../../../vm/effects.js';
import { Transfer, type Task } from '../../../vm/frames.js';
import type { Machine } from '../../../vm/machine.js';
import { argumentError } from '../calling/arguments.js';
import { callInTask } from '../calling/calls.js';
import { runTask } from '../calling/procedures.js';
import { valueError } from '../errors.js';
import { Regex, type Match } from '../regex.js';
import { returnSequence } from '../sequences.js';
import { toText } from '../text.js';
import { show } from '../types.js';
import { builtin } from './builtin.js';
import { withMatches } from './matching.js';

function checkLimit(limit: number, name: string, code: string): void {
  if (limit < 0)
    throw valueError(code, `${name}() expected a limit of 0 or more, but found ${limit}`, limit);
}

function contains(machine: Machine, text: string, pattern: unknown): unknown {
  if (typeof pattern === 'string') return containsText(text, pattern, machine);
  if (pattern instanceof Regex) return pattern.test(machine, text);
  if (pattern === undefined) return undefined;
  return withMatches(machine, pattern, text, 1, (matches) => matches.length > 0);
}

function match(machine: Machine, text: string, pattern: unknown, limit = Infinity): unknown {
  checkLimit(limit, '$match', 'D3040');
  return withMatches(machine, pattern, text, limit, (matches) => {
    machine.buildList(5 * matches.length);
    const found = matches.map(({ match, start, groups }) => ({ match, index: start, groups }));
    return returnSequence(machine, found);
  });
}

/** The pieces of text before, between and after the matches. */
function gaps(machine: Machine, text: string, matches: readonly Match[]): string[] {
  const pieces = [];
  let offset = 0;
  machine.buildList(3 * matches.length);
  for (const { start, end } of matches) {
    pieces.push(text.slice(offset, start));
    offset = end;
  }
  pieces.push(text.slice(offset));
  // A function's matches may go backwards, and the pieces then hold the text many times over.
  const surplus = pieces.reduce((sum, piece) => sum + piece.length, 0) - text.length;
  if (surplus > 0) machine.buildText(surplus);
  return pieces;
}

function splitText(machine: Machine, text: string, separator: unknown, limit = Infinity): unknown {
  checkLimit(limit, '$split', 'D3020');
  if (separator === undefined) return undefined;
  const upTo = (count: number, parts: string[]): string[] =>
    parts.length <= count ? parts : parts.slice(0, count);
  if (typeof separator === 'string')
    return upTo(Math.floor(limit), split(text, separator, machine, Math.floor(limit)));
  return withMatches(machine, separator, text, limit, (matches) =>
    upTo(Math.ceil(limit), gaps(machine, text, matches)),
  );
}

function replace(
  machine: Machine,
  text: string,
  pattern: unknown,
  replacement: unknown,
  limit = Infinity,
): unknown {
  if (pattern === undefined) return undefined;
  if (pattern === '')
    throw valueError('D3010', '$replace() cannot search for an empty string', pattern);
  checkLimit(limit, '$replace', 'D3011');
  if (typeof pattern === 'string') {
    if (typeof replacement !== 'string')
      throw argumentError('$replace()', 2, 'a string', replacement);
    return join(split(text, pattern, machine, Math.ceil(limit)), replacement, machine);
  }
  if (replacement === undefined)
    throw argumentError('$replace()', 2, 'a string or a function', replacement);
  return withMatches(machine, pattern, text, limit, (matches) => {
    if (typeof replacement !== 'string')
      return runTask(machine, replaceByCalls(machine, text, pattern, matches, replacement));
    const texts = matches.map((found) => expand(machine, replacement, found));
    return interleave(machine, text, matches, texts);
  });
}

function* replaceByCalls(
  machine: Machine,
  text: string,
  pattern: unknown,
  matches: readonly Match[],
  replacer: unknown,
): Task {
  const texts = [];
  for (const found of matches) {
    const arg = pattern instanceof Regex ? pattern.withNext(machine, text, found) : found;
    let value = callInTask(machine, replacer, [arg]);
    if (value instanceof Transfer) value = yield value;
    if (typeof value !== 'string') {
      throw valueError(
        'D3012',
        `$replace() expected its function to give a string, but found ${show(value)}`,
        value,
      );
    }
    texts.push(value);
  }
  return interleave(machine, text, matches, texts);
}

/** The text with each match replaced by the string in the same place in `texts`. */
function interleave(
  machine: Machine,
  text: string,
  matches: readonly Match[],
  texts: string[],
): string {
  let result = '';
  let offset = 0;
  for (let i = 0; i < matches.length; i++) {
    const piece = text.slice(offset, matches[i].start) + texts[i];
    machine.buildText(piece.length + 16);
    result += piece;
    offset = matches[i].end;
  }
  machine.buildText(text.length);
  return result + text.slice(offset);
}

/** Fills in `$0`, `$1` and so on. Digits belong to the number only while there is such a group. */
function expand(machine: Machine, template: string, { match, groups }: Match): string {
  machine.scan(template);
  if (!template.includes('$')) return template;
  const widest = String(groups.length).length;
  const parts = [];
  let offset = 0;
  for (let dollar; (dollar = template.indexOf('$', offset)) >= 0;) {
    machine.buildList(2, 7);
    parts.push(template.slice(offset, dollar));
    offset = dollar + 1;
    let digits = /^(?:0|\d*)/.exec(template.slice(offset, offset + widest))?.[0] ?? '';
    if (digits.length > 1 && Number(digits) > groups.length) digits = digits.slice(0, -1);
    if (digits === '') parts.push('$');
    else parts.push(digits === '0' ? match : toText(machine, groups[Number(digits) - 1]));
    offset += template[offset] === '$' ? 1 : digits.length;
  }
  parts.push(template.slice(offset));
  return join(parts, '', machine);
}

/** A pattern may be a function, which is given only text. The host may supply the regular expressions' engine. */
const SEARCHES: Effects = { ...GIVES_TEXT, pure: false, reads: ['shape', 'whole'] };

export const PATTERN_FUNCTIONS = [
  builtin({
    name: '$contains',
    parameters: ['text: string', 'pattern: string|function'],
    takesContext: true,
    returns: 'boolean',
    summary: 'Whether a string or a regular expression is found in the text.',
    cost: 0,
    effects: { ...SEARCHES, keeps: ['nothing'], result: 'scalar' },
    body: contains,
  }),
  builtin({
    name: '$match',
    parameters: ['text: string', 'pattern: function', 'limit?: number'],
    takesContext: true,
    returns: 'object[]',
    summary: 'Each match of a regular expression, with its index and its groups.',
    givesSequence: true,
    cost: 10,
    // Groups may overlap, and a matcher can put anything in them.
    effects: { ...SEARCHES, keeps: ['nothing'], result: 'unknown' },
    body: match,
  }),
  builtin({
    name: '$split',
    parameters: ['text: string', 'separator: string|function', 'limit?: number'],
    takesContext: true,
    returns: 'string[]',
    summary: 'The pieces of text between the separators, up to a limit.',
    cost: 0,
    effects: SEARCHES,
    body: splitText,
  }),
  builtin({
    name: '$replace',
    parameters: [
      'text: string',
      'pattern: string|function',
      'replacement: string|function',
      'limit?: number',
    ],
    takesContext: true,
    returns: 'string',
    summary: 'The text with each match replaced by a string, or by what a function makes of it.',
    cost: 4,
    effects: SEARCHES,
    body: replace,
  }),
];
