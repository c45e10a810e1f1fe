import type { Budget } from '../../../values/budget.js';
import { quote } from '../../../values/describe.js';
import { jsonataError, valueError } from '../errors.js';
import { PictureCache } from './cache.js';
import { familyOf } from './digit-families.js';
import { integerGrouping, type Grouping, type Separator } from './grouping.js';

export type LetterCase = 'lower' | 'upper' | 'title';

/** A picture such as `#,##0`. */
export interface DigitsPicture {
  readonly kind: 'digits';
  readonly isOrdinal: boolean;
  readonly zero: number;
  readonly mandatoryDigits: number;
  readonly optionalDigits: number;
  readonly grouping: Grouping;
}

/** A picture such as `I` or `Ww`. */
export interface SequencePicture {
  readonly kind: 'letters' | 'roman' | 'words';
  readonly isOrdinal: boolean;
  readonly letterCase: LetterCase;
}

export type IntegerPicture = DigitsPicture | SequencePicture;

const SEQUENCES = new Map<string, Omit<SequencePicture, 'isOrdinal'>>([
  ['A', { kind: 'letters', letterCase: 'upper' }],
  ['a', { kind: 'letters', letterCase: 'lower' }],
  ['I', { kind: 'roman', letterCase: 'upper' }],
  ['i', { kind: 'roman', letterCase: 'lower' }],
  ['W', { kind: 'words', letterCase: 'upper' }],
  ['w', { kind: 'words', letterCase: 'lower' }],
  ['Ww', { kind: 'words', letterCase: 'title' }],
]);

const cache = new PictureCache<IntegerPicture>();

/** XPath F&O 3.1 §4.6.1: a format token, then optionally `;` and a modifier. */
export function integerPicture(budget: Budget, picture: string): IntegerPicture {
  return cache.get(picture) ?? cache.add(budget, picture, analysePicture);
}

function analysePicture(picture: string): IntegerPicture {
  const semicolon = picture.lastIndexOf(';');
  if (semicolon < 0) return analyseFormatToken(picture, false);
  return analyseFormatToken(picture.slice(0, semicolon), picture[semicolon + 1] === 'o');
}

export function analyseFormatToken(token: string, isOrdinal: boolean): IntegerPicture {
  const sequence = SEQUENCES.get(token);
  return sequence === undefined ? analyseDigits(token, isOrdinal) : { ...sequence, isOrdinal };
}

function analyseDigits(token: string, isOrdinal: boolean): DigitsPicture {
  const separators: Separator[] = [];
  let zero: number | undefined;
  let mandatoryDigits = 0;
  let optionalDigits = 0;
  for (const character of Array.from(token).reverse()) {
    const family = familyOf(character);
    if (family !== undefined) {
      zero ??= family;
      if (family !== zero) {
        throw jsonataError('D3131', `Expected digits of a single script, found ${quote(token)}`);
      }
      mandatoryDigits++;
    } else if (character === '#') {
      optionalDigits++;
    } else {
      separators.push({ position: mandatoryDigits + optionalDigits, character });
    }
  }
  if (zero === undefined) {
    throw valueError(
      'D3130',
      `Expected an integer picture with a digit, or one of A, a, I, i, W, w and Ww, found ${quote(token)}`,
      token,
    );
  }
  const grouping = integerGrouping(separators);
  return { kind: 'digits', isOrdinal, zero, mandatoryDigits, optionalDigits, grouping };
}
