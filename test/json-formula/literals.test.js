import { NOT_A_NUMBER, SYNTAX } from '../support/outcomes.js';
import { table } from '../support/tables.js';

table('numbers', { e2: 1 }, [
  ['[7, 007, .5, 2.50, 1e2, 1E+2, 25e-1, 1.5e1]', [7, 7, 0.5, 2.5, 100, 100, 2.5, 15]],
  ['1e-999', 0],
  ['1e999', NOT_A_NUMBER],
  ['`[1e999]`', NOT_A_NUMBER],
  ['e2 || 1e999', 1],
  ['3.e2', null],
  ['7.toString(@)', '7'],
]);

table('strings', {}, [
  [String.raw`"\b\f\n\r\t\\\/\"\'"`, '\b\f\n\r\t\\/"\''],
  ['"\\`"', '`'],
  [String.raw`"\u00e9\uD83C\udf4b"`, 'é🍋'],
  [String.raw`"\\u0041"`, '\\u0041'],
  [String.raw`"\ud800"`, '\ud800'],
  ['"up\ndown\t\'`"', "up\ndown\t'`"],
  ['"é×🍋"', 'é×🍋'],
]);

table('JSON literals', {}, [
  ['` {"a": [1, null, true]} `', { a: [1, null, true] }],
  ['`"tick\\`"`', 'tick`'],
  ['`"slash\\\\"`', 'slash\\'],
  ['`"\\u0041\\n"`', 'A\n'],
  ['`{"a": {"b": 2}}`.a.b', 2],
  ['`[0]`', [0]],
  ['`{}`', {}],
  ...['``', '`word`', '`[1,]`', "`'a'`", '`01`', '`{a: 1}`'].map((source) => [source, SYNTAX]),
]);

const names = { _a$1: 1, 'a b': 2, '6" nail': 3, "it's": 4, 'a`b': 5, 'a\nb': 6, '✓': 7, '': 8 };

table('names', { ...names, true: 9, abs: 10, $x: 11 }, [
  ['_a$1', 1],
  ["'a b'", 2],
  [`'6" nail'`, 3],
  [String.raw`'it\'s'`, 4],
  ["'a\\`b'", 5],
  ["['a\nb', 'a\\nb']", [6, 6]],
  [String.raw`['✓', '\u2713']`, [7, 7]],
  ["''", 8],
  ['[true, false, null]', [9, null, null]],
  ['abs', 10],
  ['$x', 11],
  ['ABS', null],
]);

table('white space', { x: 2, grid: [[4, 6], [8]] }, [
  ['\tx +\r\nx ', 4],
  ['grid[ ]', [4, 6, 8]],
  ['grid [ * ] [ - 1 ]', [6, 8]],
  ['abs ( x ) . toString ( @ )', '2'],
]);

// prettier-ignore
const OUTSIDE_THE_GRAMMAR = [
  '', ' ', '()', '{}', '[a b]', '{x: a y: b}', '(a b)', 'o.[ ]', '(abs)(1)', "'abs'(1)", "'ab", '"ab',
  '`1', '&a', '(&a)', '[a, &b]', 'map(a, (&@))', 'a[1 2]', 'a[b]', 'a[1.5]', 'a[1 + 1]', 'a[:::]',
  'a[ ?b]', 'a[?]', 'a.', '.a', 'a..b', 'a.1', 'a."b"', 'a.@', 'a.(b)', '{"a": 1}', '{1: 1}', '{a}',
  '[a,]', 'abs(1,)', '+1', '1 +', 'a === b', 'a => b', 'a % b', 'a ? b : c', '5.', 'é', 'a\u00a0',
  '"\\x41"', '"\\u12"', 'a × b',
];

table(
  'syntax errors',
  {},
  OUTSIDE_THE_GRAMMAR.map((source) => [source, SYNTAX]),
);
