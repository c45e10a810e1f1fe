import { quote } from '../../../values/describe.js';
import { jsonataError } from '../errors.js';
import { count, type NumberParts } from './number-parts.js';

interface Rule {
  readonly code: string;
  readonly expected: string;
  readonly isBroken: (parts: NumberParts) => boolean;
}

/** XPath F&O 3.1 §4.7.3. */
const RULES: readonly Rule[] = [
  {
    code: 'D3081',
    expected: 'at most one decimal separator',
    isBroken: ({ body }) => count(body, '.') > 1,
  },
  {
    code: 'D3082',
    expected: 'at most one percent sign',
    isBroken: ({ percents }) => percents > 1,
  },
  {
    code: 'D3083',
    expected: 'at most one per-mille sign',
    isBroken: ({ perMilles }) => perMilles > 1,
  },
  {
    code: 'D3084',
    expected: 'a percent sign or a per-mille sign but not both',
    isBroken: ({ percents, perMilles }) => percents > 0 && perMilles > 0,
  },
  {
    code: 'D3085',
    expected: 'at least one digit or optional digit',
    isBroken: ({ mantissa }) => !/[0#]/.test(mantissa),
  },
  {
    code: 'D3086',
    expected: 'one unbroken run of digits and separators',
    isBroken: ({ body }) => body.includes('?'),
  },
  {
    code: 'D3087',
    expected: 'no grouping separator beside the decimal separator',
    isBroken: ({ mantissa, integer, fraction }) =>
      mantissa !== integer && (integer.endsWith(',') || fraction.startsWith(',')),
  },
  {
    code: 'D3088',
    expected: 'a digit after the last grouping separator',
    isBroken: ({ mantissa, integer }) => mantissa === integer && integer.endsWith(','),
  },
  {
    code: 'D3089',
    expected: 'a digit between grouping separators',
    isBroken: ({ body }) => body.includes(',,'),
  },
  {
    code: 'D3090',
    expected: 'an integer part whose optional digits come first',
    isBroken: ({ integer }) => integer.includes('#') && /^[^#0]*0/.test(integer),
  },
  {
    code: 'D3091',
    expected: 'a fractional part whose optional digits come last',
    isBroken: ({ fraction }) =>
      fraction.includes('#') && fraction.lastIndexOf('0') > fraction.lastIndexOf('#'),
  },
  {
    code: 'D3092',
    expected: 'no percent or per-mille sign with an exponent',
    isBroken: ({ exponent, percents, perMilles }) => !!exponent && percents + perMilles > 0,
  },
  {
    code: 'D3093',
    expected: 'an exponent of one or more mandatory digits',
    isBroken: ({ exponent }) => exponent !== undefined && !/^0+$/.test(exponent),
  },
];

/** Of several broken rules, JSONata reports the one with the highest code. */
export function checkNumberParts(parts: NumberParts, subPicture: string): void {
  const rule = RULES.findLast(({ isBroken }) => isBroken(parts));
  if (rule === undefined) return;
  throw jsonataError(
    rule.code,
    `Expected a number picture with ${rule.expected}, found ${quote(subPicture)}`,
  );
}
