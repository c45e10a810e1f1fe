// Counting as spreadsheet columns do: A to Z, then AA. There is no letter for zero.

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

export function toLetters(whole: number): string {
  let letters = '';
  // A double would get the low letters of a very large number wrong.
  for (let rest = BigInt(whole); rest > 0n; rest = (rest - 1n) / 26n) {
    letters = ALPHABET[Number((rest - 1n) % 26n)] + letters;
  }
  return letters;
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
