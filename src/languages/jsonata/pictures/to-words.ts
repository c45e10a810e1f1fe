import type { Numeric } from '../../../values/big-integers.js';
import { wholeNumberDigits } from './decimal.js';
import { BELOW_TWENTY, ordinalOf, SCALES, TENS_FROM_TWENTY } from './vocabulary.js';

export function toWords(whole: Numeric, isOrdinal: boolean): string {
  const words = spell(wholeNumberDigits(whole));
  if (!isOrdinal) return words;
  const lastWord = Math.max(words.lastIndexOf(' '), words.lastIndexOf('-')) + 1;
  return words.slice(0, lastWord) + ordinalOf(words.slice(lastWord));
}

/** Works on digits, because dividing a large double would invent some. */
function spell(digits: string): string {
  const scale = SCALES.find(({ zeros }) => zeros < digits.length);
  if (scale === undefined) return spellBelowHundred(Number(digits));
  const head = `${spell(digits.slice(0, -scale.zeros))} ${scale.word}`;
  const rest = Number(digits.slice(-scale.zeros));
  if (rest === 0) return head;
  return head + (rest < 100 ? ' and ' : ', ') + spell(String(rest));
}

function spellBelowHundred(whole: number): string {
  if (whole < 20) return BELOW_TWENTY[whole];
  const tens = TENS_FROM_TWENTY[Math.floor(whole / 10) - 2];
  return whole % 10 === 0 ? tens : `${tens}-${BELOW_TWENTY[whole % 10]}`;
}
