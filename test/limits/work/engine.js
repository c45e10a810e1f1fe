// The entry point of the engine that counts its reads. All of this runs in that engine's realm.
import * as jsonFormula from '../../../src/index.js';
import * as jmespath from '../../../src/jmespath.js';
import * as jsonata from '../../../src/jsonata.js';
import { EDITION_1_1 } from '../../../src/languages/json-formula/editions/first.js';
import { Budget } from '../../../src/values/budget.js';
import { range } from '../support.js';

export const compilers = {
  'json-formula': jsonFormula.compile,
  jmespath: jmespath.compile,
  jsonata: jsonata.compile,
};

/** The budget of the last evaluation. */
export const last = { budget: undefined };

const { refill } = Budget.prototype;
Budget.prototype.refill = function () {
  last.budget = this;
  refill.call(this);
};

/** Values of each type. Between them they are the worst cases of searching, hashing and sorting. */
export function samplesOf(size) {
  const numbers = range(size, (i) => (i * 7919) % size);
  const words = numbers.map((number) => `w${number}`);
  return {
    one: 1,
    size,
    yes: true,
    letter: 'a',
    empty: '',
    unit: 'd',
    date: '2024-05-01T10:00:00Z',
    picture: '#0.0',
    text: 'a'.repeat(size),
    nearly: `${'a'.repeat(size / 2)}b`,
    prose: 'ß🍋  a '.repeat(size / 4),
    digits: '0'.repeat(size),
    stars: 'a*?'.repeat(size / 4),
    numbers,
    fractions: numbers.map((number) => (number % 7) / 8),
    integers: numbers.map((number) => BigInt(number) << 64n),
    words,
    same: range(size, () => 'a'),
    rows: numbers.map((n) => ({ n, w: `w${n}`, tags: [n] })),
    pairs: words.map((word) => [word, 1]),
    wide: Object.fromEntries(words.map((word) => [word, 1])),
    indexed: Object.fromEntries(numbers.map((number) => [number, [number]])),
  };
}

export const recordOf = (values) =>
  Object.fromEntries(values.map((value, i) => ['abcdefgh'[i], value]));

/** Ways to get `unique` wrong. */
const QUADRATIC = {
  'by a loop': (machine, elements) => {
    const kept = [];
    machine.buildList(elements.length);
    for (const element of elements) {
      let at = 0;
      while (at < kept.length && kept[at] !== element) at++;
      kept[at] = element;
    }
    return kept;
  },
  'by a native method': (machine, elements) => {
    machine.buildList(elements.length);
    return elements.filter((element, i) => elements.indexOf(element) === i);
  },
  'and pays for it': (machine, elements) => {
    machine.charge(elements.length ** 2);
    return QUADRATIC['by a loop'](machine, elements);
  },
};

export const QUADRATIC_KINDS = Object.keys(QUADRATIC);

export function withQuadraticUnique(kind, run) {
  const { builtins } = EDITION_1_1;
  const original = builtins.get('unique');
  builtins.set('unique', { ...original, body: QUADRATIC[kind] });
  try {
    return run();
  } finally {
    builtins.set('unique', original);
  }
}
