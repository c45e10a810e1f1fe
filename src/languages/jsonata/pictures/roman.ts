const UNITS = ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'];
const TENS = ['', 'X', 'XX', 'XXX', 'XL', 'L', 'LX', 'LXX', 'LXXX', 'XC'];
const HUNDREDS = ['', 'C', 'CC', 'CCC', 'CD', 'D', 'DC', 'DCC', 'DCCC', 'CM'];
const VALUES = new Map(Object.entries({ I: 1, V: 5, X: 10, L: 50, C: 100, D: 500, M: 1000 }));

/** Each thousand takes an M, so larger numbers are written in digits instead. */
export const MAX_ROMAN = 10_000_000;

export function toRoman(whole: number): string {
  return (
    'M'.repeat(Math.floor(whole / 1000)) +
    HUNDREDS[Math.floor(whole / 100) % 10] +
    TENS[Math.floor(whole / 10) % 10] +
    UNITS[whole % 10]
  );
}

/** Lenient: any numeral with a larger one to its right is subtracted. NaN for other text. */
export function fromRoman(text: string): number {
  const numerals = text.toUpperCase();
  let total = 0;
  let largest = 0;
  for (let index = numerals.length - 1; index >= 0; index--) {
    const value = VALUES.get(numerals[index]);
    if (value === undefined) return NaN;
    total += value < largest ? -value : value;
    largest = Math.max(largest, value);
  }
  return total;
}
