import { SCANS } from '../../../library/costs.js';
import { builtin, type FunctionRecord } from '../../../library/records.js';
import { containsText, eachMatch, endsWith, startsWith } from '../../../library/text-search.js';
import { advance, countCodePoints, retreat } from '../../../values/code-points.js';
import { includes } from '../../../values/equality.js';
import { unwrap } from '../../../values/types.js';
import { GIVES_SCALAR } from '../../../vm/effects.js';
import { requireInteger } from './counts.js';

export const SEARCHING_FUNCTIONS = [
  builtin({
    name: 'contains',
    parameters: ['subject: string|array', 'sought: any'],
    returns: 'boolean',
    summary: 'Whether an array has an element equal to the value, or a string has it as a part.',
    borrows: true,
    effects: { ...GIVES_SCALAR, reads: ['whole'] },
    body(machine, subject, sought) {
      if (typeof subject !== 'string') return includes(subject, sought, machine);
      const part = unwrap(sought);
      return typeof part === 'string' && containsText(subject, part, machine);
    },
  }),
  builtin({
    name: 'ends_with',
    parameters: ['subject: string', 'suffix: string'],
    returns: 'boolean',
    summary: 'Whether the string ends with the suffix.',
    effects: GIVES_SCALAR,
    cost: SCANS,
    body: endsWith,
  }),
  builtin({
    name: 'starts_with',
    parameters: ['subject: string', 'prefix: string'],
    returns: 'boolean',
    summary: 'Whether the string starts with the prefix.',
    effects: GIVES_SCALAR,
    cost: SCANS,
    body: startsWith,
  }),
];

export const FINDING_FUNCTIONS = [finder('first'), finder('last')];

function finder(which: 'first' | 'last'): FunctionRecord {
  const name = `find_${which}`;
  return builtin({
    name,
    parameters: ['subject: string', 'part: string', 'start?: number', 'end?: number'],
    returns: 'integer|null',
    summary: `The position of the part's ${which} occurrence within the slice [start:end], or null.`,
    effects: GIVES_SCALAR,
    // Finding a position walks the text one code point at a time.
    cost: { perCharacter: 1.25 },
    body(machine, subject, part, start = 0, end = subject.length) {
      const from = offsetOf(subject, requireInteger(start, name, 'start'));
      const to = offsetOf(subject, requireInteger(end, name, 'end'));
      if (part === '') return null;
      let found = -1;
      eachMatch(subject.slice(0, to), part, from, machine, (offset) => {
        found = offset;
        return which === 'last';
      });
      return found < 0 ? null : countCodePoints(subject, found);
    },
  });
}

function offsetOf(text: string, position: number): number {
  return position < 0 ? retreat(text, text.length, -position) : advance(text, 0, position);
}
