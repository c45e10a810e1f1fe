import { describe, expect, test } from 'vitest';
import { compile } from '../../src/jmespath.js';
import { outcome } from '../support/outcomes.js';
import { fails } from './support.js';

const run = (source, data, limits) =>
  outcome(() => compile(source, { edition: 'community', limits }).evaluate(data));
const repeat = (part, count, glue) => Array(count).fill(part).join(glue);
const numbers = (length) => Array.from({ length }, (_, i) => (i * 7919) % length);

describe('nesting', () => {
  const SHAPES = {
    parentheses: (depth) => `${'('.repeat(depth)}a${')'.repeat(depth)}`,
    lists: (depth) => `${'['.repeat(depth)}a${']'.repeat(depth)}`,
    hashes: (depth) => `${'{a:'.repeat(depth)}a${'}'.repeat(depth)}`,
    calls: (depth) => `${'type('.repeat(depth)}a${')'.repeat(depth)}`,
    filters: (depth) => `${'[?'.repeat(depth)}a${']'.repeat(depth)}`,
    negations: (depth) => `${'!'.repeat(depth)}a`,
    projections: (depth) => `a${'[*]'.repeat(depth)}.a`,
    slices: (depth) => `a${'[:]'.repeat(depth)}.a`,
    lets: (depth) => `${'let $a=a in '.repeat(depth)}a`,
    ternaries: (depth) => `${'a?a:'.repeat(depth)}a`,
    literals: (depth) => `\`${'['.repeat(depth)}${']'.repeat(depth)}\``,
  };

  test.each(Object.keys(SHAPES))('%s may go as deep as the limit, and no deeper', (shape) => {
    const compileAt = (depth) =>
      outcome(() => compile(SHAPES[shape](depth), { edition: 'community' }));
    expect(compileAt(256).language).toBe('jmespath');
    expect(compileAt(257)).toEqual(fails('limit-nesting'));
    expect(compileAt(20_000)).toEqual(fails('limit-nesting'));
  });
});

test.each([
  ['||', `${repeat('absent', 10_000, '||')}||n`, 1],
  ['+', repeat('n', 10_000, '+'), 10_000],
  ['|', repeat('@', 10_000, '|') + '|n', 1],
  ['.', repeat('absent', 10_000, '.'), null],
  ['[]', `[n]${'[]'.repeat(10_000)}`, [1]],
  [',', `sum([${repeat('n', 10_000, ',')}])`, 10_000],
  ['|| in a let', `let $n = n in ${repeat('absent.a', 10_000, '||')}||$n`, 1],
  ['|| in a ternary', `absent ? n : ${repeat('absent.a', 10_000, '||')}||n`, 1],
])('a run of 10,000 %s is not nesting', (_, source, expected) => {
  expect(run(source, { n: 1 })).toEqual(expected);
});

const doubled = repeat('[@, @]', 60, ' | ');

test.each([
  ['a result that is vast in print', doubled],
  ['its text', `${doubled} | length(to_string(@))`],
  ['its comparison', `(${doubled}) == (${doubled})`],
  ['a search of it', `contains([${doubled}], ${doubled})`],
  ['a doubling array', repeat('[@, @][]', 60, ' | ')],
  ['a doubling string', `'ab' | ${repeat("join('', [@, @])", 60, ' | ')}`],
  ['a doubling let', `let $a = @ in ${'let $a = [$a, $a] in '.repeat(60)}$a`],
  ['a squaring replace', `'aa' | ${repeat("replace(@, 'a', @)", 10, ' | ')}`],
  ['a vast pad', "pad_left('', `1e15`)"],
  ['nested loops', `let $a = @ in ${'$a[?'.repeat(8)}\`false\`${']'.repeat(8)}`],
  ['nested maps', `${'map(&'.repeat(8)}@${', $)'.repeat(8)}`],
  ['nested sorts', `${'sort_by($, &length('.repeat(8)}$${'))'.repeat(8)}`],
])('the budget stops %s', (_, source) => {
  const { code } = run(source, numbers(50), { work: 2_000_000, size: 20_000_000 });
  expect(code).toMatch(/^limit-(work|size)$/);
});

test('cyclic data is refused where it would be walked', () => {
  const data = { n: 1 };
  data.self = data;
  expect(run('self.self.n', data)).toBe(1);
  expect(run('to_string(@)', data)).toEqual(fails('limit-data-depth'));
});

describe('functions pay for what they walk, and about in proportion', () => {
  const length = 20_000;
  const words = numbers(length).map((n) => `w${n}`);
  const data = {
    numbers: numbers(length),
    words,
    pairs: words.map((word) => [word, 1]),
    object: Object.fromEntries(words.map((word) => [word, 1])),
    text: ' '.repeat(length),
    part: `${' '.repeat(length / 2)}x`,
  };

  test.each([
    ...['sum', 'avg', 'max', 'min', 'sort', 'reverse', 'to_string'].map((f) => `${f}(numbers)`),
    ...['max_by', 'min_by', 'sort_by', 'group_by'].map((f) => `${f}(words, &@)`),
    ...['keys', 'values', 'items', 'length', 'merge', '!'].map((f) => `${f}(object)`),
    ...['length', 'reverse', 'lower', 'upper', 'trim', 'to_number'].map((f) => `${f}(text)`),
    ...[
      'contains',
      'starts_with',
      'ends_with',
      'find_first',
      'find_last',
      'split',
      'trim_right',
    ].map((f) => `${f}(text, part)`),
    "join('', words)",
    "contains(words, 'absent')",
    "replace(text, ' ', 'ab')",
    'pad_left(text, `1`)',
    'from_items(pairs)',
    'zip(words, numbers)',
    'text[1:]',
    'text[::-1]',
  ])('%s', (source) => {
    const typeWithin = (work) => run(`type(${source})`, data, { work });
    expect(typeWithin(length / 10)).toEqual(fails('limit-work'));
    expect(typeWithin(length * 300)).toBeTypeOf('string');
  });
});
