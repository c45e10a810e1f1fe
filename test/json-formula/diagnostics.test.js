import { describe, expect, test } from 'vitest';
import { compile, createEngine, evaluate, FormulaError } from '../../src/index.js';
import { BAD_OPTION, errorOf, outcome } from '../support/outcomes.js';
import { ROUTES } from '../support/tables.js';

const marked = (source, { start, end }) =>
  `${source.slice(0, start)}«${source.slice(start, end)}»${source.slice(end)}`;
const unmarked = (source) => source.replace(/[«»]/g, '');

describe('syntax errors', () => {
  test.each([
    ['«»', 'Expected a value, but found the end of the expression'],
    ['a +«»', 'Expected a value, but found the end of the expression'],
    ['a + «)»', 'Expected a value, but found ")"'],
    ['a «b»', 'Expected an operator or the end, but found "b"'],
    ['(a«»', 'Expected an operator or ")", but found the end of the expression'],
    ['[a «b»]', 'Expected an operator, "," or "]", but found "b"'],
    ['f(a, b«]»', 'Expected an operator, "," or ")", but found "]"'],
    ['a.«"b"»', 'Expected a name, but found a string'],
    ['{«}»', 'Expected a name, but found "}"'],
    ['{a «1»}', 'Expected ":", but found "1"'],
    ['a[«b»]', 'Expected an integer, ":" or "]", but found "b"'],
    ['"🍋" «#» 1', 'Unexpected character "#" (U+0023)'],
    ['a «🍋»', 'Unexpected character "🍋" (U+1F34B)'],
    ['a & «"bc»', 'This string has no closing "'],
    ["«'bc»", "This quoted name has no closing '"],
    ['«`1»', 'This JSON literal has no closing `'],
    ['"a«\\q»b"', 'Expected an escape such as \\n or \\u00e9, but found "\\q"'],
    ['a == «`yes`»', 'Expected JSON between the backticks, but found "yes"'],
  ])('%s', (expected, message) => {
    const source = unmarked(expected);
    const error = errorOf(() => compile(source));
    expect(error).toBeInstanceOf(FormulaError);
    expect(error).toMatchObject({ name: 'SyntaxError', code: 'syntax', message, source });
    expect(marked(source, error.span)).toBe(expected);
  });
});

describe('errors at run time', () => {
  const data = { n: 0, s: 'x', rows: [{ n: 1 }, { n: 'y' }] };
  test.each([
    ['1 + «2 / n»', 'Cannot divide 2 by zero'],
    ['n + «1 / 0»', 'Cannot divide 1 by zero'],
    ['«1 + s» + 2', 'The operator + expected a number, but found the string "x"'],
    ['[«-s»]', 'The operator - expected a number, but found the string "x"'],
    ['rows[?n && «n * 2» > 1]', 'The operator * expected a number, but found the string "y"'],
    ['rows[*].n.«abs(@)»', 'abs() expected a number for "value", but found the string "y"'],
    ['«sum(rows[*].n)»', /^sum\(\) expected an array of numbers .* the string "y"$/],
    ['«sortBy(rows, &n)»[0]', /^sortBy\(\) .* found the number 1 and the string "y"$/],
    ['1 ~ «map(@, &n)»', 'map() expected an array for "elements", but found an object'],
    ['1 ~ «reduce(@, &n)»', 'reduce() expected an array for "elements", but found an object'],
    ['reduce(rows, &«sqrt(-1 - index)»)', 'The result of sqrt() is not a real number'],
    ['rows«[::0]»', 'A slice needs a step other than 0'],
    ['s & «left(s, -1)»', 'left() expected 0 or more for "count", but found -1'],
    ['!«left()»', 'left() takes 1 to 2 arguments, but was given 0'],
    ['!«lenght(s)»', 'Unknown function "lenght". Did you mean length()?'],
    ['«to_string(s)»', 'Unknown function "to_string". Did you mean toString()?'],
    ['«xyzzy()»', 'Unknown function "xyzzy"'],
    ['«maxA(1)»', /new in edition 2\.0/],
    ['[register("_f", &«1 / @»), _f(n)]', 'Cannot divide 1 by zero'],
  ])('%s', (expected, message) => {
    const source = unmarked(expected);
    for (const route of Object.values(ROUTES)) {
      const error = errorOf(() => route(source).evaluate(data));
      expect(error.message).toEqual(
        message instanceof RegExp ? expect.stringMatching(message) : message,
      );
      expect(marked(error.source, error.span)).toBe(expected);
    }
  });

  test('a message quotes only the start of a long value, with no control characters', () => {
    const { message } = errorOf(() => evaluate('@ + 1', `\u001b[2J\u009b${'x'.repeat(1e6)}`));
    expect(message.length).toBeLessThan(150);
    expect(message).not.toMatch(/\p{Cc}/u);
  });
});

describe('format()', () => {
  const excerpt = (source) =>
    errorOf(() => evaluate(source, {}))
      .format()
      .split('\n');

  test('gives the kind, the message and carets', () => {
    expect(excerpt('a + 2 / b')).toEqual([
      'EvaluationError: Cannot divide 2 by zero',
      '1 | a + 2 / b',
      '  |     ^^^^^',
    ]);
  });

  test.each([
    ['a +\r\n\t2 / b\r\n+ c', '2 |  2 / b', '  |  ^^^^^'],
    ['1 /\n0', '1 | 1 /', '  | ^^^'],
    ['a +', '1 | a +', '  |    ^'],
    ['"🍋漢e\u0301" #', '1 | "🍋漢e\u0301" #', '  |         ^'],
  ])('lines up under %j', (source, line, carets) => {
    expect(excerpt(source).slice(1)).toEqual([line, carets]);
  });

  test('shows only the neighbourhood in a long line', () => {
    const [, line, carets] = excerpt(`${'a + '.repeat(1000)}#${' + a'.repeat(1000)}`);
    expect(line.length).toBeLessThan(140);
    expect(line[carets.indexOf('^')]).toBe('#');
  });
});

describe('warnings', () => {
  test.each([
    ['a || «lenght(a)»', 'unknown-function', 'Did you mean length()?'],
    ['a || «if(a)»', 'invalid-arity', 'takes 3 arguments'],
    ['a == «true»', 'bare-literal', 'true()'],
    ['[«false»]', 'bare-literal', 'false()'],
    ['a[?b != «null»]', 'bare-literal', 'null()'],
    ["a == «'text'»", 'quoted-name', '"text"'],
    ["lower(a) <> «'text'»", 'quoted-name', '"text"'],
  ])('%s', (expected, code, advice) => {
    const source = unmarked(expected);
    for (const optimize of [true, false]) {
      const { warnings } = compile(source, { optimize });
      expect(warnings).toMatchObject([{ code, message: expect.stringContaining(advice) }]);
      expect(marked(source, warnings[0].span)).toBe(expected);
    }
  });

  test.each([
    "a.true || 'null' || {false: true()}",
    `'a b' == "x" && 'a b' < 'c d' && 1 < 'a b'`,
    '[register("_f", &_g(@)), register("_g", &1), _f(1)]',
  ])('%s has none', (source) => expect(compile(source).warnings).toEqual([]));

  test('come in the order of the source', () => {
    const codes = compile('nothing(true, abs())').warnings.map(({ code }) => code);
    expect(codes).toEqual(['unknown-function', 'bare-literal', 'invalid-arity']);
  });

  test('know what an engine has registered', () => {
    const engine = createEngine();
    expect(engine.compile('_f(1)').warnings).toHaveLength(1);
    engine.evaluate('register("_f", &@)', {});
    expect(engine.compile('_f(1)').warnings).toEqual([]);
  });
});

test.each([
  ['a source that is no string', () => evaluate(undefined, {})],
  ['an unknown edition', () => createEngine({ edition: 2 })],
  ['an unknown limit', () => createEngine({ limits: { wrok: 1 } })],
  ['a limit of 0', () => createEngine({ limits: { work: 0 } })],
  ['a limit of NaN', () => createEngine({ limits: { size: NaN } })],
  ['a callback that is none', () => createEngine({ debug: true })],
  ['records that are not iterable', () => compile('a').filter({})],
])("%s is the host's mistake", (_, misuse) => expect(outcome(misuse)).toEqual(BAD_OPTION));
