// Counting as spreadsheet columns do: A to Z, then AA. There is no letter for zero.
import type { Numeric } from '../../../values/big-integers.js';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** Base 26, in which each 0 borrows from the digit before it to become 26. */
export function toLetters(whole: Numeric): string {
  // A double would get the low digits of a very large number wrong.
  const digits = BigInt(whole).toString(26);
  const codes = [];
  for (let index = digits.length - 1, borrowed = 0; index >= 0; index--) {
    const digit = parseInt(digits[index], 26) - borrowed;
    if (index === 0 && digit === 0) break;
    borrowed = digit > 0 ? 0 : 1;
    codes.push(ALPHABET.charCodeAt(digit + 26 * borrowed - 1));
  }
  return String.fromCharCode(...codes.reverse());
}

/** NaN for text that is not letters. */
export function fromLetters(text: string): number {
  let total = 0;
  for (const letter of text.toUpperCase()) {
    const index = ALPHABET.indexOf(letter);
    if (index < 0) return NaN;
    total = total * 26 + (index + 1);
  }
  return total;
}
