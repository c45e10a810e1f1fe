import { expect, test } from 'vitest';
import { compile, load } from '../../src/jmespath.js';
import { errorOf } from '../support/outcomes.js';

const data = { name: 'Ada', rows: [{ n: 1 }, { n: 'two' }] };
const textAt = (source, { start, end }) => source.slice(start, end);

test.each([
  ['rows.', '', 'Expected a name, but found the end of the expression'],
  ['[name rows]', 'rows', 'Expected an operator, "," or "]", but found "rows"'],
  ['rows[?n > 1.5]', '1.5', 'Write a number in backticks: `1.5`'],
  ["rows[?n = 'a']", '=', 'To compare, write =='],
  ['rows[n, m]', '[n, m]', 'put a dot before them'],
  ["name == 'Ada", "'Ada", "This string has no closing '"],
  ['`{a: 1}`', '`{a: 1}`', 'Expected JSON between the backticks'],
  ['rows[0].n + `1`', '+', 'Arithmetic needs the edition "community"'],
  ['name ? rows : name', '?', 'The ternary operator needs the edition "community"'],
  ["'🍋' | é", 'é', 'Unexpected character "é"'],
])('%s is a syntax error at "%s"', (source, culprit, message) => {
  const error = errorOf(() => compile(source));
  expect(error).toMatchObject({ name: 'SyntaxError', code: 'syntax', source });
  expect(error.message).toContain(message);
  expect(textAt(source, error.span)).toBe(culprit);
});

test.each([
  ['rows[*].abs(n)', 'abs(n)', 'abs() expected a number for "value", but found the string "two"'],
  ['[sum(rows[*].n)]', 'sum(rows[*].n)', 'an array with the string "two"'],
  ['sort_by(rows, &n)[0]', 'sort_by(rows, &n)', 'only numbers or only strings'],
  ['map(&length(n), rows)', 'length(n)', 'but found the number 1'],
  ['[max_by(name, &n)]', 'max_by(name, &n)', 'max_by() expected an array for "elements"'],
  ['name | lenght(@)', 'lenght(@)', 'Did you mean length()?'],
  ['name | upper(@)', 'upper(@)', 'It needs the edition "community"'],
  ['rows[?n == $limit]', '$limit', 'The variable "$limit" is not defined'],
  ['rows[::0]', '[::0]', 'a step other than 0'],
])('%s fails at "%s", stored or not', (source, culprit, message) => {
  const compiled = compile(source);
  for (const program of [compiled, load(compiled.toBytes())]) {
    const error = errorOf(() => program.evaluate(data));
    expect(error.message).toContain(message);
    expect(textAt(source, error.span)).toBe(culprit);
  }
});

test.each([
  ['name == "Ada"', 'quoted-name', '"Ada"'],
  ['rows[?"open" != state]', 'quoted-name', '"open"'],
  ['starts_with(name, "A")', 'quoted-name', '"A"'],
  ['join(", ", tags)', 'quoted-name', '", "'],
  ['rows[?done == true]', 'bare-literal', 'true'],
  ['name == `Ada`', 'deprecated-literal', '`Ada`'],
  ['rows[?!owner.active]', 'partial-not', '!owner.active'],
  ['name || lenght(name)', 'unknown-function', 'lenght(name)'],
  ['name || length()', 'invalid-arity', 'length()'],
])('%s has the warning %s', (source, code, culprit) => {
  const warnings = compile(source).warnings.map(({ code, span }) => [code, textAt(source, span)]);
  expect(warnings).toEqual([[code, culprit]]);
});

test.each([
  '"first name" == \'Ada\'',
  '`30` < "age in years"',
  '"first name" == nickname',
  '"id" == $id',
  'name == user."first name"',
  'contains(`["a"]`, "first name")',
  'done == `true`',
  '!(owner.active) && !tags[0] && !rows[*].n',
])('%s has no warning', (source) => {
  expect(compile(source).warnings).toEqual([]);
});
