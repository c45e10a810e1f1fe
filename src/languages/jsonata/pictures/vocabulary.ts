// English number words, capitalised as the picture `Ww` writes them.

export const BELOW_TWENTY = (
  'Zero One Two Three Four Five Six Seven Eight Nine Ten Eleven Twelve ' +
  'Thirteen Fourteen Fifteen Sixteen Seventeen Eighteen Nineteen'
).split(' ');

export const TENS_FROM_TWENTY = 'Twenty Thirty Forty Fifty Sixty Seventy Eighty Ninety'.split(' ');

/** Largest first. Beyond a trillion the words pile up: 1e21 is "One Billion Trillion". */
export const SCALES = [
  { word: 'Trillion', zeros: 12 },
  { word: 'Billion', zeros: 9 },
  { word: 'Million', zeros: 6 },
  { word: 'Thousand', zeros: 3 },
  { word: 'Hundred', zeros: 2 },
];

const IRREGULAR_ORDINALS = new Map([
  ['One', 'First'],
  ['Two', 'Second'],
  ['Three', 'Third'],
  ['Five', 'Fifth'],
  ['Eight', 'Eighth'],
  ['Nine', 'Ninth'],
  ['Twelve', 'Twelfth'],
]);

export function ordinalOf(word: string): string {
  return IRREGULAR_ORDINALS.get(word) ?? `${word.replace(/y$/, 'ie')}th`;
}

/** The ending of 1st, 2nd, 3rd or 11th. */
export function ordinalSuffix(digits: string): string {
  if (digits.at(-2) === '1') return 'th';
  return ['th', 'st', 'nd', 'rd'][Number(digits.at(-1))] ?? 'th';
}
