// The community edition's functions that make new strings.
import { RECASING, SCAN, SCANS } from '../../../library/costs.js';
import { builtin, type FunctionRecord } from '../../../library/records.js';
import { join, split } from '../../../library/text-search.js';
import { countCodePoints, splitsPair } from '../../../values/code-points.js';
import { quote } from '../../../values/describe.js';
import { invalidValue } from '../../../values/errors.js';
import { GIVES_TEXT } from '../../../vm/effects.js';
import { requireCount } from './counts.js';

type Side = 'start' | 'end';

/** Unicode's White_Space, which differs from what JavaScript trims in U+0085 and U+FEFF. */
const WHITE_SPACE = codePointsOf(
  '\t\n\v\f\r \x85\xa0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u2028\u2029\u202f\u205f\u3000',
);

export const TEXT_FUNCTIONS = [
  builtin({
    name: 'lower',
    parameters: ['subject: string'],
    returns: 'string',
    summary: 'The string in lower case.',
    effects: GIVES_TEXT,
    cost: RECASING,
    body: (_, subject) => subject.toLowerCase(),
  }),
  builtin({
    name: 'upper',
    parameters: ['subject: string'],
    returns: 'string',
    summary: 'The string in upper case.',
    effects: GIVES_TEXT,
    cost: RECASING,
    body: (_, subject) => subject.toUpperCase(),
  }),
  padder('pad_left', 'start'),
  padder('pad_right', 'end'),
  builtin({
    name: 'replace',
    parameters: ['subject: string', 'old: string', 'replacement: string', 'count?: number'],
    returns: 'string',
    summary: 'Replaces each occurrence of a part, or only the first count of them.',
    effects: GIVES_TEXT,
    body: (machine, subject, old, replacement, count) =>
      join(split(subject, old, machine, cuts(count, 'replace')), replacement, machine),
  }),
  builtin({
    name: 'split',
    parameters: ['subject: string', 'separator: string', 'count?: number'],
    returns: 'string[]',
    summary: 'Cuts the string at each separator, or only at the first count of them.',
    effects: GIVES_TEXT,
    body: (machine, subject, separator, count) =>
      split(subject, separator, machine, cuts(count, 'split')),
  }),
  trimmer('trim', ['start', 'end']),
  trimmer('trim_left', ['start']),
  trimmer('trim_right', ['end']),
];

function cuts(count: number | undefined, functionName: string): number {
  return count === undefined ? Infinity : requireCount(count, functionName, 'count');
}

function padder(name: string, side: Side): FunctionRecord {
  return builtin({
    name,
    parameters: ['subject: string', 'width: number', 'pad?: string'],
    returns: 'string',
    summary: `Adds spaces, or the pad character, at the ${side} until the string is width code points long.`,
    effects: GIVES_TEXT,
    cost: {
      perCharacter: SCAN,
      buildsText: (subject: string, width: number, pad = ' ') =>
        subject.length + width * Math.min(pad.length, 2),
    },
    body(machine, subject, width, pad = ' ') {
      requireCount(width, name, 'width');
      if (pad.length !== (splitsPair(pad, 1) ? 2 : 1))
        throw invalidValue(`${name}() expected one character for "pad", but found ${quote(pad)}`);
      const lacking = Math.max(0, width - countCodePoints(subject, subject.length, machine));
      return side === 'start' ? pad.repeat(lacking) + subject : subject + pad.repeat(lacking);
    },
  });
}

function trimmer(name: string, sides: readonly Side[]): FunctionRecord {
  const [trimsStart, trimsEnd] = [sides.includes('start'), sides.includes('end')];
  return builtin({
    name,
    parameters: ['subject: string', 'characters?: string'],
    returns: 'string',
    summary: `Removes white space, or any of the characters given, from the ${sides.join(' and the ')}.`,
    effects: GIVES_TEXT,
    cost: SCANS,
    body(machine, subject, characters = '') {
      const unwanted = characters === '' ? WHITE_SPACE : codePointsOf(characters);
      const start = trimsStart ? firstKept(subject, unwanted) : 0;
      const end = trimsEnd ? afterLastKept(subject, start, unwanted) : subject.length;
      machine.charge(8 * characters.length + 3 * (subject.length - end + start));
      return machine.sliced(subject, start, end);
    },
  });
}

function firstKept(text: string, unwanted: Set<number | undefined>): number {
  let start = 0;
  while (start < text.length && unwanted.has(text.codePointAt(start))) {
    start += splitsPair(text, start + 1) ? 2 : 1;
  }
  return start;
}

function afterLastKept(text: string, start: number, unwanted: Set<number | undefined>): number {
  let end = text.length;
  while (end > start) {
    const last = end - (splitsPair(text, end - 1) ? 2 : 1);
    if (!unwanted.has(text.codePointAt(last))) break;
    end = last;
  }
  return end;
}

function codePointsOf(text: string): Set<number | undefined> {
  const codePoints = new Set<number | undefined>();
  for (const character of text) codePoints.add(character.codePointAt(0));
  return codePoints;
}
