// Cost is read from the budget, not from the clock: a job ten times as large must pass with little
// more than ten times the least work that the small one needs.
import { describe, expect, test } from 'vitest';
import { compile, evaluate, load } from '../../src/index.js';
import { DEFAULT_LIMITS } from '../../src/values/limits.js';
import { builtinsOf } from '../support/expressions.js';
import { observe } from '../support/outcomes.js';
import { range } from './support.js';

const SIZE = 1000;
/** Leaves room for sorting's logarithm, and for longer numbers. Quadratic cost would need 100. */
const ALLOWED_GROWTH = 15;

function dataOf(size) {
  const numbers = range(size, (i) => (i * 7919) % size);
  const words = numbers.map((number) => `w${number}`);
  return {
    size,
    numbers,
    words,
    rows: numbers.map((n) => ({ n, tags: [n] })),
    object: Object.fromEntries(words.map((word) => [word, 1])),
    text: 'a'.repeat(size),
    prose: 'ß🍋  a '.repeat(size),
    zeros: '0'.repeat(size),
    stars: 'a*'.repeat(size / 2),
    nearly: `${'a'.repeat(size / 2)}b`,
  };
}

const [small, large] = [dataOf(SIZE), dataOf(10 * SIZE)];

function passes(bytes, data, work) {
  const { code } = observe(() => load(bytes, { limits: { work } }).evaluate(data));
  expect([undefined, 'limit-work']).toContain(code);
  return code === undefined;
}

function leastWork(bytes, data) {
  let work = 1;
  while (!passes(bytes, data, work)) work *= 2;
  for (let step = work / 4; step >= work / 32; step /= 2)
    if (passes(bytes, data, work - step)) work -= step;
  return work;
}

// prettier-ignore
const JOBS = [
  ...['sum', 'avg', 'stdev', 'stdevp', 'max', 'min', 'sort', 'unique', 'reverse', 'entries'].map((name) => `${name}(numbers)`),
  ...['upper', 'lower', 'proper', 'casefold', 'trim', 'length', 'reverse', 'codePoint', 'toDate'].map((name) => `${name}(prose)`),
  ...['keys', 'values', 'entries', 'length', 'toString', 'not', 'and', 'or'].map((name) => `${name}(object)`),
  ...['contains', 'startsWith', 'endsWith', 'split'].map((name) => `${name}(text, nearly)`),
  ...['left', 'right'].flatMap((name) => [`${name}(prose, size)`, `${name}(rows, size)`]),
  'mid(prose, size, size)', 'replace(prose, size, 1, prose)', 'replace(rows, 1, 1, rows)', 'rept("ab", size)',
  'find(nearly, text)', 'find("b", prose, size)', 'split(prose, "")', 'split(prose, " ")', 'join(rows, ",")',
  'search(stars & "b", text)', 'search(nearly, text)', 'search("a?b", text)', 'search(rept("?*", size), text)',
  'substitute(text, "a", "bc")', 'substitute(text, nearly, "")', 'substitute(text, left(text, size / 2), "", size)',
  'toNumber(zeros)', 'toNumber("." & zeros, 2)', 'toString(rows, 2)', 'max(words)', 'sort(words)', 'sortBy(rows, &n)',
  'unique(rows)', 'unique(words)', 'contains(rows, {n: -1})', 'zip(rows, words)', 'deepScan(rows, "n")',
  'merge(object, object)', 'fromEntries(zip(words, rows))', 'value(object, text)', 'hasProperty(object, text)',
  'map(rows, &n + 1)', 'reduce(rows, &accumulated + current.n)', 'reduce(words, &accumulated & current)',
  'numbers + numbers', 'numbers & words', '-numbers', 'rows ~ rows', 'rows == rows[:]', 'text < nearly',
  '[numbers][]', 'rows[*].tags[]', 'rows[::-1]', 'object.*', 'rows[?n > 5].n', 'length(rows[?n < 0])',
];

describe('cost follows size', () => {
  test.each(JOBS)('%s', (source) => {
    const bytes = compile(source).toBytes();
    const work = leastWork(bytes, small);
    expect(passes(bytes, large, ALLOWED_GROWTH * work), 'at most linear').toBe(true);
    expect(passes(bytes, large, 3 * work), 'and paid for').toBe(false);
  });

  test('for every function that takes a string, an array or an object', () => {
    const fixedCost = ['datedif', 'debug', 'if', 'notNull', 'register', 'toArray', 'type'];
    const takesLargeValues = ({ parameters }) =>
      parameters.some(({ expectation }) => /string|array|object|JSON/.test(expectation));
    const untested = builtinsOf('1.1')
      .filter(takesLargeValues)
      .map(({ name }) => name)
      .filter((name) => !JOBS.some((job) => job.startsWith(`${name}(`)));
    expect(untested.sort()).toEqual(fixedCost);
  });
});

describe('the defaults let through', () => {
  const text = 'a'.repeat(1_000_000);
  test.each([
    ['length(unique(@))', 150_000, () => range(200_000, (i) => ({ id: i % 150_000, tags: ['a'] }))],
    ['length([])', 500_001, () => [range(500_000), 1]],
    ['max(@ ~ @)', 499_999, () => range(500_000)],
    ['search(rept("a*", 5000) & "b", @)', [], () => text],
    ['find(rept("a", 5000) & "b" & rept("a", 5000), @)', null, () => text],
    ['length(substitute(@, "a", "bc"))', 2_000_000, () => text],
    ['length(reduce(@, &accumulated & current))', 100_000, () => range(100_000, () => 'a')],
  ])('%s', (source, expected, build) => expect(evaluate(source, build())).toEqual(expected));
});

test.each([
  '[?n > 30 && code == "LAX"]',
  '[*].{id: n, from: code}',
  '[?contains(lower(name), "ada")].n',
  '[?search("a*l?", code)]',
  '[*].casefold(name)',
  '[*].proper(name)',
  '[*].substitute(name, " ", "_")',
  '[*].year(toDate(date))',
  'sortBy(@, &n)',
  'unique([*].code)',
  'reduce(@, &accumulated + current.n)',
])('%s fits a thousandth of the defaults on a thousandth of 5 million records', (source) => {
  const record = (n) => ({ n, code: 'LAX', name: 'ada lovelace', date: '2024-05-01T10:00:00Z' });
  const limits = { work: DEFAULT_LIMITS.work / 1000, size: DEFAULT_LIMITS.size / 1000 };
  const records = range(5000, record);
  expect(compile(source, { limits }).evaluate(records)).toEqual(evaluate(source, records));
});
