import { quote } from '../../../values/describe.js';
import { jsonataError } from '../errors.js';
import { integerGrouping, type Grouping, type Separator } from './grouping.js';
import { count, splitNumberParts, type NumberParts } from './number-parts.js';
import { checkNumberParts } from './number-rules.js';
import type { Symbols } from './number-symbols.js';

/** How numbers of one sign are written (XPath F&O 3.1 §4.7.4). */
export interface NumberLayout {
  readonly prefix: string;
  readonly suffix: string;
  /** The power of ten by which a percent or per-mille sign multiplies the number. */
  readonly scale: number;
  readonly minIntegerDigits: number;
  readonly minFractionDigits: number;
  readonly maxFractionDigits: number;
  /** Zero when there is no exponent. */
  readonly minExponentDigits: number;
  /** The exponent is chosen to leave this many digits before the point. */
  readonly mantissaDigits: number;
  readonly integerGrouping: Grouping;
  readonly fractionSeparators: readonly Separator[];
}

export interface NumberPicture {
  readonly symbols: Symbols;
  readonly zero: number;
  readonly positive: NumberLayout;
  readonly negative: NumberLayout;
}

export function analyseNumberPicture(picture: string, symbols: Symbols): NumberPicture {
  const subPictures = picture.split(symbols['pattern-separator'], 3);
  if (subPictures.length > 2) {
    throw jsonataError(
      'D3080',
      `Expected a number picture with at most one pattern separator, found ${quote(picture)}`,
    );
  }
  const layouts = subPictures.map((subPicture) => {
    const parts = splitNumberParts(subPicture, symbols);
    checkNumberParts(parts, subPicture);
    return layOut(parts, symbols['grouping-separator']);
  });
  const positive = layouts[0];
  const negative = layouts[1] ?? { ...positive, prefix: symbols['minus-sign'] + positive.prefix };
  return { symbols, zero: symbols['zero-digit'].codePointAt(0)!, positive, negative };
}

function layOut(parts: NumberParts, separator: string): NumberLayout {
  const { prefix, suffix, integer, fraction, exponent = '' } = parts;
  const mantissaDigits = count(integer, '0');
  let minIntegerDigits = mantissaDigits;
  let minFractionDigits = count(fraction, '0');
  let maxFractionDigits = minFractionDigits + count(fraction, '#');

  // These adjustments see to it that every number shows at least one digit.
  if (minIntegerDigits === 0 && maxFractionDigits === 0) {
    if (exponent === '') minIntegerDigits = 1;
    else minFractionDigits = maxFractionDigits = 1;
  }
  if (minIntegerDigits === 0 && exponent !== '' && integer.includes('#')) minIntegerDigits = 1;
  if (minIntegerDigits === 0 && minFractionDigits === 0) minFractionDigits = 1;

  return {
    prefix,
    suffix,
    scale: 2 * parts.percents + 3 * parts.perMilles,
    minIntegerDigits,
    minFractionDigits,
    maxFractionDigits,
    minExponentDigits: exponent.length,
    mantissaDigits,
    integerGrouping: integerGrouping(findSeparators([...integer].reverse(), separator)),
    fractionSeparators: findSeparators(fraction, separator),
  };
}

function findSeparators(signsFromPoint: Iterable<string>, character: string): Separator[] {
  const separators: Separator[] = [];
  let position = 0;
  for (const sign of signsFromPoint) {
    if (sign === ',') separators.push({ position, character });
    else position++;
  }
  return separators;
}
