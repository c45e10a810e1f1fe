import { toFamily } from './digit-families.js';

export interface Separator {
  /** How many digits lie between this separator and the decimal point. */
  readonly position: number;
  readonly character: string;
}

export interface Grouping {
  /** Nearest to the decimal point first. */
  readonly separators: readonly Separator[];
  /** Whether the first separator recurs at every multiple of its position, as in `#,##0`. */
  readonly isRegular: boolean;
  readonly characters: ReadonlySet<string>;
}

export function integerGrouping(separators: readonly Separator[]): Grouping {
  const first = separators.at(0);
  const isRegular =
    first !== undefined &&
    first.position > 0 &&
    separators.every(
      ({ position, character }, index) =>
        character === first.character && position === first.position * (index + 1),
    );
  const characters = new Set(separators.map(({ character }) => character));
  return { separators, isRegular, characters };
}

/** Writes ASCII digits in the family of `zero`, with separators counted from the right. */
export function groupInteger(digits: string, grouping: Grouping, zero: number): string {
  const { separators, isRegular } = grouping;
  let text = '';
  let end = digits.length;
  for (let index = 0; isRegular || index < separators.length; index++) {
    const { position, character } = separators[isRegular ? 0 : index];
    const start = isRegular ? end - position : digits.length - position;
    if (start <= 0) break;
    text = character + toFamily(digits.slice(start, end), zero) + text;
    end = start;
  }
  return toFamily(digits.slice(0, end), zero) + text;
}

/** Writes ASCII digits in the family of `zero`, with separators counted from the left. */
export function groupFraction(
  digits: string,
  separators: readonly Separator[],
  zero: number,
): string {
  let text = '';
  let start = 0;
  for (const { position, character } of separators) {
    if (position >= digits.length) break;
    text += toFamily(digits.slice(start, position), zero) + character;
    start = position;
  }
  return text + toFamily(digits.slice(start), zero);
}
