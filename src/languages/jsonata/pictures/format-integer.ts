import { digitsOf, type Numeric } from '../../../values/big-integers.js';
import type { Budget } from '../../../values/budget.js';
import { jsonataError } from '../errors.js';
import { wholeNumberDigits } from './decimal.js';
import { groupInteger } from './grouping.js';
import {
  integerPicture,
  type DigitsPicture,
  type IntegerPicture,
  type LetterCase,
} from './integer-picture.js';
import { toLetters } from './letters.js';
import { MAX_ROMAN, toRoman } from './roman.js';
import { toWords } from './to-words.js';
import { ordinalSuffix } from './vocabulary.js';

/** `$formatInteger`. A fraction is rounded down. */
export function formatInteger(budget: Budget, value: Numeric, picture: string): string {
  const analysis = integerPicture(budget, picture);
  if (typeof value === 'bigint') {
    const digits = digitsOf(value, budget);
    // Words and letters go as far as doubles do.
    const isWritable = analysis.kind === 'digits' || Number.isFinite(Number(value));
    return isWritable ? writeInteger(value, analysis) : digits;
  }
  if (!Number.isFinite(value)) {
    throw jsonataError('D1001', `Expected a finite number to format, found ${value}`);
  }
  return writeInteger(Math.floor(value), analysis);
}

export function writeInteger(integer: Numeric, picture: IntegerPicture): string {
  if (integer < 0) return `-${writeInteger(-integer, picture)}`;
  switch (picture.kind) {
    case 'digits':
      return writeDigits(integer, picture);
    case 'letters':
      return inCase(toLetters(integer), picture.letterCase);
    case 'roman':
      if (integer > MAX_ROMAN) return wholeNumberDigits(integer);
      return inCase(toRoman(Number(integer)), picture.letterCase);
    case 'words':
      return inCase(toWords(integer, picture.isOrdinal), picture.letterCase);
  }
}

/** Names and words are stored in title case. */
export function inCase(text: string, letterCase: LetterCase): string {
  if (letterCase === 'title') return text;
  return letterCase === 'upper' ? text.toUpperCase() : text.toLowerCase();
}

function writeDigits(whole: Numeric, picture: DigitsPicture): string {
  const digits = wholeNumberDigits(whole).padStart(picture.mandatoryDigits, '0');
  const text = groupInteger(digits, picture.grouping, picture.zero);
  return picture.isOrdinal ? text + ordinalSuffix(digits) : text;
}
