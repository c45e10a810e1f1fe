import { describe, expect, test } from 'vitest';
import { compile, defineFunction } from '../../src/index.js';
import { errorOf, exceeds, outcome } from '../support/outcomes.js';
import { ROUTES } from '../support/tables.js';
import { range } from './support.js';

const limits = { work: 1_000_000, size: 10_000_000, callDepth: 200 };
const globals = { $n: range(5000), $text: 'a'.repeat(100_000) };
const functions = {
  print: defineFunction({ parameters: ['value: any'], handler: (value) => JSON.stringify(value) }),
  apply: defineFunction({ parameters: ['body: expression'], handler: (body) => body(1) }),
};

/** Small in memory, and 2 to the 60 leaves for whatever walks it. */
const ARRAYS = `(1${' | [@, @]'.repeat(60)})`;
const OBJECTS = `(1${' | {a: @, b: @}'.repeat(60)})`;
const doubled = (step, start) => `reduce($n, &${step.replaceAll('@', 'accumulated')}, ${start})`;
const often = (job) => `$n[?$n[?[${job}, 0][1]]]`;

const WALKERS = [
  '@',
  'toString(@)',
  'join([@], "")',
  'deepScan(@, "x")',
  'unique([@])',
  'print(@)',
];

const RUNAWAYS = [
  '[register("_f", &_f(@)), _f(1)]',
  '[register("_f", &1 + _g(@)), register("_g", &map([@], &_f(@))), _f(1)]',
  '[register("_f", &debug(@, &_f(@))), _f(1)]',
  '[register("_f", &apply(&_f(@))), _f(1)]',
  '[register("_f", &@ && _f(@ - 1) + _f(@ - 1)), _f(100)]',
  '$n[*].register("_" & @, &1)',
  'rept("a", 1e10)',
  'rept(rept(rept("a", 1000), 1000), 1000)',
  doubled('@ ~ @', '[1, 1]'),
  doubled('@ & @', '"a"'),
  doubled('[@, @]', '1'),
  doubled('[@, @][]', '1'),
  doubled('zip(@, @)', '$n'),
  doubled('replace(@, 0, 0, @)', '"a"'),
  doubled('substitute(@, "a", "aa")', '"a"'),
  doubled('substitute(@, "a", @)', '"aa"'),
  doubled('toString([@])', '"a"'),
  doubled('join([1, 2, 3], @)', '"a"'),
  doubled('entries(@)[]', '$n'),
  doubled('merge(fromEntries([["k" & index, 1]]), @)', '`{}`'),
  doubled('[@]', '1'),
  '$n[*].[$n[*].[$n[*].[@]]]',
  '$n[?$n[?$n[?@ < 0]]]',
  'map($n, &map($n, &sum($n)))',
  'reduce($n, &reduce(array, &reduce(array, &1)))',
  '$n[*].[$n]',
  '$n[*].[$text]',
  '$n & $text',
  'join($n, $text)',
  'substitute($text, "a", $text)',
  `map($n[:100], &@${' | @ & @'.repeat(20)})`,
  `1${' | [@]'.repeat(2000)}`,
  'toString(reduce($n[:900], &[accumulated], $n), 10)',
  'search(rept("?", 50000) & "b", $text)',
  ...[ARRAYS, OBJECTS].flatMap((value) => [
    ...WALKERS.map((walker) => `${value} | ${walker}`),
    `${value} == ${value}`,
    `contains([${value}], ${value})`,
    `debug(${value}) && 1`,
  ]),
  `${ARRAYS} + 1`,
  `${ARRAYS} & ""`,
  `-${ARRAYS}`,
  `${ARRAYS}${'[]'.repeat(60)}`,
  `${ARRAYS}${'[*]'.repeat(60)}.a`,
  `${OBJECTS}${'.*'.repeat(60)}`,
  ...['length($text)', '$text < $text', 'contains($text, "ab")', 'toNumber($text)', 'max($n)'].map(
    often,
  ),
];

describe.each(['1.1', '2.0'])('in edition %s, tight limits stop', (edition) => {
  const titled = RUNAWAYS.map((source) => [source.replace(/( \| .{3,14}?)\1{5,}/g, '$1…'), source]);
  test.each(titled)('%s', (_, source) => {
    for (const route of Object.values(ROUTES)) {
      const program = route(source, { edition, limits, functions, debug() {} });
      const error = errorOf(() => program.evaluate({}, { globals }));
      expect(error.name).toBe('LimitError');
      expect(error.code).not.toBe('limit-platform');
    }
  });
});

test('a shared value that nothing walks is no runaway', () => {
  expect(compile(`${ARRAYS}${'[0]'.repeat(60)}`, { limits }).evaluate({})).toBe(1);
});

test('a host function that catches a LimitError wins no more work', () => {
  const attempt = defineFunction({
    parameters: ['body: expression'],
    handler: (body) => outcome(() => body(1)),
  });
  const program = compile(`$n[*].attempt(&${often('1')})`, {
    functions: { attempt },
    limits: { work: 100_000 },
  });
  expect(outcome(() => program.evaluate({}, { globals }))).toEqual(exceeds('work'));
});

test('endless recursion through the host is a LimitError too', () => {
  const again = defineFunction({ parameters: [], handler: () => program.evaluate({}) });
  const program = compile('again()', { functions: { again } });
  expect(errorOf(() => program.evaluate({})).name).toBe('LimitError');
});

test("recursion through debug() stops before JavaScript's stack is full", () => {
  const error = errorOf(() => compile('[register("_f", &debug(@, &_f(@))), _f(1)]').evaluate({}));
  expect(error.code).toBe('limit-platform');
  expect(error.cause).toBeUndefined();
});
