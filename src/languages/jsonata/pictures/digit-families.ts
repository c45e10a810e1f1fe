// A digit family is ten consecutive code points, such as 0-9 or ٠-٩, named here by its zero.

export const ASCII_ZERO = 0x30;

const DIGIT = /\p{Nd}/u;

/** The zero of the family to which `character` belongs, if it is a digit. */
export function familyOf(character: string): number | undefined {
  if (!DIGIT.test(character)) return undefined;
  const code = character.codePointAt(0)!;
  // Some families sit side by side, so count in tens from the start of the whole run.
  let start = code;
  while (DIGIT.test(String.fromCodePoint(start - 1))) start--;
  return code - ((code - start) % 10);
}

export function isInFamily(character: string, zero: number): boolean {
  const value = character.codePointAt(0)! - zero;
  return value >= 0 && value <= 9;
}

export function toFamily(asciiDigits: string, zero: number): string {
  if (zero === ASCII_ZERO) return asciiDigits;
  let text = '';
  for (let index = 0; index < asciiDigits.length; index++) {
    text += String.fromCodePoint(asciiDigits.charCodeAt(index) - ASCII_ZERO + zero);
  }
  return text;
}

/** Turns the family's digits into ASCII ones and leaves every other character alone. */
export function fromFamily(text: string, zero: number): string {
  if (zero === ASCII_ZERO) return text;
  let ascii = '';
  for (const character of text) {
    ascii += isInFamily(character, zero) ? character.codePointAt(0)! - zero : character;
  }
  return ascii;
}
