import { isInFamily } from './digit-families.js';
import type { Symbols } from './number-symbols.js';

/**
 * One side of a number picture, cut up. All but the prefix and suffix are respelled in the signs
 * `0 # , . e`, with `?` for any other character, so that later steps can ignore the options.
 *
 *     prefix  integer . fraction  e exponent  suffix
 *             └──── mantissa ───┘
 */
export interface NumberParts {
  readonly prefix: string;
  readonly suffix: string;
  /** Everything between the prefix and the suffix. */
  readonly body: string;
  readonly mantissa: string;
  readonly integer: string;
  readonly fraction: string;
  readonly exponent: string | undefined;
  readonly percents: number;
  readonly perMilles: number;
}

export function splitNumberParts(subPicture: string, symbols: Symbols): NumberParts {
  const characters = Array.from(subPicture);
  const signs = characters.map((character) => signOf(character, symbols));
  const start = Math.max(0, signs.findIndex(boundsBody));
  const end = signs.findLastIndex(boundsBody) + 1 || signs.length;
  let body = signs.slice(start, end).join('');
  // An `e` that touches the digits starts an exponent, even an empty one.
  if (signs[end] === 'e' && !body.includes('e')) body += 'e';
  const [mantissa, exponent] = cutAt(body, 'e');
  const [integer, fraction = ''] = cutAt(mantissa, '.');
  return {
    prefix: characters.slice(0, start).join(''),
    suffix: characters.slice(end).join(''),
    body,
    mantissa,
    integer,
    fraction,
    exponent,
    percents: count(subPicture, symbols.percent),
    perMilles: count(subPicture, symbols['per-mille']),
  };
}

export function count(text: string, symbol: string): number {
  return text.split(symbol).length - 1;
}

function signOf(character: string, symbols: Symbols): string {
  if (character === symbols['decimal-separator']) return '.';
  if (character === symbols['grouping-separator']) return ',';
  if (character === symbols['exponent-separator']) return 'e';
  if (character === symbols.digit) return '#';
  return isInFamily(character, symbols['zero-digit'].codePointAt(0)!) ? '0' : '?';
}

/** An `e` does not, so that a prefix or suffix can hold words such as "each". */
function boundsBody(sign: string): boolean {
  return sign !== '?' && sign !== 'e';
}

function cutAt(text: string, sign: string): [before: string, after?: string] {
  const index = text.indexOf(sign);
  return index < 0 ? [text] : [text.slice(0, index), text.slice(index + 1)];
}
