// Seeded JSON in all its spellings, and damage to it.
import { seededRandom } from '../../jmespath/generators.js';

const NAMES = [
  'a',
  'b',
  'ab',
  'ba',
  '',
  'é',
  '🍋',
  '__proto__',
  'toString',
  '7',
  'a/"\\\n',
  '\ud83c',
];
const LONG_NAMES = ['sixteen_letters_', 'sixteen_letters_1', 'sixteen_letters_2', 'a'.repeat(33)];
const CHARACTERS = [
  ...'ab xyz"\\/{}[],:\n\t\0\b\f\r\x7f\x80é\u07ff\u0800\ud7ff\ue000\ufeff\uffff🍋\u{10ffff}',
  '\udc00',
];
const NUMBERS =
  `0 -0 -0.0 1 -12 0.1 0.30 1.5e3 1E-2 2e+1 0e0 1e999 5e-324 9007199254740991 9007199254740992
  -9007199254740993 12345678901234567890 0.9007199254740993 9007199254740993.0 0.00000000000000000001`.split(
    /\s+/,
  );
const BLANKS = [' ', ' ', '\t', '\n', '\r\n', '\r', '\n  ', `\n${' '.repeat(17)}`];
const BETWEEN = ['\n', '\n', '\n', '\r\n', ' ', '\r', '\n\n ', '\n\x1e', '\n\ufeff'];
const STRAYS = [
  ...[...'"\\,:[]{}\n\r\t\0\x1e\x1f 0-+.eEuxtfn/', '\\u12', 'tru', 'nul', '\ufeff'].map((text) =>
    Buffer.from(text),
  ),
  ...'80 bf c0af c1bf c2 e09fbf eda080 edbfbf e282 f08fbfbf f4908080 f5808080 f09f8d f8 ff'
    .split(' ')
    .map((hex) => Buffer.from(hex, 'hex')),
];

export function inputs(seed) {
  // Neighbouring seeds would start alike.
  const { below, pick } = seededRandom(Math.imul(seed ^ (seed >>> 15), 0x9e3779b1));
  const several = (most, make) => Array.from({ length: below(most + 1) }, make);
  const blank = () => (below(6) === 0 ? pick(BLANKS) : '');
  const digits = (most) => several(most, () => below(10)).join('');
  const name = () => pick(below(5) === 0 ? LONG_NAMES : NAMES.slice(0, pick([3, 99])));

  function spellCharacter(character) {
    const plain = JSON.stringify(character).slice(1, -1);
    if (below(8) > 0) return character === '/' ? pick(['/', '\\/']) : plain;
    const units = character
      .split('')
      .map((unit) => unit.charCodeAt(0).toString(16).padStart(4, '0'));
    return units.map((hex) => `\\u${pick([hex, hex.toUpperCase()])}`).join('');
  }

  const spellString = (text) => `"${Array.from(text, spellCharacter).join('')}"`;
  const list = (parts) => `[${parts.map((part) => blank() + part + blank()).join(',') || blank()}]`;
  const object = (pairs) =>
    `{${list(pairs.map(([key, part]) => `${spellString(key)}${blank()}:${blank()}${part}`)).slice(1, -1)}}`;

  /** Any JSON value, with repeated keys. */
  function text(depth) {
    const roll = below(depth === 0 ? 6 : 13);
    if (roll === 0) return pick(['true', 'false', 'null']);
    if (roll === 1) return pick(NUMBERS);
    if (roll === 2)
      return `${pick(['', '-'])}${1 + below(9)}${digits(17)}${pick(['', `.${digits(9)}5`])}`;
    if (roll === 3) return `"${'x'.repeat(below(pick([14, 140])))}"`;
    if (roll < 6) return spellString(several(6, () => pick(CHARACTERS)).join(''));
    if (roll < 8) return list(several(3, () => text(depth - 1)));
    return object(several(4, () => [name(), text(depth - 1)]));
  }

  /** A text that JSON.parse makes `value` of, with losing twins of some keys. */
  function respell(value) {
    if (typeof value === 'string') return spellString(value);
    if (Number.isInteger(value) && Math.abs(value) < 1e9)
      return `${value}${pick(['', '', '.0', 'e0'])}`;
    if (typeof value !== 'object' || value === null) return JSON.stringify(value);
    if (Array.isArray(value)) return list(value.map(respell));
    const losers = Object.keys(value).map((key) => [key, text(1)]);
    const winners = Object.entries(value).map(([key, part]) => [key, respell(part)]);
    return object(below(4) === 0 ? [...losers, ...winners] : winners);
  }

  /** A document that has an array at `path`, among other things. */
  function envelope(path, items) {
    if (path.length === 0) return list(items);
    const others = () => several(2, () => [name(), text(1)]).filter(([key]) => key !== path[0]);
    return object([...others(), [path[0], envelope(path.slice(1), items)], ...others()]);
  }

  function damage(bytes) {
    const at = below(bytes.length);
    const [before, after] = [
      bytes.subarray(0, at),
      bytes.subarray(at + pick([0, 0, 1, 1, 1 + below(9)])),
    ];
    return Buffer.concat([
      before,
      pick([pick(STRAYS), pick(STRAYS), Buffer.of(below(256)), Buffer.of()]),
      after,
    ]);
  }

  function chunks(whole) {
    const most = pick([1, 7, 100, Infinity]);
    const parts = [];
    for (let at = 0; at < whole.length;)
      parts.push(whole.slice(at, (at += 1 + below(Math.min(most, 1e6)))));
    return parts;
  }

  const fields = () =>
    several(5, () => [name(), ...several(2, name)]).concat(below(12) ? [] : [[]]);
  const join = (documents) =>
    pick(['', '', '', '\x1e', ' ']) + documents.map((part) => part + pick(BETWEEN)).join('');
  return { below, pick, several, name, text, respell, envelope, damage, chunks, fields, join };
}
