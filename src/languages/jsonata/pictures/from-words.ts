import { BELOW_TWENTY, ordinalOf, SCALES, TENS_FROM_TWENTY } from './vocabulary.js';

/** A word or a run of them. Its value is a bigint so that 1e46 is rounded only once. */
interface Term {
  readonly value: bigint;
  /** The zeros of its last scale word: 3 for "thousand" and "six thousand", 0 for "six". */
  readonly zeros: number;
}

const TERMS = new Map<string, Term>();
BELOW_TWENTY.forEach((word, index) => define(word, index, 0));
TENS_FROM_TWENTY.forEach((word, index) => define(word, 20 + 10 * index, 0));
SCALES.forEach(({ word, zeros }) => define(word, 10 ** zeros, zeros));

const JOINT = /,\s|\sand\s|[\s-]/;
const BEYOND_DOUBLES = 2n ** 1024n;
const CARDINALS = [...BELOW_TWENTY, ...TENS_FROM_TWENTY, ...SCALES.map(({ word }) => word)];

/** Finds where a number in words ends within a longer text. Nothing continues an ordinal. */
export const WORDS_PATTERN = new RegExp(
  `(?:${anyOf(CARDINALS)}(?:${JOINT.source}))*${anyOf([...TERMS.keys()])}`,
  'iy',
);

/** Longest first, so that "six" does not hide "sixty". */
function anyOf(words: readonly string[]): string {
  return `(?:${[...words].sort((a, b) => b.length - a.length).join('|')})`;
}

function define(word: string, value: number, zeros: number): void {
  const term = { value: BigInt(value), zeros };
  TERMS.set(word.toLowerCase(), term).set(ordinalOf(word).toLowerCase(), term);
}

/** Reads cardinals and ordinals in any case. NaN for other text. */
export function fromWords(text: string): number {
  const addends: Term[] = [];
  for (const word of text.toLowerCase().split(JOINT)) {
    const term = TERMS.get(word);
    if (term === undefined) return NaN;
    const value = term.zeros === 0 ? term.value : term.value * takeMultiplier(addends, term.zeros);
    if (value >= BEYOND_DOUBLES) return Infinity;
    addends.push({ value, zeros: term.zeros });
  }
  return Number(addends.reduce((sum, { value }) => sum + value, 0n));
}

/** In "one million, two hundred and six thousand", "thousand" reaches back as far as "two". */
function takeMultiplier(addends: Term[], zeros: number): bigint {
  let multiplier = addends.pop()?.value ?? 0n;
  while (addends.length > 0 && addends.at(-1)!.zeros <= zeros) multiplier += addends.pop()!.value;
  return multiplier;
}
