// Generated patterns and texts, over few enough characters that they often match.
import fc from 'fast-check';

const ALPHABETS = [
  'ab',
  'aAb1 ',
  'abc-_\n',
  // Letters whose cases are irregular, the halves of an emoji, and the wide spaces and line ends.
  'sSſkK\u212aßẞ',
  'σςΣµΜiIıİǆǅǄ',
  'aé\ud83d\ude00\u2028\u00a0\r',
].map((characters) => characters.split(''));

const ESCAPES = ['.', '.', '\\d', '\\D', '\\w', '\\W', '\\s', '\\S', '[^]', '[]'];
/** What Annex B of the standard lets stand for itself, or reads in a way of its own. */
const ODDITIES =
  String.raw`] { } a{,2} \c \cJ [\c] [\c1] \8 \01 \141 \x6 \x61 \u0061 \u{2} \p{L} \k [\b] [\d-a] \- \0`.split(
    ' ',
  );
const EDGES = ['^', '$', '\\b', '\\B'];
const REFERENCES = ['\\1', '\\1', '\\2', '\\3', '\\k<n0>'];
const QUANTIFIERS = [
  '*',
  '*',
  '+',
  '+',
  '?',
  '?',
  '{0}',
  '{1}',
  '{2}',
  '{0,2}',
  '{1,3}',
  '{2,}',
  '{0,20}',
];
const OPENERS = ['(', '(', '(', '(?:', '(?:', '(?<n>', '(?=', '(?!', '(?<=', '(?<!'];

function isValid(source) {
  try {
    return new RegExp(source) instanceof RegExp;
  } catch {
    return false;
  }
}

const escaped = (character) =>
  /[\w ]/.test(character) ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, 0)}`;

function generate(random) {
  const below = (count) => random.nextInt(0, count - 1);
  const pick = (options) => options[below(options.length)];
  const several = (least, most, make) => Array.from({ length: random.nextInt(least, most) }, make);
  const alphabet = pick(ALPHABETS);
  const letter = () => escaped(pick(alphabet));
  const range = () => [pick(alphabet), pick(alphabet)].sort().map(escaped).join('-');
  const member = () => pick([letter, letter, range, () => pick(ESCAPES.slice(2, 8))])();
  let names = 0;

  const atom = (depth) => {
    const roll = below(depth > 0 ? 30 : 20);
    if (roll < 11) return letter();
    if (roll < 14) return pick(ESCAPES);
    if (roll < 17) return `[${pick(['', '^'])}${several(1, 3, member).join('')}]`;
    if (roll < 19) return pick(below(2) ? REFERENCES : ESCAPES);
    if (roll < 20) return pick(ODDITIES);
    const opener = pick(OPENERS).replace('<n>', () => `<n${names++}>`);
    return `${opener}${choice(depth - 1)})`;
  };
  const term = (depth) => {
    if (below(9) === 0) return pick(EDGES);
    const part = atom(depth);
    const isRepeated = below(5) < 2 && !/^\(\?<[=!]/.test(part);
    return isRepeated ? part + pick(QUANTIFIERS) + pick(['', '', '?']) : part;
  };
  const sequence = (depth) => several(below(12) ? 1 : 0, 4, () => term(depth)).join('');
  const choice = (depth) => several(1, below(3) ? 1 : 3, () => sequence(depth)).join('|');

  const texts = several(6, 6, () => several(0, pick([3, 8, 14]), () => pick(alphabet)).join(''));
  return { source: choice(1 + below(3)), flags: pick(['', '', 'i', 'm', 'im']), texts, alphabet };
}

class Cases extends fc.Arbitrary {
  generate(random) {
    for (;;) {
      const value = generate(random);
      if (value.source !== '' && isValid(value.source)) return new fc.Value(value, undefined);
    }
  }

  canShrinkWithoutContext() {
    return false;
  }

  shrink() {
    return fc.Stream.nil();
  }
}

/** A valid pattern's source and flags, texts to try it on, and the characters that those use. */
export const patternCases = new Cases();
