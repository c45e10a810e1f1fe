import type { Budget } from '../../../values/budget.js';
import { fromFamily } from './digit-families.js';
import { fromWords } from './from-words.js';
import { integerPicture, type DigitsPicture, type IntegerPicture } from './integer-picture.js';
import { fromLetters } from './letters.js';
import { fromRoman } from './roman.js';

const SEQUENCE_READERS = { letters: fromLetters, roman: fromRoman, words: fromWords };

/** `$parseInteger`. Undefined when the text is not a number of the picture's kind. */
export function parseInteger(budget: Budget, text: string, picture: string): number | undefined {
  const value = readInteger(text, integerPicture(budget, picture));
  // Adding zero turns -0 into 0.
  return Number.isFinite(value) ? value + 0 : undefined;
}

/** NaN when the text is not a number of the picture's kind. */
export function readInteger(text: string, picture: IntegerPicture): number {
  // Whatever follows the digits is ignored, an ordinal's ending included.
  if (picture.kind === 'digits') return parseInt(plainDigits(text, picture), 10);
  const read = SEQUENCE_READERS[picture.kind];
  return text.length > 1 && text[0] === '-' ? -read(text.slice(1)) : read(text);
}

/** The text in ASCII digits and without the picture's separators, wherever they stand. */
export function plainDigits(text: string, { grouping, zero }: DigitsPicture): string {
  if (grouping.separators.length === 0) return fromFamily(text, zero);
  let plain = '';
  for (const character of text) if (!grouping.characters.has(character)) plain += character;
  return fromFamily(plain, zero);
}
